/** How results look: text, JSON, progress, the report, metrics and the exit status. */
@NullMarked
package org.mcfleet.cli.internal.output;

import org.jspecify.annotations.NullMarked;
