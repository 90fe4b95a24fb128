package org.mcfleet.cli.internal.commands;

import org.mcfleet.cli.internal.options.ChangesOption;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.model.Counts;
import org.mcfleet.planner.internal.reviewing.Review;
import org.mcfleet.planner.internal.reviewing.StoreDiff;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares two stores. */
@Command(
    name = "diff",
    description = "Show how this store's documents differ from another's, by cause.",
    footer = {
      "",
      "Example:",
      "  mcfleet diff --store staging --against 'jdbc:postgresql://db/fleet?user=mcfleet'"
    })
final class DiffCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Option(
      names = "--against",
      paramLabel = "FOLDER|URL",
      required = true,
      description = "The store to compare with. What only it has counts as deleted.")
  String against;

  @Mixin ChangesOption changes = new ChangesOption();

  @Override
  ExitStatus run(Console console, Result result) {
    StoreLocation ours = store.location(console);
    StoreLocation theirs = StoreLocation.parse(against, console.environment());
    OutputPlaces places = new OutputPlaces();
    theirs.files().forEach(places::keeps);
    ours.files().forEach(places::keeps);
    changes.check(places);
    RunCommand.emptyLastTimes(changes.file);
    try (Store opened = Store.read(ours);
        Store other = Store.read(theirs)) {
      Snapshot before = other.published();
      Snapshot after = opened.published();
      try (Review review = new Review(before, true, changes.file)) {
        Counts counts = StoreDiff.review(before, after, review);
        // Each fails if a gc has freed its snapshot meanwhile.
        other.history().after(before.run());
        opened.history().after(after.run());
        result.member("run", after.run());
        result.member("against_run", before.run());
        result.member("created", counts.created());
        result.member("updated", counts.updated());
        result.member("unchanged", counts.unchanged());
        result.member("deleted", counts.deleted());
        result.say(
            "From %s (run %s) to %s (run %s):".formatted(theirs, before.run(), ours, after.run()));
        result.say(RunSummary.documents(counts));
        RunSummary.describeCauses(review.causes(), result);
      }
    }
    return ExitStatus.DONE;
  }
}
