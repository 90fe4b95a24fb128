/** Questions that the commands ask of XML sources. Not part of the library's promise. */
@NullMarked
package org.mcfleet.readers.xml.internal;

import org.jspecify.annotations.NullMarked;
