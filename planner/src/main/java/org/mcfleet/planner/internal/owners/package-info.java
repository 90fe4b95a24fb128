/** Which fleets own what, and so what an administrator of some fleets may touch. */
@NullMarked
package org.mcfleet.planner.internal.owners;

import org.jspecify.annotations.NullMarked;
