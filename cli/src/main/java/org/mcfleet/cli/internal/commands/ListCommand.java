package org.mcfleet.cli.internal.commands;

import org.mcfleet.cli.internal.options.FleetFilter;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the published paths. */
@Command(
    name = "list",
    description = "Print the published paths, one a line, sorted.",
    footer = {"", "Example:", "  mcfleet list | grep sip:engine-12@"})
final class ListCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();
  @Mixin FleetFilter fleet = new FleetFilter();

  @Override
  ExitStatus run(Console console, Result result) {
    try (Store opened = store.read(console);
        Scratch scratch = new Scratch();
        Cursor<String> paths = fleet.paths(opened.published(), scratch)) {
      result.list("paths", paths.remaining(), path -> path, path -> path);
    }
    return ExitStatus.DONE;
  }
}
