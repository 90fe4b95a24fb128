/** Blocking and unblocking, and what a block makes of a document. */
@NullMarked
package org.mcfleet.planner.internal.blocking;

import org.jspecify.annotations.NullMarked;
