package org.mcfleet.cli.internal.output;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.jobs.RunRequest;
import org.mcfleet.jobs.internal.RunControl;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Words;
import org.mcfleet.planner.ChangeCauses;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.RejectLimit;

/** How the outcome of a run looks, as text and as JSON. */
public final class RunSummary {
  private static final int CAUSES_SHOWN = 50;

  private RunSummary() {}

  /** The JSON members of a run that never got as far as a report. */
  public static void describeFailure(Result result) {
    members(result, OptionalInt.empty(), false, Counts.NONE);
  }

  /** Describes the run, and gives its exit status. The noun names one record. */
  public static ExitStatus describe(
      RunRequest request, RunReport report, String noun, Result result) {
    Counts counts = report.counts();
    members(result, report.run(), report.published(), counts);
    result.member("dry_run", request.dryRun());
    result.member("fleet", request.intent().fleet());
    result.member("resumed", report.resumed());
    result.member("absent", report.absent());
    result.member("store", request.store().toString());
    result.member("store_created", request.store().wasCreated());
    result.problems().addAll(report.problems());

    result.say(
        "Store: "
            + request.store()
            + (request.store().wasCreated() ? " (new, created by this run)" : ""));
    result.say(records(counts, noun));
    if (report.problems().causes().stream()
        .anyMatch(cause -> cause.code().equals(PlanProblem.OTHER_FLEET.code()))) {
      result.say(
          "This run is for fleet "
              + request.intent().fleet()
              + ". If the input is another fleet's, name that one with --fleet.");
    }
    if (!report.accepted()) {
      result.say(
          (request.dryRun() ? "Dry run: nothing would be published." : "Nothing was published.")
              + advice(request.intent().rejectLimit(), counts));
      if (request.dryRun() && !report.causes().isEmpty()) {
        describeCauses(report.causes(), result);
      }
      return ExitStatus.DATA;
    }
    result.say(
        (request.dryRun()
                ? "Dry run, so nothing was changed. "
                : "Published run " + report.run().orElseThrow() + ". ")
            + documents(counts));
    if (request.dryRun()) {
      describeCauses(report.causes(), result);
    }
    if (report.absent() > 0) {
      result.say(
          "Missing from the input, and kept: "
              + Words.number(report.absent())
              + " of the fleet's entries."
              + (request.intent().prune() == Intent.Prune.NO ? " --prune removes them." : ""));
    }
    RunControl.PlanTarget plan = request.control().plan();
    if (plan != null) {
      result.member("plan", plan.file());
      result.say("Saved the plan. To publish it: mcfleet apply " + plan.file());
    }
    return ExitStatus.ofAccepted(counts);
  }

  /** What was read and rejected. The noun names one record. */
  static String records(Counts counts, String noun) {
    return "Read %s, and rejected %s."
        .formatted(
            Words.count(counts.read(), noun),
            counts.rejected() == 0 ? "none" : Words.number(counts.rejected()));
  }

  public static String documents(Counts counts) {
    return "Documents: %s created, %s updated, %s unchanged, %s deleted."
        .formatted(
            Words.number(counts.created()),
            Words.number(counts.updated()),
            Words.number(counts.unchanged()),
            Words.number(counts.deleted()));
  }

  /** What to add to the news of a refusal, if the rejects were its cause. */
  static String advice(RejectLimit limit, Counts counts) {
    return limit.allows(counts.rejected(), counts.read())
        ? ""
        : " Mend the rejects (--rejects FILE collects them), or allow them with --max-rejects.";
  }

  /** Lists the commonest causes, and in JSON all of them. */
  public static void describeCauses(List<ChangeCauses.Cause> causes, Result result) {
    for (ChangeCauses.Cause cause : causes.subList(0, Math.min(causes.size(), CAUSES_SHOWN))) {
      result.say("  " + cause.text());
      result.say(
          "    "
              + String.join(", ", cause.examples())
              + (cause.count() > cause.examples().size() ? ", ..." : ""));
    }
    if (causes.size() > CAUSES_SHOWN) {
      result.say(
          "  ... and "
              + Words.count(causes.size() - CAUSES_SHOWN, "rarer cause")
              + ", which --json lists.");
    }
    result.member(
        "changes",
        causes.stream()
            .map(
                cause ->
                    new TreeMap<>(
                        Map.of(
                            "count",
                            cause.count(),
                            "text",
                            cause.text(),
                            "examples",
                            cause.examples())))
            .toList());
  }

  /** The JSON members that every run has. */
  public static void members(Result result, OptionalInt run, boolean published, Counts counts) {
    result.member("run", run.isPresent() ? run.getAsInt() : null);
    result.member("published", published);
    counts.byName().forEach(result::member);
  }
}
