/** Adds other tables' columns to an inventory's rows, in bounded memory. */
@NullMarked
package org.mcfleet.planner.internal.joining;

import org.jspecify.annotations.NullMarked;
