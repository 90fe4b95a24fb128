package org.mcfleet.cli.internal.commands;

import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WaitOption;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.blocking.Blockable;
import org.mcfleet.planner.internal.blocking.Blocking;
import org.mcfleet.store.Run;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreProblem;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.store.internal.Patience;
import org.mcfleet.store.internal.blocks.BlockCache;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code block} and {@code unblock} share. */
abstract class BlockingCommand extends Subcommand {
  @Parameters(
      paramLabel = "DEVICE|USER",
      description = "An IMEI or an instance ID, or a user's name or MCPTT ID.")
  String typed = "";

  @Mixin StoreOption store = new StoreOption();
  @Mixin WaitOption wait = new WaitOption();

  abstract Blocking.Done change(Blocking blocking, Blockable target);

  /** The summary's first line. */
  abstract String headline(Blocking.Done done);

  @Override
  final ExitStatus run(Console console, Result result) {
    StoreLocation location = store.location(console);
    Patience patience = wait.patience(console);
    try (Store opened = open(location, patience)) {
      Blocking blocking =
          new Blocking(
              opened,
              work -> {
                try (StoreWriter writer = patience.whenFree(() -> opened.lock("block"))) {
                  work.accept(writer);
                }
              });
      Blocking.Done done = change(blocking, Blockable.read(typed, opened));
      if (!location.isEmbedded()) {
        BlockCache.outwait();
      }
      describe(done, result);
    }
    return ExitStatus.DONE;
  }

  private static Store open(StoreLocation location, Patience patience) {
    try {
      return patience.whenFree(() -> Store.open(location));
    } catch (Failure e) {
      Problem first = e.problems().get(0);
      if (!location.isEmbedded() || !Patience.isLockedOut(e)) {
        throw e;
      }
      throw Failure.ofSystem(
          StoreProblem.STORE_LOCKED.error(
              first.position(),
              first.message() + " No block has changed.",
              "If that is mcfleet serve, send it PUT or DELETE /blocks/DEVICE with the administrator's token. If not, pass --wait SECONDS."),
          e);
    }
  }

  private void describe(Blocking.Done done, Result result) {
    done.warnings().forEach(result.problems()::add);
    done.members().forEach(result::member);
    result.say(headline(done));
    Run run = done.run();
    if (run != null) {
      Counts counts = run.counts();
      result.say(
          "Run %d published that: %s created, %s updated, %s deleted."
              .formatted(
                  run.id(),
                  Words.count(counts.created(), "document"),
                  Words.number(counts.updated()),
                  Words.number(counts.deleted())));
    }
    if (done.discarded() != null) {
      result.say("Run " + done.discarded().id() + " was unfinished, and has been discarded.");
    }
    if (done.user() != null) {
      result.say(
          "Its user is "
              + done.user()
              + ", and a token on the radio still works. To block the user too:");
      result.say("  mcfleet block " + forShell(done.user()) + " --reason TEXT");
    }
  }

  private static String forShell(String word) {
    return word.matches("[\\w:@.+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
