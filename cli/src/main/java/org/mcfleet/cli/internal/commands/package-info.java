/** One class a command, and what the commands share. */
@NullMarked
package org.mcfleet.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
