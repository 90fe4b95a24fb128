/** Taking named devices out of the store. */
@NullMarked
package org.mcfleet.planner.internal.removing;

import org.jspecify.annotations.NullMarked;
