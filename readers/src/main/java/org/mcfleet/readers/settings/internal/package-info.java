/** Warnings about a settings file. Not part of the library's promise. */
@NullMarked
package org.mcfleet.readers.settings.internal;

import org.jspecify.annotations.NullMarked;
