/** What the exports of other modules share with these. */
@NullMarked
package org.mcfleet.writers.export.internal;

import org.jspecify.annotations.NullMarked;
