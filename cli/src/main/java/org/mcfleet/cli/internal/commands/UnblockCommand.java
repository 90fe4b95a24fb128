package org.mcfleet.cli.internal.commands;

import org.mcfleet.planner.internal.blocking.Blockable;
import org.mcfleet.planner.internal.blocking.Blocking;
import org.mcfleet.store.StoreWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lifts a block. */
@Command(
    name = "unblock",
    description = "Lift the block of a device or a user, and bring their documents back.",
    footer = {"", "Example:", "  mcfleet unblock 352099001761481 --reason 'Found in the van'"})
final class UnblockCommand extends BlockingCommand {
  @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
  String reason = "";

  @Override
  Blocking.Done change(Blocking blocking, Blockable target) {
    return blocking.unblock(target, reason, StoreWriter.WHO);
  }

  @Override
  String headline(Blocking.Done done) {
    return done.target().capitalized()
        + (done.isPending()
            ? " will be unblocked when the store's writer has ended."
            : " is unblocked.");
  }
}
