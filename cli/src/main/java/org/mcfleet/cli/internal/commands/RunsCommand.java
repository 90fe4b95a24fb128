package org.mcfleet.cli.internal.commands;

import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WholeNumber;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.store.Run;
import org.mcfleet.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the runs. */
@Command(
    name = "runs",
    description =
        "List the runs, the latest first: when, who, the input, the counts and the outcome.",
    footer = {"", "Example:", "  mcfleet runs --last 7"})
final class RunsCommand extends Subcommand {
  private static final String ROW =
      "%5s  %-20s  %-9s  %-10s  %9s  %8s  %9s  %9s  %9s  %9s  %-10s  %-16s  %-12s  %s%s";
  private static final int HASH_SHOWN = 12;

  @Mixin StoreOption store = new StoreOption();

  @Option(
      names = "--last",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "List only the last N runs.")
  int last = Integer.MAX_VALUE;

  @Option(names = "--fleet", paramLabel = "NAME", description = "List only this fleet's runs.")
  @Nullable String fleet;

  @Override
  ExitStatus run(Console console, Result result) {
    try (Store opened = store.read(console);
        Cursor<Run> runs =
            fleet == null ? opened.history().latest(last) : opened.history().latest(last, fleet)) {
      if (!json) {
        console
            .out()
            .println(
                ROW.formatted(
                    "run",
                    "started",
                    "command",
                    "outcome",
                    "read",
                    "rejected",
                    "created",
                    "updated",
                    "unchanged",
                    "deleted",
                    "fleet",
                    "who",
                    "sha256",
                    "input",
                    ""));
      }
      result.list("runs", runs.remaining(), RunsCommand::asLine, RunsCommand::asJson);
    }
    return ExitStatus.DONE;
  }

  private static String asLine(Run run) {
    Counts counts = run.counts();
    Run.Request request = run.request();
    return ROW.formatted(
        run.id(),
        run.started().truncatedTo(ChronoUnit.SECONDS),
        request.command(),
        run.outcome(),
        Words.number(counts.read()),
        Words.number(counts.rejected()),
        Words.number(counts.created()),
        Words.number(counts.updated()),
        Words.number(counts.unchanged()),
        Words.number(counts.deleted()),
        cell(request.fleet()),
        cell(run.who()),
        cell(start(request.inputSha256())),
        cell(request.inputName()),
        remark("settings", start(request.settingsSha256())) + remark("note", request.note()));
  }

  /** What only some runs have goes at the end of the line, under no heading. */
  private static String remark(String label, String text) {
    return text.isEmpty() ? "" : "  " + label + ": " + cell(text);
  }

  private static String start(String hash) {
    return hash.substring(0, Math.min(hash.length(), HASH_SHOWN));
  }

  private static String cell(String text) {
    if (text.isEmpty()) {
      return "-";
    }
    return text.chars().anyMatch(Character::isISOControl) ? Problem.quote(text) : text;
  }

  private static Map<String, @Nullable Object> asJson(Run run) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("run", run.id());
    members.put("command", run.request().command());
    members.put("outcome", run.outcome());
    members.put("published", run.outcome() == Run.Outcome.PUBLISHED);
    members.put("started", run.started());
    members.put("finished", run.finished());
    members.put("as_of", run.asOf());
    members.put("who", run.who());
    members.put("fleet", run.request().fleet());
    members.put("input", run.request().inputName());
    members.put("sha256", run.request().inputSha256());
    members.put("settings_sha256", run.request().settingsSha256());
    members.put("note", run.request().note());
    members.putAll(run.counts().byName());
    return members;
  }
}
