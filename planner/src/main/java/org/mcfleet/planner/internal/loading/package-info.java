/** The third step of a run: the changes that checking has planned, as the loader reads them. */
@NullMarked
package org.mcfleet.planner.internal.loading;

import org.jspecify.annotations.NullMarked;
