/** What the store shares with mcfleet's other modules, and promises to nobody else. */
@NullMarked
package org.mcfleet.store.internal;

import org.jspecify.annotations.NullMarked;
