package org.mcfleet.cli.internal.output;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.mcfleet.jobs.FolderMigration;
import org.mcfleet.jobs.MigrationCounts;
import org.mcfleet.jobs.MigrationInput;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Words;
import org.mcfleet.writers.dialect.Dialect;

/** What a migration says beyond any run's summary. */
public final class MigrationSummary {
  private MigrationSummary() {}

  /** Adds the counts by kind, dialect and rule. */
  public static void describe(MigrationInput input, Result result) {
    MigrationCounts counts = input.counts();
    input.warnings().forEach(result.problems()::add);
    result.member("documents", counts.documents());
    result.member("repairs", counts.changes());
    result.member("passed_over", input.passedOver());
    result.member("left_behind", counts.leftBehind());
    if (!counts.documents().isEmpty()) {
      result.say("Documents read, by kind and dialect:");
      counts.documents().forEach((kind, dialects) -> result.say(line(kind, list(dialects))));
    }
    if (!counts.changes().isEmpty()) {
      result.say("Repairs and fills, by rule:");
      counts.changes().forEach((rule, count) -> result.say(line(rule, Words.number(count))));
    }
    if (!counts.leftBehind().isEmpty()) {
      result.say("Left behind, by kind:");
      counts.leftBehind().forEach((kind, count) -> result.say(line(kind, Words.number(count))));
    }
    if (input.passedOver() > 0) {
      result.say("Passed over " + Words.number(input.passedOver()) + " of no known kind.");
    }
  }

  /** Describes a migration to a folder as a run is described, and gives its exit status. */
  public static ExitStatus describe(
      FolderMigration.Request request, FolderMigration.Report report, Result result) {
    Counts counts = report.counts();
    RunSummary.members(result, OptionalInt.empty(), report.accepted() && !request.dryRun(), counts);
    result.member("dry_run", request.dryRun());
    result.problems().addAll(report.problems());
    result.say(RunSummary.records(counts, "document"));
    if (!report.accepted()) {
      result.say("Nothing was written." + RunSummary.advice(request.rejectLimit(), counts));
      return ExitStatus.DATA;
    }
    result.say(
        (request.dryRun() ? "Dry run: would write " : "Wrote ")
            + Words.count(counts.created(), "document")
            + " to "
            + request.folder()
            + ".");
    return ExitStatus.ofAccepted(counts);
  }

  private static String list(Map<Dialect, Long> dialects) {
    StringJoiner all = new StringJoiner(", ");
    dialects.forEach((dialect, count) -> all.add(Words.number(count) + " " + dialect));
    return all.toString();
  }

  private static String line(Object name, String value) {
    return String.format(Locale.ROOT, "  %-23s %s", name, value);
  }
}
