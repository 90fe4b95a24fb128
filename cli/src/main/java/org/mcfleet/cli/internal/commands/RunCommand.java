package org.mcfleet.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.Inputs;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.ReportOptions;
import org.mcfleet.cli.internal.options.RunOptions;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.PastRuns;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunEnding;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.jobs.PreparedRun;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.model.FileProblem;
import org.mcfleet.store.Store;
import picocli.CommandLine.Mixin;

/** What {@code provision} and {@code migrate} share: a report and metrics, however the run ends. */
abstract class RunCommand extends Subcommand {
  @Mixin RunOptions options = new RunOptions();

  @Mixin ReportOptions reports = new ReportOptions();

  private final Instant started = Instant.now();
  private final String name;

  private @Nullable RunReport outcome;

  RunCommand(String name) {
    this.name = name;
  }

  /** The inputs, as they were typed. */
  abstract List<String> inputs();

  /** Does the run, and passes what came of it through {@link #noted}. */
  abstract ExitStatus carryOut(Console console, Result result);

  /** The run that it would do in a store, from inputs that are ordinary files. */
  abstract PreparedRun<?> prepare(Console console);

  /** The names of any other files that the command reads. */
  Stream<String> otherInputs() {
    return Stream.empty();
  }

  /** Checks the command's own outputs, and keeps them apart from the places that are taken. */
  void checkOutputs(OutputPlaces places, Console console) {}

  boolean usesStore() {
    return true;
  }

  final boolean needsCauses() {
    return reports.needsCauses();
  }

  /** Empties an earlier run's file, which would pass for this one's if this one stopped early. */
  static void emptyLastTimes(@Nullable Path file) {
    try {
      if (file != null && Files.isRegularFile(file)) {
        Files.write(file, new byte[0]);
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(String.valueOf(file), e);
    }
  }

  final RunReport noted(RunReport run) {
    outcome = run;
    return run;
  }

  @Override
  final ExitStatus run(Console console, Result result) {
    OutputPlaces places = new OutputPlaces();
    Stream.concat(inputs().stream(), otherInputs())
        .filter(Inputs::isFile)
        .map(input -> Inputs.pathOf(input, options.folder))
        .forEach(places::reads);
    Stream.concat(Stream.ofNullable(options.settings.file), options.xsd.schemas.stream())
        .forEach(places::reads);
    if (usesStore()) {
      options.store.location(console).files().forEach(places::keeps);
    }
    options.dryRun |= options.savePlan != null;
    reports.check(places);
    options.changes.check(places);
    places.replaces("--save-plan", options.savePlan);
    places.writes("--rejects", options.rejects);
    checkOutputs(places, console);
    emptyLastTimes(options.changes.file);
    emptyLastTimes(options.savePlan);
    try {
      return carryOut(console, result);
    } finally {
      options.settings.warnings().forEach(result.problems()::add);
    }
  }

  @Override
  final void describeFailure(Result result) {
    RunSummary.describeFailure(result);
  }

  @Override
  final ExitStatus conclude(ExitStatus status, Console console, Result result) {
    RunEnding ending =
        new RunEnding(
            name,
            options.fleet,
            inputs(),
            options.dryRun,
            started,
            Instant.now(),
            status,
            outcome,
            result.problems());
    PastRuns past =
        new PastRuns(
            () ->
                usesStore()
                    ? Store.readIfPresent(options.store.location(console))
                    : Optional.empty());
    return reports.write(ending, past, result);
  }
}
