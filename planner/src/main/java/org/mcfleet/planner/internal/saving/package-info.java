/** A plan in a file, from a dry run to the run that applies it. */
@NullMarked
package org.mcfleet.planner.internal.saving;

import org.jspecify.annotations.NullMarked;
