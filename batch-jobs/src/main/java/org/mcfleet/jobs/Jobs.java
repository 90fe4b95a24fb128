package org.mcfleet.jobs;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.store.Schema;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobExecutionAlreadyRunningException;
import org.springframework.batch.core.launch.JobRestartException;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.repository.support.ResourcelessJobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.annotation.Isolation;

/** A job repository and its transactions, set up by hand: a command has no time for a container. */
final class Jobs {
  /** Where a concurrent step runs its processor. */
  static final AsyncTaskExecutor EVERY_CORE = everyCore();

  private final JobRepository repository;
  private final PlatformTransactionManager transactions;
  private final BrokenTransactions broken;

  private Jobs(
      JobRepository repository,
      PlatformTransactionManager transactions,
      BrokenTransactions broken) {
    this.repository = repository;
    this.transactions = transactions;
    this.broken = broken;
  }

  /** Spring Batch stops a job whose commit or rollback fails, and does not pass on why. */
  private static final class BrokenTransactions implements TransactionExecutionListener {
    final List<Throwable> failures = new ArrayList<>();

    @Override
    public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
      afterRollback(transaction, failure);
    }

    @Override
    public void afterRollback(TransactionExecution transaction, @Nullable Throwable failure) {
      if (failure != null) {
        failures.add(failure);
      }
    }
  }

  private static AsyncTaskExecutor everyCore() {
    ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
    executor.setCorePoolSize(Runtime.getRuntime().availableProcessors());
    executor.setThreadNamePrefix("mcfleet-processor-");
    executor.setDaemon(true);
    executor.initialize();
    return executor;
  }

  /** The JDBC repository on one connection, so that a chunk and its record commit together. */
  static Jobs on(Connection connection) {
    DataSource database = sharing(connection);
    DataSourceTransactionManager transactions = new DataSourceTransactionManager(database);
    BrokenTransactions broken = new BrokenTransactions();
    transactions.addListener(broken);
    JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
    factory.setDataSource(database);
    factory.setTablePrefix(Schema.PREFIX);
    factory.setTransactionManager(transactions);
    // The caller's lock keeps a job from being started twice.
    factory.setIsolationLevelForCreateEnum(Isolation.DEFAULT);
    try {
      factory.afterPropertiesSet();
      return new Jobs(requireNonNull(factory.getObject()), transactions, broken);
    } catch (Exception e) {
      throw new IllegalStateException("The job repository did not start", e);
    }
  }

  /** One connection as a data source, which never closes it. */
  static DataSource sharing(Connection connection) {
    return new SingleConnectionDataSource(connection, true);
  }

  /** A repository that keeps nothing, for one job that leaves no trace in any store. */
  static Jobs unrecorded() {
    return new Jobs(
        new ResourcelessJobRepository(),
        new ResourcelessTransactionManager(),
        new BrokenTransactions());
  }

  JobRepository repository() {
    return repository;
  }

  PlatformTransactionManager transactions() {
    return transactions;
  }

  /** A step that runs again in each attempt, and finds for itself what is left to do. */
  StepBuilder step(String name) {
    return new StepBuilder(name, repository).allowStartIfComplete(true);
  }

  /**
   * Runs a job to its end, as a restart if these parameters have been tried before, and throws what
   * made it fail. The caller holds a lock that proves any earlier attempt dead.
   */
  void run(Job job, JobParameters parameters) {
    TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
    operator.setJobRepository(repository);
    operator.setJobRegistry(new MapJobRegistry());
    JobExecution execution;
    try {
      operator.afterPropertiesSet();
      execution = start(operator, job, parameters);
    } catch (Exception e) {
      throw unwrap(e);
    }
    if (execution.getStatus() != BatchStatus.COMPLETED) {
      // In the order of the steps, so that a manager's account comes before its partitions'.
      List<Throwable> failures = new ArrayList<>();
      execution.getStepExecutions().stream()
          .sorted(Comparator.comparingLong(StepExecution::getId))
          .forEach(step -> failures.addAll(step.getFailureExceptions()));
      failures.addAll(execution.getFailureExceptions());
      throw reason(failures, execution.getStatus());
    }
  }

  /** Runs one partition of a step to its end, and throws what made it fail. */
  void run(Step step, StepExecution partition) throws JobInterruptedException {
    step.execute(partition);
    if (partition.getStatus() != BatchStatus.COMPLETED) {
      throw reason(partition.getFailureExceptions(), partition.getStatus());
    }
  }

  private RuntimeException reason(List<Throwable> failures, BatchStatus status) {
    return Stream.concat(broken.failures.stream(), failures.stream())
        .map(Jobs::unwrap)
        .min(Comparator.comparing(failure -> !(failure instanceof Failure)))
        .orElseGet(() -> new IllegalStateException("The job ended as " + status));
  }

  /** Marks an attempt that was cut off as failed. Its workers may still be committing chunks. */
  private void recover(TaskExecutorJobOperator operator, Job job, JobParameters parameters) {
    while (true) {
      JobExecution last = repository.getLastJobExecution(job.getName(), parameters);
      try {
        if (last != null && last.isRunning()) {
          operator.recover(last);
        }
        return;
      } catch (OptimisticLockingFailureException e) {
        // A worker's commit came in between. Look again.
      }
    }
  }

  private JobExecution start(TaskExecutorJobOperator operator, Job job, JobParameters parameters)
      throws JobExecutionException {
    recover(operator, job, parameters);
    try {
      return operator.start(job, parameters);
    } catch (JobRestartException | JobExecutionAlreadyRunningException e) {
      // Spring Batch will not restart after a commit whose fate it never learnt. The steps can
      // tell.
      return operator.start(
          job,
          new JobParametersBuilder(parameters)
              .addString("attempt", UUID.randomUUID().toString())
              .toJobParameters());
    }
  }

  /** Our own failure, where Spring Batch has wrapped one. */
  static RuntimeException unwrap(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof Failure || cause instanceof UncheckedIOException) {
        return (RuntimeException) cause;
      }
    }
    return thrown instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(thrown);
  }
}
