package org.mcfleet.cli.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.NoteOption;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WaitOption;
import org.mcfleet.cli.internal.options.WholeNumber;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Words;
import org.mcfleet.store.Rollback;
import org.mcfleet.store.Run;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Returns the store to an earlier run. */
@Command(
    name = "rollback",
    description =
        "Undo the last run that changed anything, as a new run that can itself be undone.",
    footer = {"", "Examples:", "  mcfleet rollback --dry-run", "  mcfleet rollback --to 41"})
final class RollbackCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Option(
      names = "--to",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "Return the whole store to how it stood after run N.")
  @Nullable Integer to;

  @Option(names = "--dry-run", description = "Say what it would do, and change nothing.")
  boolean dryRun;

  @Mixin NoteOption note = new NoteOption();
  @Mixin WaitOption wait = new WaitOption();

  @Override
  ExitStatus run(Console console, Result result) {
    ExitStatus status = rollBack(console, result);
    result.member("store", store.location(console).toString());
    result.say("Store: " + store.location(console));
    return status;
  }

  private ExitStatus rollBack(Console console, Result result) {
    if (dryRun) {
      try (Store opened = store.read(console)) {
        describe(plan(opened), OptionalInt.empty(), result);
      }
      return ExitStatus.DONE;
    }
    return wait.asWriter(
        store.location(console),
        "rollback",
        console,
        (opened, writer) -> publish(plan(opened), writer, result));
  }

  private ExitStatus publish(Rollback rollback, StoreWriter writer, Result result) {
    Optional<Run> unfinished = writer.unfinished();
    describe(rollback, OptionalInt.of(rollback.publish(writer, note.text)), result);
    unfinished.ifPresent(
        run -> result.say("Run " + run.id() + " was unfinished, and has been discarded."));
    return ExitStatus.DONE;
  }

  @Override
  void describeFailure(Result result) {
    RunSummary.describeFailure(result);
  }

  private Rollback plan(Store opened) {
    return to == null ? opened.history().rollback() : opened.history().rollbackTo(to);
  }

  private static void describe(Rollback rollback, OptionalInt run, Result result) {
    Counts counts = rollback.counts();
    RunSummary.members(result, run, run.isPresent(), counts);
    result.member("dry_run", run.isEmpty());
    result.member("to", rollback.target());
    result.member("undone", rollback.undone());
    result.member("fleets", rollback.fleets());

    result.say(
        (run.isEmpty() ? "Dry run: a rollback would return" : "Run " + run.getAsInt() + " returned")
            + (rollback.target() == 0 ? " to the empty store" : " to run " + rollback.target())
            + undoing(rollback)
            + ".");
    result.say(RunSummary.documents(counts));
    rollback.examples().forEach(change -> result.say("  " + ChangesCommand.asLine(change)));
    long more = counts.created() + counts.updated() + counts.deleted() - rollback.examples().size();
    if (more > 0) {
      result.say("  ... and " + Words.number(more) + " more");
    }
  }

  private static String undoing(Rollback rollback) {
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
