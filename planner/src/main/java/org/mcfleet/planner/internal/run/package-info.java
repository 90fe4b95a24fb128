/** The rules for a run as a whole, whichever job carries it out. */
@NullMarked
package org.mcfleet.planner.internal.run;

import org.jspecify.annotations.NullMarked;
