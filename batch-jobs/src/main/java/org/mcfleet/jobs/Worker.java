package org.mcfleet.jobs;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.planner.internal.run.InputDigest;
import org.mcfleet.store.Run;
import org.mcfleet.store.Seat;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.AbstractStep;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.transaction.support.TransactionTemplate;

/** Stages and loads partitions for whichever manager hands them out through a PostgreSQL store. */
public final class Worker {
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(2);

  private final StoreLocation location;
  private final String version;
  private final Function<Assignment, PreparedRun<?>> prepare;
  private final RunProgress progress;
  private int done;
  private int lastRun;

  private record Task(
      StepExecutionRequest request,
      Assignment assignment,
      Partition partition,
      Run run,
      Seat seat,
      Jobs jobs) {
    boolean loads() {
      return request.getStepName().equals(PartitionLoad.NAME);
    }
  }

  /** A task whose partition this worker holds. */
  private record Claim(Task task, Runnable release) {}

  /**
   * Connects to nothing yet.
   *
   * @param prepare reads the manager's command line as the manager did
   */
  public Worker(
      StoreLocation location,
      String version,
      Function<Assignment, PreparedRun<?>> prepare,
      RunProgress progress) {
    this.location = location;
    this.version = version;
    this.prepare = prepare;
    this.progress = progress;
  }

  /**
   * Works until there has been nothing to do for so long, and returns how many partitions it did.
   */
  public int work(Duration patience) throws InterruptedException {
    try (Store store = Store.create(location)) {
      progress.notice("Waiting for partitions from " + location + ".");
      while (true) {
        try {
          serve(store, patience);
          return done;
        } catch (RuntimeException e) {
          if (!StoreLocation.isPassing(e)) {
            throw FleetRun.explain(location, e);
          }
          progress.notice(FleetRun.explain(location, e).getMessage() + " Trying again.");
          Thread.sleep(AFTER_FAILURE.toMillis());
        }
      }
    }
  }

  private void serve(Store store, Duration patience) throws InterruptedException {
    try (Seat seat = store.seat()) {
      PartitionChannel channel = new PartitionChannel(Jobs.sharing(seat.connection()));
      Jobs jobs = Jobs.on(seat.connection());
      TransactionTemplate briefly = new TransactionTemplate(jobs.transactions());
      for (Instant idleSince = Instant.now();
          Duration.between(idleSince, Instant.now()).compareTo(patience) < 0; ) {
        Optional<Claim> claim = briefly.execute(transaction -> claim(channel, seat, jobs));
        if (claim.isPresent()) {
          lastRun = claim.get().task().run().id();
          execute(claim.get().task(), store);
          claim.get().release().run();
          idleSince = Instant.now();
        } else {
          Thread.sleep(POLL.toMillis());
          if (mayBeNeededAgain(store, seat)) {
            idleSince = Instant.now();
          }
        }
      }
    }
  }

  /** Between staging and loading, the manager checks the fleet alone. That is not idle time. */
  private boolean mayBeNeededAgain(Store store, Seat seat) {
    return seat.unfinished()
        .filter(run -> run.id() == lastRun && store.isLockedFor(run.request().command()))
        .isPresent();
  }

  /** Holds the first partition that nobody has. Only requests that are spent leave the queue. */
  private static Optional<Claim> claim(PartitionChannel channel, Seat seat, Jobs jobs) {
    List<StepExecutionRequest> live = new ArrayList<>();
    Optional<Claim> claim = Optional.empty();
    while (claim.isEmpty()) {
      StepExecutionRequest request = channel.take();
      if (request == null) {
        break;
      }
      Task task = taskOf(request, seat, jobs);
      if (task != null) {
        live.add(request);
        claim = seat.tryHold(task.partition().index()).map(release -> new Claim(task, release));
      }
    }
    live.forEach(channel::put);
    return claim;
  }

  /** What a request asks for, or null if its step or its run has ended. */
  private static @Nullable Task taskOf(StepExecutionRequest request, Seat seat, Jobs jobs) {
    StepExecution asked = stillRunning(request, jobs);
    if (asked == null) {
      return null;
    }
    Assignment assignment =
        Assignment.of(
            requireNonNull(jobs.repository().getJobExecution(asked.getJobExecution().getId()))
                .getExecutionContext());
    Partition partition = Partition.of(asked.getExecutionContext());
    return seat.unfinished()
        .filter(run -> run.id() == assignment.run())
        .map(run -> new Task(request, assignment, partition, run, seat, jobs))
        .orElse(null);
  }

  private static @Nullable StepExecution stillRunning(StepExecutionRequest request, Jobs jobs) {
    StepExecution step = jobs.repository().getStepExecution(request.getStepExecutionId());
    return step != null && step.getStatus().isRunning() ? step : null;
  }

