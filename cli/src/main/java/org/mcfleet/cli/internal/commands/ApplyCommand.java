package org.mcfleet.cli.internal.commands;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.ChangesOption;
import org.mcfleet.cli.internal.options.Inputs;
import org.mcfleet.cli.internal.options.NoteOption;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.ReportOptions;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WaitOption;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.OverlaySummary;
import org.mcfleet.cli.internal.output.PastRuns;
import org.mcfleet.cli.internal.output.ProgressBars;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RowSummary;
import org.mcfleet.cli.internal.output.RunEnding;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.cli.internal.output.Version;
import org.mcfleet.jobs.FleetRun;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.jobs.RunRequest;
import org.mcfleet.jobs.internal.PlanInput;
import org.mcfleet.jobs.internal.RunControl;
import org.mcfleet.planner.internal.saving.PlanHeader;
import org.mcfleet.planner.internal.saving.SavedPlan;
import org.mcfleet.planner.internal.saving.StoreMark;
import org.mcfleet.store.Published;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.validator.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A run from a saved plan. */
@Command(
    name = "apply",
    description =
        "Publish exactly the changes of a saved plan, or nothing if they would now differ.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example:",
      "  mcfleet provision inventory.csv --settings fleet.yaml --save-plan next.plan",
      "  mcfleet apply next.plan --note 'Approved in CHG-1042'"
    })
final class ApplyCommand extends Subcommand {
  @Parameters(
      paramLabel = "PLAN",
      description = "A file that --save-plan wrote, or - for standard input.")
  String plan;

  @Mixin StoreOption store = new StoreOption();

  @Option(names = "--dry-run", description = "Show the plan's changes, and whether it is stale.")
  boolean dryRun;

  @Mixin ChangesOption changes = new ChangesOption();
  @Mixin NoteOption note = new NoteOption();
  @Mixin WaitOption wait = new WaitOption();
  @Mixin ReportOptions reports = new ReportOptions();

  private final Instant started = Instant.now();
  private String fleet = "";
  private @Nullable RunReport outcome;

  @Override
  ExitStatus run(Console console, Result result) {
    StoreLocation location = store.location(console);
    OutputPlaces places = new OutputPlaces();
    places.reads(Path.of(plan));
    location.files().forEach(places::keeps);
    reports.check(places);
    changes.check(places);
    RunCommand.emptyLastTimes(changes.file);
    try (Inputs inputs = new Inputs(List.of(plan), Path.of(""), console);
        SavedPlan saved = SavedPlan.open(inputs.files().get(0), Version.built());
        ProgressBars progress = new ProgressBars(console)) {
      fleet = saved.header().intent().fleet();
      saved.checkStore(wait.patience(console).whenFree(() -> markOf(location)));
      RunRequest request = request(saved.header(), location, console);
      PlanInput input = new PlanInput(saved);
      RunReport report = FleetRun.run(request, input, progress);
      outcome = report;
      ExitStatus status = RunSummary.describe(request, report, "record", result);
      RowSummary.describe(report.accepted() ? input.rowCounts() : List.of(), result);
      OverlaySummary.describe(
          report.accepted() ? input.overlays() : List.of(), input.asOf(), result);
      return status;
    }
  }

  /** Any schemas of the operator's have passed these very documents, and need not be at hand. */
  private RunRequest request(PlanHeader header, StoreLocation location, Console console) {
    return new RunRequest(
        header.intent(),
        location,
        Validator.standard().forDomain(header.intent().settings().domain().name()),
        new RunRequest.Manifest(OptionalLong.empty(), List.of()),
        dryRun,
        dryRun || reports.needsCauses(),
        header.chunkSize(),
        null,
        new RunControl(
            note.text.isEmpty() ? header.note() : note.text,
            wait.patience(console),
            null,
            changes.file,
            null));
  }

  private static StoreMark markOf(StoreLocation location) {
    Optional<Store> opened = Store.readIfPresent(location);
    try {
      return StoreMark.of(
          location, opened.<Published>map(Store::published).orElse(Published.NOTHING));
    } finally {
      opened.ifPresent(Store::close);
    }
  }

  @Override
  void describeFailure(Result result) {
    RunSummary.describeFailure(result);
  }

  @Override
  ExitStatus conclude(ExitStatus status, Console console, Result result) {
    return reports.write(
        new RunEnding(
            "apply",
            fleet,
            List.of(plan),
            dryRun,
            started,
            Instant.now(),
            status,
            outcome,
            result.problems()),
        new PastRuns(() -> Store.readIfPresent(store.location(console))),
        result);
  }
}
