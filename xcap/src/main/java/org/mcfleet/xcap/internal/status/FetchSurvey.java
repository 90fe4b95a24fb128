package org.mcfleet.xcap.internal.status;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.migration.internal.Dialects;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.internal.blocks.Blocked;
import org.mcfleet.store.internal.fetches.Fetch;
import org.mcfleet.store.internal.fetches.FetchTable;
import org.mcfleet.store.internal.fetches.FetchWalk;
import org.mcfleet.store.internal.tables.DocumentRows;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.writers.internal.Derivation;
import org.mcfleet.xcap.internal.status.DeviceStatus.State;

/**
 * Goes once through the devices of the published fleet, and counts them as it does. Its memory does
 * not grow with the fleet. Not thread-safe.
 */
public final class FetchSurvey implements Cursor<DeviceStatus> {
  private final Snapshot published;
  private final Cursor<FetchWalk.Step> steps;
  private final Blocked blocked;
  private final Predicate<String> ofFleets;
  private final Sums sums = new Sums();
  private final Queue<DeviceStatus> page = new ArrayDeque<>();
  private @Nullable Master last;

  private record Master(String path, Dialect dialect, Derivation derivation) {}

  /** Of the fleets whose names pass the test. */
  public FetchSurvey(Store store, Predicate<String> ofFleets) {
    this.published = store.published();
    this.steps = store.fetches().beside(published);
    this.blocked = store.lookup().blocked();
    this.ofFleets = ofFleets;
  }

  /** The run that the devices are compared with. */
  public int run() {
    return published.run();
  }

  /** Counts the devices that have not been read, and gives the sums of all. */
  public Sums sums() {
    forEach(device -> {});
    return sums;
  }

  @Override
  public @Nullable DeviceStatus next() {
    if (page.isEmpty()) {
      readPage();
    }
    return page.poll();
  }

  @Override
  public void close() {
    steps.close();
  }

  private void readPage() {
    List<FetchWalk.Step> taken = new ArrayList<>();
    for (FetchWalk.Step step; taken.size() < FetchTable.PAGE && (step = steps.next()) != null; ) {
      if (step.entry() != null
          && ofFleets.test(step.entry().fleet())
          && !blocked.has(step.device())) {
        taken.add(step);
      }
    }
    Map<String, String> etags =
        published.etags(
            taken.stream()
                .filter(step -> step.fetch() != null)
                .map(step -> requireNonNull(step.entry()).path())
                .distinct()
                .toList());
    for (FetchWalk.Step step : taken) {
      Entry entry = requireNonNull(step.entry());
      Fetch fetch = step.fetch();
      State state =
          fetch == null
              ? State.UNFETCHED
              : isCurrent(fetch, entry.path(), etags.get(entry.path()))
                  ? State.CURRENT
                  : State.OUTDATED;
      ValueSources sources = new ValueSources(entry.cells());
      DeviceStatus device =
          new DeviceStatus(
              step.device(), state, fetch, entry.fleet(), sources.profile(), sources.overlays());
      sums.add(device);
      page.add(device);
    }
  }

  /** A master may have changed in a way that leaves this device's document as it was. */
  private boolean isCurrent(Fetch fetch, String path, @Nullable String stored) {
    if (stored == null || stored.equals(fetch.source()) || stored.equals(fetch.etag())) {
      return stored != null;
    }
    Subject.ForDevices own = new Subject.ForDevices(DocumentKind.UE_CONFIG, fetch.device());
    if (fetch.etag().equals(fetch.source())
        && path.equals(DocumentPath.of(own, fetch.user()).text())) {
      return false;
    }
    Dialect dialect = Dialect.valueOf(fetch.dialect().toUpperCase(Locale.ROOT));
    Document derived = derivation(path, dialect).of(fetch.device(), fetch.user());
    try {
      return Dialects.convert(dialect, derived).document().etag().equals(fetch.etag());
    } catch (Failure cannotSay) {
      return false;
    }
  }

  private Derivation derivation(String path, Dialect dialect) {
    if (last == null || !last.path().equals(path) || last.dialect() != dialect) {
      Document master =
          published.document(path).orElseThrow(() -> DocumentRows.freed(path)).document();
      last = new Master(path, dialect, new Derivation(master, Dialects.extendsIds(dialect)));
    }
    return last.derivation();
  }
}
