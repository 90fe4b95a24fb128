/** Connections, locks and statements, and all that differs between H2 and PostgreSQL. */
@NullMarked
package org.mcfleet.store.internal.database;

import org.jspecify.annotations.NullMarked;
