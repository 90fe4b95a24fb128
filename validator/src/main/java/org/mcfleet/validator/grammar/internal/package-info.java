/** What mcfleet's own modules know of each kind besides its grammar. Not for other programs. */
@NullMarked
package org.mcfleet.validator.grammar.internal;

import org.jspecify.annotations.NullMarked;
