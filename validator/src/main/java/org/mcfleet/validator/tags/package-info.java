/** A document as a sequence of tags. It is for mcfleet's own modules. */
@NullMarked
package org.mcfleet.validator.tags;

import org.jspecify.annotations.NullMarked;
