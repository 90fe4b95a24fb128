/**
 * Who may read what, what they get, and what has changed, for any protocol or command. It is public
 * for mcfleet's own use, and may change.
 */
@NullMarked
package org.mcfleet.xcap.internal;

import org.jspecify.annotations.NullMarked;
