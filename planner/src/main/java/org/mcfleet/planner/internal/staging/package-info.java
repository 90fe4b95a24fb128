/** The first step of a run: what each input record proposes, packed so that it sorts by subject. */
@NullMarked
package org.mcfleet.planner.internal.staging;

import org.jspecify.annotations.NullMarked;
