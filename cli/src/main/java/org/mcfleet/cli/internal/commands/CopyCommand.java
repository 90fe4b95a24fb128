package org.mcfleet.cli.internal.commands;

import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WaitOption;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Words;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreCopy;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Copies the published fleet into a new store. */
@Command(
    name = "copy",
    description =
        "Copy what is published, with its fleets and settings, into a new store. The history stays behind.",
    footer = {
      "",
      "Example:",
      "  mcfleet copy --store mcfleet-store 'jdbc:postgresql://db/fleet?user=mcfleet'"
    })
final class CopyCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Parameters(paramLabel = "TARGET", description = "A new folder, or the URL of an empty database.")
  String target;

  @Mixin WaitOption wait = new WaitOption();

  @Override
  ExitStatus run(Console console, Result result) {
    return wait.patience(console).whenFree(() -> copy(console, result));
  }

  private ExitStatus copy(Console console, Result result) {
    StoreLocation location = StoreLocation.parse(target, console.environment());
    try (Store source = store.read(console)) {
      StoreCopy copy = new StoreCopy(source);
      try (Store created = Store.create(location)) {
        StoreCopy.Copied copied = copy.into(created);
        result.member("run", copied.run());
        result.member("published", true);
        result.member("source_run", copied.sourceRun());
        result.member("created", copied.documents());
        result.say(
            "Copied "
                + Words.count(copied.documents(), "document")
                + ", as of run "
                + copied.sourceRun()
                + ", to "
                + location
                + ".");
      }
    }
    return ExitStatus.DONE;
  }

  @Override
  void describeFailure(Result result) {
    result.member("published", false);
  }
}
