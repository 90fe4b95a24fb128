package org.mcfleet.cli.internal.output;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcfleet.model.Counts;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.store.Run;

/** A run's outcome in Prometheus's text format, for the node exporter's textfile collector. */
public final class RunMetrics {
  private static final String LAST_SUCCESS = "mcfleet_last_success_timestamp_seconds";

  private static final Pattern CHANGE_FIRST =
      Pattern.compile("(?m)^(\\w+)\\{(change=\"\\w+\"),(.*)}");
  private static final Pattern VALUE = Pattern.compile("(?m)(?<=} )[0-9][0-9.E-]*$");

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Set<String> names = new LinkedHashSet<>();
  private final RunEnding ending;

  private RunMetrics(RunEnding ending) {
    this.ending = ending;
  }

  /** The text that is to replace the file's. */
  public static String of(RunEnding ending, ExitStatus status, Path file, PastRuns past) {
    RunMetrics metrics = new RunMetrics(ending);
    Counts counts = ending.counts();
    Map<String, Long> problems = new TreeMap<>(Map.of(PlanProblem.USERS_LOST.code(), 0L));
    ending
        .problems()
        .causes()
        .forEach(cause -> problems.merge(cause.code(), cause.count(), Long::sum));
    Map<String, Integer> outcomes = new LinkedHashMap<>();
    for (RunEnding.Outcome outcome : RunEnding.Outcome.values()) {
      outcomes.put(outcome.name().toLowerCase(Locale.ROOT), outcome == ending.outcome() ? 1 : 0);
    }
    Map<String, Long> documents = new LinkedHashMap<>(counts.byName());
    documents.keySet().removeAll(Set.of("read", "rejected"));

    metrics.gauge("mcfleet_run_exit_status", "The last run's exit status.", status.code());
    metrics.gauges("mcfleet_run_outcome", "1 for how the last run ended.", "outcome", outcomes);
    metrics.gauge("mcfleet_run_records_read", "Input records of the last run.", counts.read());
    metrics.gauge(
        "mcfleet_run_records_rejected",
        "Input records that the last run rejected.",
        counts.rejected());
    metrics.gauges(
        "mcfleet_run_documents",
        "Documents, by what the last run did to them.",
        "change",
        documents);
    metrics.gauge(
        "mcfleet_run_warnings", "Warnings of the last run.", ending.problems().warningCount());
    metrics.gauges(
        "mcfleet_run_problems",
        "Errors and warnings of the last run, by their code.",
        "problem",
        problems);
    metrics.gauge("mcfleet_run_duration_seconds", "How long the last run took.", ending.seconds());
    metrics.gauge(
        "mcfleet_run_end_timestamp_seconds",
        "When the last run ended.",
        ending.ended().getEpochSecond());
    metrics.gauge(
        LAST_SUCCESS,
        "When a run last published, or 0 if none has.",
        metrics.lastSuccess(file, past));
    return metrics.names.stream()
        .map(name -> asScriptsExpect(metrics.registry.scrape("text/plain", Set.of(name))))
        .collect(Collectors.joining());
  }

  /** Scripts read the file as text: {@code change} is the last label, and 3 is not {@code 3.0}. */
  private static String asScriptsExpect(String text) {
    return VALUE
        .matcher(CHANGE_FIRST.matcher(text).replaceAll("$1{$3,$2}"))
        .replaceAll(value -> new BigDecimal(value.group()).stripTrailingZeros().toPlainString());
  }

  /** The file remembers when the store is out of reach, and the store when the file is new. */
  private long lastSuccess(Path file, PastRuns past) {
    if (ending.outcome() == RunEnding.Outcome.PUBLISHED) {
      return ending.ended().getEpochSecond();
    }
    long inStore =
        past.read(store -> store.history().lastPublished(ending.command(), ending.fleet()))
            .map(Run::finished)
            .map(Instant::getEpochSecond)
            .orElse(0L);
    return Math.max(inStore, lastSuccessIn(file));
  }

  private long lastSuccessIn(Path file) {
    String labels = "{command=\"%s\",fleet=\"%s\"} ".formatted(ending.command(), ending.fleet());
    Pattern sample =
        Pattern.compile("(?m)^" + Pattern.quote(LAST_SUCCESS + labels) + "([0-9]{1,18})$");
    try {
      Matcher found = sample.matcher(Files.readString(file));
      return found.find() ? Long.parseLong(found.group(1)) : 0;
    } catch (IOException none) {
      return 0;
    }
  }

  private void gauge(String name, String help, Number value, String... labels) {
    names.add(name);
    Gauge.builder(name, () -> value)
        .description(help)
        .tags("command", ending.command(), "fleet", ending.fleet())
        .tags(labels)
        .register(registry);
  }

  private void gauges(
      String name, String help, String label, Map<String, ? extends Number> values) {
    values.forEach((key, value) -> gauge(name, help, value, label, key));
  }
}
