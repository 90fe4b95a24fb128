/**
 * Finds out how a file's text is encoded, decodes it without replacing anything, and reads yes and
 * no.
 */
@NullMarked
package org.mcfleet.readers.text;

import org.jspecify.annotations.NullMarked;
