/** What the writers offer to mcfleet's own modules alone. */
@NullMarked
package org.mcfleet.writers.internal;

import org.jspecify.annotations.NullMarked;
