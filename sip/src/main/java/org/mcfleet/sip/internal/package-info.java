/**
 * The notifier of RFC 6665 for the xcap-diff package of RFC 5875. It is public for mcfleet's own
 * use, and may change.
 */
@NullMarked
package org.mcfleet.sip.internal;

import org.jspecify.annotations.NullMarked;
