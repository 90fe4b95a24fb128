/** What the command line and the jobs share, and other programs should not rely on. */
@NullMarked
package org.mcfleet.jobs.internal;

import org.jspecify.annotations.NullMarked;
