/** What the jobs need of an inventory, and is no part of the library's interface. */
@NullMarked
package org.mcfleet.readers.inventory.internal;

import org.jspecify.annotations.NullMarked;
