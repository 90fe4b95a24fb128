package org.mcfleet.cli.internal.output;

import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Words;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.explaining.StoreOverview;
import org.mcfleet.writers.report.Report;
import org.mcfleet.writers.report.ReportPage;

/** Gathers what a run's report shows, from the run and from the store. */
public final class RunPage {

  private static final int MOST_INPUTS = 10;
  private static final int MANY_DELETED = 1000;
  private static final int MUCH_DELETED_PERCENT = 5;

  private RunPage() {}

  public static String of(RunEnding ending, PastRuns past) {
    StoreOverview stored =
        past.read(store -> Optional.of(StoreOverview.of(store, ending.fleet())))
            .orElseGet(StoreOverview::empty);
    RunReport run = ending.report();
    List<Report.Cause> causes =
        run == null
            ? List.of()
            : run.causes().stream()
                .map(
                    cause ->
                        new Report.Cause(
                            cause.count(), cause.noun(), cause.change(), cause.examples()))
                .toList();
    return ReportPage.of(
        new Report(
            verdict(ending),
            headline(ending),
            facts(ending),
            ending.counts(),
            causes,
            ending.problems(),
            stored.recentRuns(),
            stored.coverage()));
  }

  private static Report.Verdict verdict(RunEnding ending) {
    return switch (ending.outcome()) {
      case PUBLISHED ->
          ending.counts().rejected() == 0 && !losesUsers(ending) && !deletesMuch(ending.counts())
              ? Report.Verdict.GOOD
              : Report.Verdict.PARTIAL;
      case PREVIEWED -> Report.Verdict.PREVIEW;
      case REFUSED, FAILED -> Report.Verdict.BAD;
    };
  }

  private static boolean deletesMuch(Counts counts) {
    long before = counts.updated() + counts.unchanged() + counts.deleted();
    return counts.deleted() > MANY_DELETED
        || counts.deleted() * 100 > before * MUCH_DELETED_PERCENT;
  }

  private static boolean losesUsers(RunEnding ending) {
    return ending.problems().causes().stream()
        .anyMatch(cause -> cause.code().equals(PlanProblem.USERS_LOST.code()));
  }

  private static String headline(RunEnding ending) {
    long rejected = ending.counts().rejected();
    String less = rejected == 0 ? "" : ", less " + Words.count(rejected, "rejected record");
    less += losesUsers(ending) ? ", and devices lose their users" : "";
    less +=
        deletesMuch(ending.counts())
            ? ", with " + Words.count(ending.counts().deleted(), "document") + " deleted"
            : "";
    return switch (ending.outcome()) {
      case PUBLISHED ->
          (ending.run().isPresent()
                  ? "Published run " + ending.run().getAsInt()
                  : "Written to a folder")
              + less;
      case PREVIEWED -> "Dry run: it would be published" + less;
      case REFUSED ->
          ending.dryRun()
              ? "Dry run: nothing would be published"
              : "Refused: nothing was published";
      case FAILED -> "Failed: the run did not finish";
    };
  }

  private static Map<String, String> facts(RunEnding ending) {
    List<String> inputs = ending.inputs();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("command", ending.command());
    facts.put("fleet", ending.fleet());
    facts.put(
        "input",
        inputs.size() > MOST_INPUTS
            ? Words.count(inputs.size(), "file")
            : String.join(", ", inputs));
    facts.put("started", ending.started().truncatedTo(ChronoUnit.SECONDS).toString());
    facts.put("took", String.format(Locale.ROOT, "%.1f s", ending.seconds()));
    facts.put("exit status", Integer.toString(ending.status().code()));
    RunReport run = ending.report();
    if (run != null && run.absent() > 0) {
      facts.put("missing from the input, and kept", Words.number(run.absent()));
    }
    return facts;
  }
}
