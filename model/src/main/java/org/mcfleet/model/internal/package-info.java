/** Values that the modules share, and that are no part of the library's interface. */
@NullMarked
package org.mcfleet.model.internal;

import org.jspecify.annotations.NullMarked;
