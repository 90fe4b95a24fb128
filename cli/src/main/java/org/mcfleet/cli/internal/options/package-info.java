/** Options that belong together or that several commands take, and the files that they name. */
@NullMarked
package org.mcfleet.cli.internal.options;

import org.jspecify.annotations.NullMarked;
