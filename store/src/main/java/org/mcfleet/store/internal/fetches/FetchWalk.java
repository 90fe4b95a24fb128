package org.mcfleet.store.internal.fetches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.model.Subject;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;

/**
 * Reads the UE configurations' entries and the fetches side by side. It takes a page of each at a
 * time and holds no connection between pages, so its reader may use the store, and take its time.
 */
public final class FetchWalk implements Cursor<FetchWalk.Step> {
  private final Pages<Entry> entries;
  private final Pages<Fetch> fetches;

  // The default comes before all else, and a TAC's ranges before its devices.
  private final List<Entry> ranges = new ArrayList<>();
  private @Nullable RangeIndex<Entry> indexed;
  private int tac = -1;
  private @Nullable Entry forAll;

  /**
   * One device.
   *
   * @param entry the narrowest, or null if the device gets no UE configuration
   * @param fetch its last, if it has made one
   */
  public record Step(Device device, @Nullable Entry entry, @Nullable Fetch fetch) {}

  FetchWalk(Snapshot snapshot, Function<String, List<Fetch>> fetchesAfter) {
    this.entries =
        new Pages<>(
            key -> snapshot.entriesAfter(DocumentKind.UE_CONFIG, key, FetchTable.PAGE), Entry::key);
    this.fetches = new Pages<>(fetchesAfter, fetch -> FetchTable.keyOf(fetch.device()));
  }

  @Override
  public @Nullable Step next() {
    while (entries.hasNext()) {
      int order = fetches.hasNext() ? entries.nextKey().compareTo(fetches.nextKey()) : -1;
      if (order > 0) {
        break;
      }
      Entry entry = entries.take();
      Fetch fetch = order == 0 ? fetches.take() : null;
      Devices devices = devicesOf(entry);
      boolean decides = entry.hasDocument() || entry.isWithheld();
      if (!(devices instanceof Device device)) {
        if (decides) {
          keep(entry, devices);
        }
      } else if (entry.hasDocument() || fetch != null) {
        return step(device, decides ? entry : around(device), fetch);
      }
    }
    if (!fetches.hasNext()) {
      return null;
    }
    Fetch fetch = fetches.take();
    return step(fetch.device(), around(fetch.device()), fetch);
  }

  @Override
  public void close() {}

  private static Step step(Device device, @Nullable Entry deciding, @Nullable Fetch fetch) {
    return new Step(device, deciding != null && deciding.hasDocument() ? deciding : null, fetch);
  }

  private void keep(Entry master, Devices devices) {
    if (devices instanceof Devices.All) {
      forAll = master;
      return;
    }
    int its =
        devices instanceof Devices.Range range ? range.tac() : ((Devices.Model) devices).tac();
    if (its != tac) {
      tac = its;
      ranges.clear();
    }
    ranges.add(master);
    indexed = null;
  }

  private @Nullable Entry around(Device device) {
    if (!(device instanceof Imei imei) || imei.tac() != tac) {
      return forAll;
    }
    if (indexed == null) {
      indexed = new RangeIndex<>(ranges, FetchWalk::devicesOf);
    }
    Entry range = indexed.around(imei);
    return range == null ? forAll : range;
  }

  private static Devices devicesOf(Entry entry) {
    return ((Subject.ForDevices) entry.subject()).devices();
  }

  /** Rows in the order of their keys. */
  private static final class Pages<T> {
    private final Function<String, List<T>> after;
    private final Function<T, String> keyOf;
    private final Deque<T> page = new ArrayDeque<>();
    private @Nullable String last = "";

    Pages(Function<String, List<T>> after, Function<T, String> keyOf) {
      this.after = after;
      this.keyOf = keyOf;
    }

    boolean hasNext() {
      if (page.isEmpty() && last != null) {
        page.addAll(after.apply(last));
        last = page.size() < FetchTable.PAGE ? null : keyOf.apply(page.getLast());
      }
      return !page.isEmpty();
    }

    String nextKey() {
      return keyOf.apply(page.getFirst());
    }

    T take() {
      return page.removeFirst();
    }
  }
}
