/** Public only for mcfleet's other modules. */
@NullMarked
package org.mcfleet.validator.internal;

import org.jspecify.annotations.NullMarked;
