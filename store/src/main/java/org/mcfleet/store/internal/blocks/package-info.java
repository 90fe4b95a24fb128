/** Who is cut off, and how the published documents are made to say so. */
@NullMarked
package org.mcfleet.store.internal.blocks;

import org.jspecify.annotations.NullMarked;
