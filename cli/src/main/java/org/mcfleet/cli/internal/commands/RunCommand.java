package org.mcfleet.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.RunOptions;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.PastRuns;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunEnding;
import org.mcfleet.cli.internal.output.RunMetrics;
import org.mcfleet.cli.internal.output.RunPage;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.jobs.PreparedRun;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.model.FileProblem;
import org.mcfleet.store.Store;
import org.mcfleet.writers.export.StagedFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code provision} and {@code migrate} share: a report and metrics, however the run ends. */
abstract class RunCommand extends Subcommand {
  @Mixin RunOptions options = new RunOptions();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report to look at, as one HTML file.")
  @Nullable Path report;

  @Option(
      names = "--metrics",
      paramLabel = "FILE",
      description = "Write the outcome as Prometheus text, on failure too.")
  @Nullable Path metrics;

  private final Instant started = Instant.now();
  private final String name;

  /** Those of the two files that have been found safe to write. */
  private final Set<Path> writable = new HashSet<>();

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
    return report != null;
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
        .filter(input -> !input.equals("-"))
        .map(Path::of)
        .forEach(places::reads);
    Stream.concat(Stream.ofNullable(options.settings.file), options.xsd.schemas.stream())
        .forEach(places::reads);
    if (usesStore()) {
      options.store.location(console).files().forEach(places::keeps);
    }
    check("--metrics", metrics, places);
    check("--report", report, places);
    places.writes("--rejects", options.rejects);
    checkOutputs(places, console);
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
    if (writable.isEmpty()) {
      return status;
    }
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
    ExitStatus reported = write(report, file -> RunPage.of(ending, past), status, result);
    return write(metrics, file -> RunMetrics.of(ending, reported, file, past), reported, result);
  }

  /** Finds a mistake in the name before the run rather than after it. */
  private void check(String option, @Nullable Path file, OutputPlaces places) {
    if (file == null) {
      return;
    }
    places.writes(option, file);
    try {
      new StagedFile(file).close();
    } catch (IOException e) {
      throw FileProblem.cannotWrite(file.toString(), e);
    }
    writable.add(file);
  }

  private ExitStatus write(
      @Nullable Path file, Function<Path, String> text, ExitStatus status, Result result) {
    if (file == null || !writable.contains(file)) {
      return status;
    }
    try (StagedFile staged = new StagedFile(file)) {
      staged.out().write(text.apply(file).getBytes(UTF_8));
      staged.commit();
      return status;
    } catch (IOException e) {
      FileProblem.cannotWrite(file.toString(), e).problems().forEach(result.problems()::add);
      return status == ExitStatus.DATA || status == ExitStatus.USAGE ? status : ExitStatus.SYSTEM;
    }
  }
}
