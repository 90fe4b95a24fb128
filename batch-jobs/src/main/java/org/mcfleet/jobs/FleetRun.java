package org.mcfleet.jobs;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.planner.internal.run.InputDigest;
import org.mcfleet.planner.internal.run.RunRules;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Published;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.store.internal.Patience;

/** Carries a run through: opens and locks the store, and tries again after a passing failure. */
public final class FleetRun<R> {
  private static final List<Duration> BACK_OFF =
      Stream.of(1, 2, 4, 8, 15, 35).map(Duration::ofSeconds).toList();

  private final RunRequest request;
  private final RunInput<R> input;
  private final RunProgress progress;
  private final InputDigest digest;
  private boolean reachedStore;

  /** The report of an attempt that failed while or after publishing, and so may have published. */
  private Optional<RunReport> inDoubt = Optional.empty();

  private FleetRun(RunRequest request, RunInput<R> input, RunProgress progress) {
    this.request = request;
    this.input = input;
    this.progress = progress;
    this.digest = InputDigest.of(input.files());
  }

  /**
   * Runs to the end. Faults in the data are in the report.
   *
   * @throws Failure if the command line or the settings are at fault, or the system has failed
   */
  public static <R> RunReport run(RunRequest request, RunInput<R> input, RunProgress progress) {
    try {
      return persist(new FleetRun<>(request, input, progress), request);
    } finally {
      input.release();
    }
  }

  private static RunReport persist(FleetRun<?> run, RunRequest request) {
    for (int retries = 0; ; retries++) {
      try {
        return request
            .control()
            .patience()
            .whenFree(request.dryRun() ? run::preview : run::attempt);
      } catch (RuntimeException e) {
        RuntimeException failure = explain(request.store(), e);
        if (retries == BACK_OFF.size() || !run.reachedStore || !mayPass(e)) {
          return run.publishedDespite(failure);
        }
        run.pause(BACK_OFF.get(retries), failure);
      }
    }
  }

  /** Once a run has had the lock, whoever holds it is likely to be its own lost connection. */
  private static boolean mayPass(RuntimeException thrown) {
    return StoreLocation.isPassing(thrown) || Patience.isLockedOut(thrown);
  }

  private RunReport preview() {
    Optional<Store> store = Store.readIfPresent(request.store());
    reachedStore = true;
    try (Scratch scratch = new Scratch()) {
      store.ifPresent(this::checkDomain);
      Published published =
          store.<Published>map(opened -> opened.published().unmasked()).orElse(Published.NOTHING);
      input.consult(published);
      return runJob(new PreviewTarget(published, scratch));
    } finally {
      store.ifPresent(Store::close);
    }
  }

  private RunReport attempt() {
    try (Store store = Store.create(request.store());
        StoreWriter writer = store.lock(input.command())) {
      reachedStore = true;
      if (inDoubt.isPresent() && isPublished(store, inDoubt.get())) {
        return inDoubt.get();
      }
      checkDomain(store);
      input.consult(store.published());
      try {
        return runJob(
            StoreTarget.begin(
                store,
                writer,
                new PreparedRun<>(request, input).asRecorded(digest),
                input,
                progress));
      } catch (RuntimeException e) {
        // Spring Batch's own troubles in recording a lost connection can hide that it was lost.
        throw StoreLocation.isPassing(e)
            ? e
            : writer.lostConnection().<RuntimeException>map(lost -> lost).orElse(e);
      }
    }
  }

  private RunReport runJob(Target target) {
    try (RunJob<R> job = new RunJob<>(request, input, digest, target, progress)) {
      try {
        return job.run();
      } finally {
        inDoubt = job.accepted();
      }
    }
  }

  /** Throws the failure, unless it came only in tidying up after the run was published. */
  private RunReport publishedDespite(RuntimeException failure) {
    if (inDoubt.isPresent() && !request.dryRun()) {
      try (Store store = Store.read(request.store())) {
        if (isPublished(store, inDoubt.get())) {
          progress.notice(
              "The run is published, but tidying up after it failed. " + failure.getMessage());
          return inDoubt.get();
        }
      } catch (Failure alsoFailed) {
        failure.addSuppressed(alsoFailed);
      }
    }
    throw failure;
  }

  private static boolean isPublished(Store store, RunReport report) {
    return store.history().isPublished(report.run().orElse(0));
  }

  private void checkDomain(Store store) {
    Domain given = request.intent().settings().domain();
    RunRules.checkDomain(
        store.domain().orElse(given), given, Position.of(request.store().toString()));
  }

  private void pause(Duration wait, RuntimeException failure) {
    String reason =
        failure instanceof Failure known ? known.problems().get(0).message() : "The store failed.";
    progress.notice(reason + " Trying again in " + wait.toSeconds() + " s.");
    try {
      Thread.sleep(wait.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure;
    }
  }

  /** Spring Batch meets the database's exceptions too, on the connection that it shares. */
  static RuntimeException explain(StoreLocation store, RuntimeException thrown) {
    for (Throwable cause = thrown;
        cause != null && !(cause instanceof Failure);
        cause = cause.getCause()) {
      if (cause instanceof SQLException sql) {
        return store.explain(sql);
      }
    }
    return thrown;
  }
}
