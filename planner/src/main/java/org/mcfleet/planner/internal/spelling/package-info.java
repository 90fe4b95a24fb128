/** Gives each user and group one spelling, before the rules of the fleet see it. */
@NullMarked
package org.mcfleet.planner.internal.spelling;

import org.jspecify.annotations.NullMarked;
