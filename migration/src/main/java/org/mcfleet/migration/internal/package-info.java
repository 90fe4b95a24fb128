/** Migrates a whole archive, and accounts for it in counts, an audit and a copy of the rejects. */
@NullMarked
package org.mcfleet.migration.internal;

import org.jspecify.annotations.NullMarked;
