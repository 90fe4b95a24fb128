package org.mcfleet.cli.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.ChangesOption;
import org.mcfleet.cli.internal.options.NoteOption;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WaitOption;
import org.mcfleet.cli.internal.options.WholeNumber;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.cli.internal.output.Version;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Words;
import org.mcfleet.planner.ChangeCauses.Cause;
import org.mcfleet.planner.internal.explaining.RowCauses;
import org.mcfleet.planner.internal.reviewing.Review;
import org.mcfleet.planner.internal.reviewing.StoreDiff;
import org.mcfleet.planner.internal.undoing.FleetRollback;
import org.mcfleet.store.Change;
import org.mcfleet.store.History;
import org.mcfleet.store.Rollback;
import org.mcfleet.store.Run;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Returns the store, or one fleet, to an earlier run. */
@Command(
    name = "rollback",
    description =
        "Undo the last run that changed anything, as a new run that can itself be undone.",
    footer = {
      "",
      "Examples:",
      "  mcfleet rollback --dry-run",
      "  mcfleet rollback --fleet police",
      "  mcfleet rollback --to 41"
    })
final class RollbackCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Option(
      names = "--to",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "Return the whole store to how it stood after run N.")
  @Nullable Integer to;

  @Option(
      names = "--fleet",
      paramLabel = "NAME",
      description = "Undo this fleet's last change, and leave what other fleets have done since.")
  @Nullable String fleet;

  @Option(names = "--dry-run", description = "Say what it would do, and change nothing.")
  boolean dryRun;

  @Mixin NoteOption note = new NoteOption();
  @Mixin WaitOption wait = new WaitOption();
  @Mixin ChangesOption changes = new ChangesOption();

  /** What a rollback of either sort did, or with no run, would do. */
  private record Outcome(
      OptionalInt run,
      int target,
      List<Integer> undone,
      List<String> fleets,
      Counts counts,
      List<Change> examples,
      List<Cause> rows) {}

  @Override
  ExitStatus run(Console console, Result result) {
    if (to != null && fleet != null) {
      throw CommandProblem.mistake(
          "--to returns the whole store to a run, and --fleet undoes one fleet's last change.",
          "Give one.");
    }
    StoreLocation location = store.location(console);
    OutputPlaces places = new OutputPlaces();
    location.files().forEach(places::keeps);
    changes.check(places);
    RunCommand.emptyLastTimes(changes.file);
    if (dryRun) {
      try (Store opened = wait.patience(console).whenFree(() -> store.read(console))) {
        rollBack(opened, null, result);
      }
    } else {
      wait.asWriter(
              location,
              "rollback",
              console,
              (opened, writer) -> {
                Optional<Run> unfinished = writer.unfinished();
                rollBack(opened, writer, result);
                return unfinished;
              })
          .ifPresent(
              run -> result.say("Run " + run.id() + " was unfinished, and has been discarded."));
    }
    result.member("store", location.toString());
    result.say("Store: " + location);
    return ExitStatus.DONE;
  }

  @Override
  void describeFailure(Result result) {
    RunSummary.describeFailure(result);
  }

  /** With no writer, it is a dry run. */
  private void rollBack(Store opened, @Nullable StoreWriter writer, Result result) {
    describe(
        fleet == null ? ofStore(opened, writer) : ofFleet(fleet, opened, writer, result), result);
    int blocks = opened.blocks().standing().size();
    if (blocks > 0) {
      result.say(
          "A rollback lifts no block, and the store has "
              + Words.number(blocks)
              + ". See 'mcfleet blocks'.");
    }
  }

  private Outcome ofStore(Store opened, @Nullable StoreWriter writer) {
    History history = opened.history();
    Rollback rollback = to == null ? history.rollback() : history.rollbackTo(to);
    if (changes.file != null) {
      Snapshot now = opened.published();
      try (Review review = new Review(now.unmasked(), false, changes.file)) {
        StoreDiff.review(history, now, history.after(rollback.target()), review);
      }
    }
    List<Cause> rows = RowCauses.between(opened.published(), history.after(rollback.target()));
    return new Outcome(
        writer == null ? OptionalInt.empty() : OptionalInt.of(rollback.publish(writer, note.text)),
        rollback.target(),
        rollback.undone(),
        rollback.fleets(),
        rollback.counts(),
        rollback.examples(),
        rows);
  }

  private Outcome ofFleet(String name, Store opened, @Nullable StoreWriter writer, Result result) {
    try (FleetRollback rollback = new FleetRollback(opened, name, Version.built());
        Review review = new Review(rollback.standing(), false, changes.file)) {
      FleetRollback.Done done =
          writer == null ? rollback.preview(review) : rollback.publish(writer, note.text, review);
      result.problems().addAll(rollback.warnings());
      return new Outcome(
          done.run(),
          rollback.target(),
          List.of(rollback.undone()),
          List.of(name),
          done.counts(),
          rollback.examples(),
          review.rowCauses());
    }
  }

  private void describe(Outcome rollback, Result result) {
    OptionalInt run = rollback.run();
    Counts counts = rollback.counts();
    RunSummary.members(result, run, run.isPresent(), counts);
    result.member("dry_run", run.isEmpty());
    result.member("to", rollback.target());
    result.member("undone", rollback.undone());
    result.member("fleets", rollback.fleets());

    result.say(
        (run.isEmpty() ? "Dry run: a rollback would return" : "Run " + run.getAsInt() + " returned")
            + whereTo(rollback)
            + ".");
    rollback.rows().forEach(cause -> result.say("  " + cause.text()));
    result.say(RunSummary.documents(counts));
    rollback.examples().forEach(change -> result.say("  " + ChangesCommand.asLine(change)));
    long more = counts.created() + counts.updated() + counts.deleted() - rollback.examples().size();
    if (more > 0) {
      result.say("  ... and " + Words.number(more) + " more");
    }
  }

  private String whereTo(Outcome rollback) {
    if (fleet != null) {
      return " fleet %s to how it stood before run %s, leaving the other fleets' runs"
          .formatted(fleet, rollback.undone().get(0));
    }
    return (rollback.target() == 0 ? " to the empty store" : " to run " + rollback.target())
        + undoing(rollback);
  }

  private static String undoing(Outcome rollback) {
    List<Integer> undone = rollback.undone();
    List<String> fleets = rollback.fleets();
    if (undone.isEmpty()) {
      return "";
    }
    String runs = undone.size() == 1 ? "run " + undone.get(0) : Words.count(undone.size(), "run");
    String whose = (fleets.size() == 1 ? " of fleet " : " of fleets ") + String.join(", ", fleets);
    return ", undoing " + runs + (fleets.isEmpty() ? "" : whose);
  }
}
