/** Rules about cells that the readers of all tables share. Not part of the library's promise. */
@NullMarked
package org.mcfleet.readers.table.internal;

import org.jspecify.annotations.NullMarked;
