/** Answers what a device, a user or a group has, why, and since when. */
@NullMarked
package org.mcfleet.planner.internal.showing;

import org.jspecify.annotations.NullMarked;
