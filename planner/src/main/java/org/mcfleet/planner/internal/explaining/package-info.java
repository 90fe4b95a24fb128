/** A run's changes in the operator's words, for previews and reports. */
@NullMarked
package org.mcfleet.planner.internal.explaining;

import org.jspecify.annotations.NullMarked;
