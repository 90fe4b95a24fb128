/** How documents, entries and runs lie in their tables, and the work on whole tables. */
@NullMarked
package org.mcfleet.store.internal.tables;

import org.jspecify.annotations.NullMarked;
