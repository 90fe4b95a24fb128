package org.mcfleet.cli.internal.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.Secrets;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WaitOption;
import org.mcfleet.cli.internal.options.WholeNumber;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.ProblemText;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.jobs.PushJob;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.blocking.BlockProblem;
import org.mcfleet.store.Change;
import org.mcfleet.store.Store;
import org.mcfleet.xcap.client.Backlog;
import org.mcfleet.xcap.client.Destination;
import org.mcfleet.xcap.client.Tally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sends another XCAP server what it lacks. */
@Command(
    name = "push",
    description =
        "Send another XCAP server what has changed since the last push to it, deletions included.",
    footer = {
      "",
      "Example:",
      "  mcfleet push https://cms.metro.example.org/xcap-root --token-file cms.token"
    })
final class PushCommand extends Subcommand {
  private static final int MOST_CONNECTIONS = 64;
  private static final double LEAST_RATE = 0.001;

  @Mixin StoreOption store = new StoreOption();

  @Parameters(paramLabel = "URL", description = "The target's XCAP root.")
  String url;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "A file with the bearer token. Default: MCFLEET_PUSH_TOKEN.")
  @Nullable Path tokenFile;

  @Option(names = "--dry-run", description = "List what would be sent, and send nothing.")
  boolean dryRun;

  @Option(
      names = "--force",
      description = "Overwrite and delete documents that were edited on the target.")
  boolean force;

  @Option(
      names = "--connections",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "Requests at a time, from 1 to 64. Default: 8.")
  int connections = 8;

  @Option(
      names = "--rate",
      paramLabel = "N",
      description = "The most requests in a second. Default: no limit.")
  double rate = Double.POSITIVE_INFINITY;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = WholeNumber.class,
      description = "How long to wait for an answer. Default: 30.")
  int timeout = 30;

  @Option(
      names = "--retries",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "How often to try again after a 429, a 5xx or a time-out. Default: 6.")
  int retries = 6;

  @Mixin WaitOption wait = new WaitOption();

  private final Tally tally = new Tally();

  @Override
  ExitStatus run(Console console, Result result) {
    Destination target = target(console);
    result.member("target", target.root());
    result.member("dry_run", dryRun);
    if (dryRun) {
      try (Store opened = store.read(console)) {
        BlockProblem.ifPending(opened).ifPresent(result.problems()::add);
        preview(new Backlog(opened, target), result);
      }
    } else {
      target.exposure().map(ProblemText::of).ifPresent(console.err()::println);
      try {
        result.member("run", wait.patience(console).whenFree(() -> push(target, console, result)));
      } finally {
        console.err().print(console.isTerminal() ? "\r\033[K" : "");
      }
    }
    describeTally(result);
    result.say((dryRun ? "Would push to " : "Pushed to ") + target.root() + ": " + counts() + ".");
    return tally.refused() == 0 ? ExitStatus.DONE : ExitStatus.DATA;
  }

  private int push(Destination target, Console console, Result result) {
    try (Store opened = Store.open(store.location(console))) {
      Optional<Problem> pending = BlockProblem.ifPending(opened);
      int run = PushJob.run(opened, target, force, tally, () -> showProgress(console));
      pending.ifPresent(result.problems()::add);
      return run;
    }
  }

  @Override
  void describeFailure(Result result) {
    describeTally(result);
    if (Stream.of(Change.Type.values()).anyMatch(change -> tally.of(change) > 0)) {
      result.say("Stopped after " + counts() + ".");
    }
  }

  private Destination target(Console console) {
    if (connections < 1 || connections > MOST_CONNECTIONS || timeout < 1 || !(rate >= LEAST_RATE)) {
      throw CommandProblem.mistake(
          "--connections must be from 1 to "
              + MOST_CONNECTIONS
              + ", and --rate and --timeout above 0.",
          "");
    }
    return new Destination(
        Destination.parseRoot(url),
        Secrets.token(tokenFile, "MCFLEET_PUSH_TOKEN", console),
        connections,
        rate,
        Duration.ofSeconds(timeout),
        retries);
  }

  private void preview(Backlog backlog, Result result) {
    result.member("run", backlog.run());
    result.list(
        "changes",
        backlog.all().map(this::counted).remaining(),
        pending -> pending.change() + " " + pending.path(),
        pending -> new TreeMap<>(Map.of("change", pending.change(), "path", pending.path())));
  }

  private Backlog.Pending counted(Backlog.Pending pending) {
    tally.count(pending.change());
    return pending;
  }

  private void showProgress(Console console) {
    if (console.isTerminal()) {
      console.err().print("\rPushing: " + counts());
    }
  }

  private void describeTally(Result result) {
    for (Change.Type change : Change.Type.values()) {
      result.member(change.toString(), tally.of(change));
    }
    result.member("refused", tally.refused());
    tally.reasons().forEach(result.problems()::add);
  }

  private String counts() {
    return Stream.of(Change.Type.values())
            .map(change -> Words.number(tally.of(change)) + " " + change)
            .collect(Collectors.joining(", "))
        + (tally.refused() == 0 ? "" : ", " + Words.number(tally.refused()) + " refused");
  }
}