  private void execute(Task task, Store store) {
    Jobs jobs = task.jobs();
    if (stillRunning(task.request(), jobs) == null) {
      return; // Its last holder ended it just before letting go.
    }
    String what = task.partition() + " of run " + task.run().id();
    progress.notice("Taking " + what + ".");
    StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
    handler.setJobRepository(jobs.repository());
    handler.setStepLocator(name -> step(task, store));
    StepExecution ended = handler.handle(task.request());
    // If the connection is lost, this throws, and the request is there for another try.
    if (stillRunning(task.request(), jobs) != null) {
      throw new IllegalStateException(
          "The end of " + what + " could not be recorded",
          ended.getFailureExceptions().stream().findFirst().orElse(null));
    } else if (ended.getFailureExceptions().isEmpty()) {
      done++;
      progress.notice((task.loads() ? "Loaded " : "Staged ") + what + ".");
    } else {
      progress.notice(
          "Gave up " + what + ". " + Jobs.unwrap(ended.getFailureExceptions().get(0)).getMessage());
    }
  }

  private Step step(Task task, Store store) {
    AbstractStep step;
    try {
      PreparedRun<?> prepared = prepared(task.assignment());
      step = task.loads() ? loadStep(prepared, task, store) : stageStep(prepared, task, store);
      step.registerStepExecutionListener(releasing(prepared.input()));
    } catch (Failure refusal) {
      Failure ours = Failure.ofSystem(refusal.problems().get(0), refusal);
      step =
          task.jobs()
              .step(task.request().getStepName())
              .tasklet(
                  (contribution, context) -> {
                    throw ours;
                  })
              .build();
    }
    step.registerStepExecutionListener(new Explainer(task.jobs()));
    return step;
  }

  private static StepExecutionListener releasing(RunInput<?> input) {
    return new StepExecutionListener() {
      @Override
      public @Nullable ExitStatus afterStep(StepExecution step) {
        input.release();
        return null;
      }
    };
  }

  private PreparedRun<?> prepared(Assignment assignment) {
    if (!assignment.version().equals(version)) {
      throw mismatch(
          "It runs mcfleet " + version + ", and the manager runs " + assignment.version() + ".",
          "Run the same version everywhere.");
    }
    return prepare.apply(assignment);
  }

  private <R> AbstractStep stageStep(PreparedRun<R> prepared, Task task, Store store) {
    InputDigest digest = InputDigest.of(prepared.input().files());
    checkSame(prepared, digest, task.run());
    prepared.input().consult(store.published());
    prepared.input().judgeAt(task.run().asOf());
    return new StageStep<>(prepared.input(), prepared.request(), progress)
        .partition(
            task.jobs(),
            task.seat().spool(task.run().id()),
            task.partition(),
            summary -> {
              digest.checkUnchanged();
              StepExecution step =
                  requireNonNull(StepSynchronizationManager.getContext()).getStepExecution();
              summary.putIn(step.getExecutionContext(), prepared.input());
              task.jobs().repository().updateExecutionContext(step);
            });
  }

  private AbstractStep loadStep(PreparedRun<?> prepared, Task task, Store store) {
    // Loading reads no input, so only the settings and the options have to be the manager's.
    List<String> hashes = List.of(task.run().request().inputSha256());
    checkSame(prepared, new InputDigest(prepared.input().files(), hashes, List.of()), task.run());
    AtomicLong loaded = new AtomicLong();
    return new PartitionLoad(
            prepared.request(),
            store.published().unmasked(),
            task.seat().partitions(task.run().id()),
            task.partition())
        .step(task.jobs(), documents -> progress.loaded(loaded.addAndGet(documents), -1));
  }

  private static void checkSame(PreparedRun<?> prepared, InputDigest digest, Run run) {
    if (!prepared.asRecorded(digest).resumeKey().equals(run.request().resumeKey())) {
      throw mismatch(
          "It sees other input or settings than the manager, at the same paths.",
          "Give every worker the same files.");
    }
  }

  private static Failure mismatch(String message, String remedy) {
    return Failure.ofSystem(JobProblem.WORKER_FAILED.error(message, remedy), null);
  }

  /**
   * Leaves the fault and its explanation in the step's context: its exit status holds a stack
   * trace.
   */
  private record Explainer(Jobs jobs) implements StepExecutionListener {
    @Override
    public @Nullable ExitStatus afterStep(StepExecution execution) {
      List<Throwable> failures = execution.getFailureExceptions();
      if (failures.isEmpty() || !(Jobs.unwrap(failures.get(0)) instanceof Failure failure)) {
        return null;
      }
      Position where = failure.problems().get(0).position();
      ExecutionContext context = execution.getExecutionContext();
      context.putString(RemotePartitions.FAULT, failure.fault().name());
      context.putString(
          RemotePartitions.REASON,
          (where.file().isEmpty() ? "" : where + ": ") + failure.getMessage());
      jobs.repository().updateExecutionContext(execution);
      return null;
    }
  }
}
