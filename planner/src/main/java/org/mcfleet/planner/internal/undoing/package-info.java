/** Takes back one fleet's last change, in a store that other fleets have gone on changing. */
@NullMarked
package org.mcfleet.planner.internal.undoing;

import org.jspecify.annotations.NullMarked;
