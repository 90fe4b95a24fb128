/** How a text is kept: as a shared shape and its values, whole, or in parts. */
@NullMarked
package org.mcfleet.store.internal.texts;

import org.jspecify.annotations.NullMarked;
