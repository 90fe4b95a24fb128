/**
 * The second step of a run: each proposal is compared with what is published, and accepted or
 * rejected. Start at {@link org.mcfleet.planner.internal.checking.FleetCheck}.
 */
@NullMarked
package org.mcfleet.planner.internal.checking;

import org.jspecify.annotations.NullMarked;
