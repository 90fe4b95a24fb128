/** Records devices' fetches, and tells which devices have their current configuration. */
@NullMarked
package org.mcfleet.xcap.internal.status;

import org.jspecify.annotations.NullMarked;
