/** When each device last fetched its UE configuration. It belongs to no run. */
@NullMarked
package org.mcfleet.store.internal.fetches;

import org.jspecify.annotations.NullMarked;
