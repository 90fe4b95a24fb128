package org.mcfleet.cli.internal.commands;

import org.mcfleet.planner.internal.blocking.Blockable;
import org.mcfleet.planner.internal.blocking.Blocking;
import org.mcfleet.store.StoreWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Cuts a device or a user off. */
@Command(
    name = "block",
    description =
        "Cut a device or a user off at once, whatever later runs and rollbacks say, until unblock.",
    footer = {
      "",
      "Examples:",
      "  mcfleet block 352099001761481 --reason 'Stolen, report 4711'",
      "  mcfleet block pc.ito --reason Suspended"
    })
final class BlockCommand extends BlockingCommand {
  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      required = true,
      description = "Why, for the history.")
  String reason = "";

  @Override
  Blocking.Done change(Blocking blocking, Blockable target) {
    return blocking.block(target, reason, StoreWriter.WHO);
  }

  @Override
  String headline(Blocking.Done done) {
    return done.target().capitalized()
        + (done.isChanged() ? " is blocked." : " was blocked already.");
  }
}
