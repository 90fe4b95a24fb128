package org.mcfleet.planner.internal.explaining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Run;
import org.mcfleet.store.Store;
import org.mcfleet.writers.report.Coverage;
import org.mcfleet.writers.report.Report;

/**
 * What a report shows of the store as a whole.
 *
 * @param recentRuns the earliest first
 */
public record StoreOverview(List<Report.PastRun> recentRuns, Coverage coverage) {
  private static final int RECENT_RUNS = 21;
  private static final int MOST_GROUPS = 6;

  /** For a report that has no store to read. */
  public static StoreOverview empty() {
    return new StoreOverview(List.of(), new Coverage());
  }

  /** For the report of one fleet's run. */
  public static StoreOverview of(Store store, String fleet) {
    return new StoreOverview(recentRuns(store, fleet), coverage(store));
  }

  private static List<Report.PastRun> recentRuns(Store store, String fleet) {
    List<Report.PastRun> runs = new ArrayList<>();
    try (Cursor<Run> latest = store.history().latest(RECENT_RUNS)) {
      latest.forEach(
          run ->
              runs.add(
                  0,
                  new Report.PastRun(
                      run.id(),
                      run.started(),
                      run.outcome().toString(),
                      run.outcome() == Run.Outcome.PUBLISHED,
                      run.counts(),
                      run.request().fleet().equals(fleet) ? "" : run.request().fleet())));
    }
    return runs;
  }

  private static Coverage coverage(Store store) {
    Coverage coverage = new Coverage();
    String domain = store.domain().map(Domain::name).orElse("");
    try (Cursor<Entry> entries = store.published().entries(Draft.Row.KIND)) {
      entries.forEach(
          entry ->
              coverage.add(
                  ((Subject.ForDevices) entry.subject()).devices(), () -> describe(entry, domain)));
    }
    return coverage;
  }

  private static String describe(Entry entry, String domain) {
    List<String> groups = entry.groupList();
    String names =
        groups.stream()
            .limit(MOST_GROUPS)
            .map(uri -> Words.shortName(uri, domain))
            .collect(Collectors.joining(", "));
    return names
        + (groups.size() > MOST_GROUPS ? ", …" : "")
        + " (fleet "
        + entry.fleet()
        + ", "
        + entry.source()
        + ")";
  }
}
