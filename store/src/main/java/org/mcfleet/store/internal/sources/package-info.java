/** Reads tables from other systems' databases. */
@NullMarked
package org.mcfleet.store.internal.sources;

import org.jspecify.annotations.NullMarked;
