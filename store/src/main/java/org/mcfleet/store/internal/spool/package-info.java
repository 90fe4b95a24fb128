/** Where a run keeps its staged input until it has ended. */
@NullMarked
package org.mcfleet.store.internal.spool;

import org.jspecify.annotations.NullMarked;
