package org.mcfleet.jobs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.store.Seat;
import org.mcfleet.store.StoreLocation;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;

/**
 * The manager's side of remote partitioning: it hands a step's partitions to workers, and watches
 * that somebody is at work.
 */
final class RemotePartitions {
  /** The keys under which a worker says why a partition failed. */
  static final String FAULT = "fault";

  static final String REASON = "reason";

  private static final long POLL_MILLIS = 200;

  private final RunRequest.Remote remote;
  private final StoreTarget target;
  private final String workerStep;

  RemotePartitions(RunRequest.Remote remote, StoreTarget target, String workerStep) {
    this.remote = remote;
    this.target = target;
    this.workerStep = workerStep;
  }

  /**
   * Returns the partitions in order, once all are complete.
   *
   * @param meanwhile is called now and then on another thread, with that thread's connection
   * @param retrace goes over a partition in which a worker found the data at fault. It throws the
   *     fault whole, as a local run would.
   */
  List<StepExecution> handle(
      StepExecutionSplitter splitter,
      StepExecution manager,
      Consumer<Seat> meanwhile,
      Consumer<Partition> retrace)
      throws Exception {
    new Assignment(
            target.open().id(),
            remote.version(),
            Path.of("").toAbsolutePath(),
            remote.commandLine())
        .putIn(manager.getJobExecution().getExecutionContext());
    target.jobs().repository().updateExecutionContext(manager.getJobExecution());
    PartitionChannel channel = new PartitionChannel(Jobs.sharing(target.connection()));
    channel.drain();
    MessageChannelPartitionHandler handler = new MessageChannelPartitionHandler();
    handler.setStepName(workerStep);
    handler.setGridSize(remote.partitions());
    handler.setMessagingOperations(channel.sender());
    handler.setJobRepository(target.jobs().repository());
    handler.setPollInterval(POLL_MILLIS);
    handler.afterPropertiesSet();

    CountDownLatch ended = new CountDownLatch(1);
    CompletableFuture<Void> watch =
        CompletableFuture.runAsync(
            () -> watch(manager.getJobExecution().getId(), ended, meanwhile),
            work -> new Thread(work, "mcfleet-manager").start());
    List<StepExecution> partitions;
    try {
      partitions = new ArrayList<>(handler.handle(splitter, manager));
    } finally {
      ended.countDown();
      watch.exceptionally(failure -> null).join();
    }
    watch.join();
    partitions.sort(Comparator.comparingInt(it -> Partition.of(it.getExecutionContext()).index()));
    for (StepExecution partition : partitions) {
      checkEnded(partition, retrace);
    }
    return partitions;
  }

  private void checkEnded(StepExecution partition, Consumer<Partition> retrace)
      throws InterruptedException {
    if (partition.getStatus() != BatchStatus.COMPLETED) {
      StepExecution failed = explained(partition);
      ExecutionContext context = failed.getExecutionContext();
      String thrown = failed.getExitStatus().getExitDescription().lines().findFirst().orElse("");
      Problem problem =
          JobProblem.WORKER_FAILED.error(
              "A worker could not do "
                  + Partition.of(context)
                  + ". "
                  + context.getString(REASON, thrown),
              "");
      Failure.Fault fault =
          Failure.Fault.valueOf(context.getString(FAULT, Failure.Fault.SYSTEM.name()));
      if (fault != Failure.Fault.SYSTEM) {
        retrace.accept(Partition.of(context));
      }
      throw new Failure(fault, List.of(problem), null);
    }
  }

  /** A worker may say why it failed only after its step is marked so, but before it lets go. */
  private StepExecution explained(StepExecution failed) throws InterruptedException {
    int index = Partition.of(failed.getExecutionContext()).index();
    long since = System.nanoTime();
    try (Seat seat = target.store().seat()) {
      while (seat.tryHold(index).isEmpty()
          && System.nanoTime() - since < remote.patience().toNanos()) {
        Thread.sleep(POLL_MILLIS);
      }
    }
    return requireNonNull(target.jobs().repository().getStepExecution(failed.getId()));
  }

  /** Fails the partitions, which ends the wait for them, once nobody has worked for too long. */
  private void watch(long jobExecution, CountDownLatch ended, Consumer<Seat> meanwhile) {
    try (Seat seat = target.store().seat()) {
      long idleSince = System.nanoTime();
      while (!ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (seat.anyPartitionHeld()) {
          idleSince = System.nanoTime();
          meanwhile.accept(seat);
        } else if (System.nanoTime() - idleSince > remote.patience().toNanos()
            && giveUp(Jobs.on(seat.connection()).repository(), jobExecution)) {
          throw Failure.ofSystem(
              JobProblem.NO_WORKER.error(
                  "No worker has taken a partition for " + remote.patience().toSeconds() + " s.",
                  "Start mcfleet worker with the same --store, and run this again: it goes on where it was."),
              null);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      if (StoreLocation.isPassing(e)) {
        dropConnection(e);
      }
      throw e;
    }
  }

  /** With nobody watching, the wait might never end. This ends it, and the run is tried again. */
  private void dropConnection(RuntimeException reason) {
    try {
      target.connection().abort(Runnable::run);
    } catch (SQLException e) {
      reason.addSuppressed(e);
    }
  }

  private boolean giveUp(JobRepository repository, long jobExecution) {
    List<StepExecution> waiting =
        requireNonNull(repository.getJobExecution(jobExecution)).getStepExecutions().stream()
            .filter(
                step -> step.getStepName().startsWith(workerStep) && step.getStatus().isRunning())
            .toList();
    for (StepExecution step : waiting) {
      step.setStatus(BatchStatus.FAILED);
      repository.update(step);
    }
    return !waiting.isEmpty();
  }
}
