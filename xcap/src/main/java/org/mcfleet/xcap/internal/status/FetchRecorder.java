package org.mcfleet.xcap.internal.status;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.mcfleet.model.Device;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.store.internal.fetches.Fetch;
import org.mcfleet.store.internal.fetches.FetchTable;
import org.mcfleet.xcap.XcapProblem;

/**
 * Takes note of fetches, and writes them twice a second on a thread of its own, so that no request
 * waits for that. Thread-safe.
 */
public final class FetchRecorder implements AutoCloseable {
  private static final Duration PERIOD = Duration.ofMillis(500);
  private static final int BYTES_A_FETCH = 400;

  private final FetchTable table;
  private final Executor inTurn;
  private final Consumer<Problem> log;
  private final boolean recording;
  private final long mostPending = Runtime.getRuntime().maxMemory() / 16 / BYTES_A_FETCH;
  private final Map<Device, Fetch> pending = new ConcurrentHashMap<>();
  private final LongAdder lost = new LongAdder();
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "fetches"));
  private boolean failing;

  /**
   * Says so if the store cannot be written.
   *
   * @param betweenEdits runs a write while no edit is under way, for a store that needs that
   */
  public FetchRecorder(FetchTable table, Executor betweenEdits, Consumer<Problem> log) {
    this.table = table;
    this.inTurn = table.takesTurns() ? betweenEdits : Runnable::run;
    this.log = log;
    this.recording = table.isWritable();
    if (!recording) {
      log.accept(
          XcapProblem.FETCHES_UNRECORDED.warning(
              Position.NOWHERE,
              "This server may only read the store, so it records no fetches for 'mcfleet status'.",
              "Grant its role SELECT, INSERT and UPDATE on mcfleet_fetches, and start it again."));
    }
  }

  /** Begins to write. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task tells of its own failures.
  public void start() {
    thread.scheduleAtFixedRate(
        this::write, PERIOD.toMillis(), PERIOD.toMillis(), TimeUnit.MILLISECONDS);
  }

  public void record(Fetch fetch) {
    if (!recording) {
      return;
    }
    if (pending.size() < mostPending || pending.containsKey(fetch.device())) {
      pending.put(fetch.device(), fetch);
    } else {
      lost.increment();
    }
  }

  /** How many fetches went unrecorded because the store had fallen too far behind. */
  public long lost() {
    return lost.sum();
  }

  /** Writes what is left. */
  @Override
  public void close() {
    CompletableFuture<?> last = CompletableFuture.runAsync(this::write, thread);
    thread.shutdown();
    last.join();
  }

  private void write() {
    List<Fetch> all = new ArrayList<>(pending.values());
    try {
      for (int from = 0; from < all.size(); from += FetchTable.PAGE) {
        List<Fetch> page = all.subList(from, Math.min(all.size(), from + FetchTable.PAGE));
        inTurn.execute(() -> table.write(page));
        // A device that has fetched again meanwhile stays, for the next time.
        page.forEach(fetch -> pending.remove(fetch.device(), fetch));
        failing = false;
      }
    } catch (RuntimeException | Error e) {
      if (!failing) {
        String reason =
            e instanceof Failure failure ? failure.problems().get(0).message() : e + ".";
        log.accept(
            XcapProblem.FETCHES_UNRECORDED.warning(
                Position.NOWHERE,
                "Fetches cannot be recorded just now. " + reason,
                "The server holds them, and keeps trying."));
      }
      failing = true;
    }
  }
}
