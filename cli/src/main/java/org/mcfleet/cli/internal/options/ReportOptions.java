package org.mcfleet.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.PastRuns;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunEnding;
import org.mcfleet.cli.internal.output.RunMetrics;
import org.mcfleet.cli.internal.output.RunPage;
import org.mcfleet.model.FileProblem;
import org.mcfleet.writers.export.StagedFile;
import picocli.CommandLine.Option;

/** A run's report and metrics, which are written however it ends. */
public final class ReportOptions {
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

  /** Those of the two files that have been found safe to write. */
  private final Set<Path> writable = new HashSet<>();

  public boolean needsCauses() {
    return report != null;
  }

  public void check(OutputPlaces places) {
    check("--metrics", metrics, places);
    check("--report", report, places);
  }

  /** Writes both, and gives the final exit status. */
  public ExitStatus write(RunEnding ending, PastRuns past, Result result) {
    ExitStatus reported = write(report, file -> RunPage.of(ending, past), ending.status(), result);
    return write(metrics, file -> RunMetrics.of(ending, reported, file, past), reported, result);
  }

  private void check(String option, @Nullable Path file, OutputPlaces places) {
    if (file != null) {
      places.replaces(option, file);
      writable.add(file);
    }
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
