package org.mcfleet.jobs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.store.Seat;
import org.mcfleet.store.StoreLocation;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;

/**
 * The manager's side of staging by remote partitioning. While the workers stage, it reads the input
 * through to count it, and watches that somebody is at work.
 */
final class RemoteStage {
  static final String WORKER_STEP = "stage-partition";

  private static final long POLL_MILLIS = 200;

  private final RunRequest.Remote remote;
  private final StageStep<?> stage;
  private final StoreTarget target;

  RemoteStage(RunRequest.Remote remote, StageStep<?> stage, StoreTarget target) {
    this.remote = remote;
    this.stage = stage;
    this.target = target;
  }

  Step step() {
    return target
        .jobs()
        .step("stage")
        .partitioner(WORKER_STEP, RemoteStage::partitions)
        .partitionHandler(this::handle)
        .build();
  }

  private static Map<String, ExecutionContext> partitions(int count) {
    Map<String, ExecutionContext> contexts = new TreeMap<>();
    for (int index = 0; index < count; index++) {
      contexts.put(Integer.toString(index), new Partition(index, count).toContext());
    }
    return contexts;
  }

  private Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution manager)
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
    handler.setStepName(WORKER_STEP);
    handler.setGridSize(remote.partitions());
    handler.setMessagingOperations(channel.sender());
    handler.setJobRepository(target.jobs().repository());
    handler.setPollInterval(POLL_MILLIS);
    handler.afterPropertiesSet();

    CountDownLatch ended = new CountDownLatch(1);
    CompletableFuture<List<Integer>> ends =
        CompletableFuture.supplyAsync(
            () -> stage.skim(remote.partitions()), RemoteStage::inBackground);
    CompletableFuture<Void> watch =
        CompletableFuture.runAsync(
            () -> watch(manager.getJobExecution().getId(), ended), RemoteStage::inBackground);
    Collection<StepExecution> partitions;
    try {
      partitions = handler.handle(splitter, manager);
    } finally {
      ended.countDown();
      CompletableFuture.allOf(ends, watch).exceptionally(failure -> null).join();
    }
    // A fault in the input stops the workers too, and is best told from here.
    List<Integer> expected = ends.join();
    watch.join();
    partitions.forEach(RemoteStage::checkEnded);
    for (int index = 0; index < expected.size(); index++) {
      if (target.spool().end(index) != expected.get(index)) {
        throw new IllegalStateException(
            "Partition "
                + index
                + " is staged to "
                + target.spool().end(index)
                + ", not "
                + expected.get(index));
      }
    }
    return partitions;
  }

  private static void checkEnded(StepExecution partition) {
    if (partition.getStatus() != BatchStatus.COMPLETED) {
      ExitStatus exit = partition.getExitStatus();
      Problem problem =
          JobProblem.WORKER_FAILED.error(
              "A worker could not do "
                  + Partition.of(partition.getExecutionContext())
                  + ". "
                  + exit.getExitDescription().lines().findFirst().orElse(""),
              "");
      Failure.Fault fault =
          Stream.of(Failure.Fault.values())
              .filter(known -> known.name().equals(exit.getExitCode()))
              .findFirst()
              .orElse(Failure.Fault.SYSTEM);
      throw new Failure(fault, List.of(problem), null);
    }
  }

  /** Fails the partitions, which ends the wait for them, once nobody has worked for too long. */
  private void watch(long jobExecution, CountDownLatch ended) {
    try (Seat seat = target.store().seat()) {
      long idleSince = System.nanoTime();
      while (!ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (seat.anyPartitionHeld()) {
          idleSince = System.nanoTime();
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

  private static boolean giveUp(JobRepository repository, long jobExecution) {
    List<StepExecution> waiting =
        requireNonNull(repository.getJobExecution(jobExecution)).getStepExecutions().stream()
            .filter(
                step -> step.getStepName().startsWith(WORKER_STEP) && step.getStatus().isRunning())
            .toList();
    for (StepExecution step : waiting) {
      step.setStatus(BatchStatus.FAILED);
      repository.update(step);
    }
    return !waiting.isEmpty();
  }

  private static void inBackground(Runnable work) {
    new Thread(work, "mcfleet-manager").start();
  }
}
