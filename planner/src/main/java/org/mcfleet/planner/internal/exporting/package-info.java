/** Writes the users table and the groups table from what a store has published. */
@NullMarked
package org.mcfleet.planner.internal.exporting;

import org.jspecify.annotations.NullMarked;
