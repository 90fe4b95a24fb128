/** Unpacks and counts bytes, for tables and XML sources alike. */
@NullMarked
package org.mcfleet.readers.bytes;

import org.jspecify.annotations.NullMarked;
