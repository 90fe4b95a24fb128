package org.mcfleet.xcap.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.store.History;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.internal.blocks.Blocked;

/**
 * Tells what GETs would give a caller, and wakes whoever may now be given something else. It reads
 * what each run or block has touched once, for all watchers, and so its work follows the size of
 * the change. Thread-safe. See {@code benchmarks/run subscriptions}.
 */
public final class ChangeWatch implements AutoCloseable {
  /** Runs and blocks come from other processes too, so the store is asked. */
  private static final Duration POLL = Duration.ofMillis(200);

  // Past so many changed rows, it is quicker to wake everyone than to read on.
  private static final int ROWS_ALWAYS_READ = 10_000;
  private static final int ROWS_FOR_A_WATCH = 10;

  private final Store store;
  private final History history;
  private final ReadAccess access;
  private final FaultLog faults;
  private final ScheduledExecutorService poller =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("change-watch"));
  private final Set<Watch> watches = new HashSet<>();
  private final Map<String, Set<Watch>> byTopic = new HashMap<>();

  /** What every watcher has been woken for. Null while there is none, and nothing is polled. */
  private @Nullable Mark seen;

  /** Look-ups share their queries only if they go through the same access. */
  private volatile @Nullable Pinned latest;

  private record Pinned(int run, ReadAccess access) {}

  private record Mark(Snapshot published, Blocked blocked) {}

  /** One watcher's claim to be woken. */
  public final class Watch implements AutoCloseable {
    private final List<String> topics;
    private final Runnable wake;

    private Watch(List<String> topics, Runnable wake) {
      this.topics = topics;
      this.wake = wake;
    }

    @Override
    public void close() {
      remove(this);
    }
  }

  /** The history may be slower to answer than the store. */
  public ChangeWatch(Store store, History history, ReadAccess access, FaultLog faults) {
    this.store = store;
    this.history = history;
    this.access = access;
    this.faults = faults;
    Future<?> unused =
        poller.scheduleWithFixedDelay(
            this::poll, POLL.toMillis(), POLL.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Whether a caller may watch anything at all. */
  public boolean admits(Caller caller) {
    return access.admits(caller);
  }

  /** What GETs would give now. It comes wholly from one run. */
  public View view(List<WatchedPath> paths, Caller caller) {
    return viewOf(store.published(), paths, caller);
  }

  /** What they would give now, if that run were the last. */
  public View viewOf(Snapshot run, List<WatchedPath> paths, Caller caller) {
    Pinned pinned = latest;
    if (pinned == null || pinned.run() != run.run()) {
      pinned = new Pinned(run.run(), access.asOf(run));
      latest = pinned;
    }
    return Viewer.view(pinned.access(), paths, caller);
  }

  /** What they gave just after a run, whatever has been blocked since. */
  public View viewAfter(Snapshot run, List<WatchedPath> paths, Caller caller) {
    return Viewer.view(access.asOf(run).ignoringBlocks(), paths, caller);
  }

  /**
   * Watches from now on, so take the first view afterwards.
   *
   * @param wake is run when the view may have changed, and on closing. It must not wait.
   */
  public Watch watch(List<WatchedPath> paths, Caller caller, Runnable wake) {
    Watch watch = new Watch(List.copyOf(Topics.of(paths, caller)), wake);
    if (!add(watch, null)) {
      add(watch, mark());
    }
    return watch;
  }

  /** How many are watching. */
  public synchronized int size() {
    return watches.size();
  }

  public boolean isClosed() {
    return poller.isShutdown();
  }

  /** Wakes everyone for the last time. */
  @Override
  public void close() {
    poller.shutdown();
    all().forEach(watch -> watch.wake.run());
  }

  private void poll() {
    try {
      Mark before = seen();
      Mark now = before == null ? null : mark();
      if (before != null && now != null) {
        Set<String> watched = new HashSet<>();
        boolean complete = touched(before, now, topic -> keepIfWatched(topic, watched));
        (complete ? watching(watched) : all()).forEach(watch -> watch.wake.run());
        advance(before, now);
      }
    } catch (RuntimeException | Error e) {
      faults.tell("Watching for changes", e);
    }
  }

  /** Gives the topics of all that differs, unless it returns false. */
  private boolean touched(Mark before, Mark now, Consumer<String> topics) {
    for (String what : now.blocked().differencesFrom(before.blocked())) {
      topics.accept(Topics.name(what));
      // A collection may hold a device's document without naming the device.
      Address.deviceOf(what)
          .ifPresent(
              device ->
                  DocumentKind.inKeyOrder().stream()
                      .filter(DocumentKind::isForDevices)
                      .flatMap(
                          kind ->
                              now.published().entry(new Subject.ForDevices(kind, device)).stream())
                      .forEach(entry -> Topics.of(entry, topics)));
    }
    return history.touched(
        before.published(),
        now.published(),
        ROWS_ALWAYS_READ + ROWS_FOR_A_WATCH * size(),
        path -> Topics.of(path, topics),
        entry -> Topics.of(entry, topics));
  }

  private Mark mark() {
    return new Mark(store.published(), access.lookup().blocked());
  }

  /** Fails for want of a mark, if this is the first watch. */
  private synchronized boolean add(Watch watch, @Nullable Mark now) {
    seen = seen == null ? now : seen;
    if (seen != null) {
      watches.add(watch);
      watch.topics.forEach(
          topic -> byTopic.computeIfAbsent(topic, any -> new HashSet<>(2)).add(watch));
    }
    return seen != null;
  }

  private synchronized void remove(Watch watch) {
    watches.remove(watch);
    for (String topic : watch.topics) {
      byTopic.computeIfPresent(
          topic, (same, others) -> others.remove(watch) && others.isEmpty() ? null : others);
    }
    seen = watches.isEmpty() ? null : seen;
  }

  private synchronized void keepIfWatched(String topic, Set<String> watched) {
    if (byTopic.containsKey(topic)) {
      watched.add(topic);
    }
  }

  private synchronized Set<Watch> watching(Set<String> topics) {
    Set<Watch> found = new HashSet<>();
    topics.forEach(topic -> found.addAll(byTopic.getOrDefault(topic, Set.of())));
    return found;
  }

  private synchronized Set<Watch> all() {
    return new HashSet<>(watches);
  }

  private synchronized @Nullable Mark seen() {
    return seen;
  }

  @SuppressWarnings(
      "ReferenceEquality") // A first watcher may have set a mark of its own meanwhile.
  private synchronized void advance(Mark before, Mark now) {
    seen = seen == before ? now : seen;
  }
}
