/** Rewrites documents from the legacy dialect to the current one, and back. */
@NullMarked
package org.mcfleet.writers.dialect;

import org.jspecify.annotations.NullMarked;
