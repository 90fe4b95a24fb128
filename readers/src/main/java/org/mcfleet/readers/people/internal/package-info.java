/** Reads the users table and the groups table. */
@NullMarked
package org.mcfleet.readers.people.internal;

import org.jspecify.annotations.NullMarked;
