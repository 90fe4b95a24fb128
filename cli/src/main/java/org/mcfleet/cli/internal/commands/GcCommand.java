package org.mcfleet.cli.internal.commands;

import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WaitOption;
import org.mcfleet.cli.internal.options.WholeNumber;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Words;
import org.mcfleet.store.Freed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Frees old history. */
@Command(
    name = "gc",
    description = "Free older history and job metadata. What is published always stays.",
    footer = {"", "Example:", "  mcfleet gc --keep 30"})
final class GcCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Option(
      names = "--keep",
      paramLabel = "N",
      required = true,
      converter = WholeNumber.class,
      description = "Keep the last N published runs, to read and to return to.")
  int keep;

  @Mixin WaitOption wait = new WaitOption();

  @Override
  ExitStatus run(Console console, Result result) {
    Freed freed =
        wait.asWriter(
            store.location(console),
            "gc",
            console,
            (opened, writer) -> opened.history().free(writer, keep));
    result.member("oldest_run", freed.oldestRun());
    result.member("runs", freed.runs());
    result.member("versions", freed.versions());
    result.member("jobs", freed.jobs());
    result.say(
        "Freed %s, %s and the metadata of %s."
            .formatted(
                Words.count(freed.runs(), "run"),
                Words.count(freed.versions(), "old document"),
                Words.count(freed.jobs(), "job")));
    result.say(
        freed.oldestRun() == 0
            ? "Every run is kept."
            : "The history starts at run " + freed.oldestRun() + ".");
    return ExitStatus.DONE;
  }
}
