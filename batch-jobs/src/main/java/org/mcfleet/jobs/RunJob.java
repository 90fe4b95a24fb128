package org.mcfleet.jobs;

import java.io.IOException;
import java.util.Optional;
import org.mcfleet.jobs.internal.PlanInput;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problems;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.run.InputDigest;
import org.mcfleet.planner.internal.run.RunRules;
import org.mcfleet.planner.internal.saving.SavedPlan;
import org.mcfleet.planner.sort.Pages;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * One attempt at the job behind {@code provision}, {@code migrate} and {@code apply}: stage, check,
 * load, publish.
 */
final class RunJob<R> implements AutoCloseable {
  private static final String REFUSED = "REFUSED";

  private final RunRequest request;
  private final RunInput<R> input;
  private final InputDigest digest;
  private final Target target;
  private final RunProgress progress;
  private final StageStep<R> stage;
  private final JobScoped<Plan> plan;
  private final Optional<SavedPlan> applied;
  private final Approval approval;
  private final LoadStep load;
  private final Problems problems = new Problems();
  private Optional<RunReport> accepted = Optional.empty();

  RunJob(
      RunRequest request,
      RunInput<R> input,
      InputDigest digest,
      Target target,
      RunProgress progress) {
    this.request = request;
    this.input = input;
    this.digest = digest;
    this.target = target;
    this.progress = progress;
    this.stage = new StageStep<>(input, request, progress);
    this.applied = input instanceof PlanInput given ? Optional.of(given.saved()) : Optional.empty();
    this.plan = new JobScoped<>(this::makePlan);
    this.approval = new Approval(request, target, applied);
    this.load = new LoadStep(request, target, plan, approval, progress);
  }

  private Plan makePlan() {
    return applied.isPresent()
        ? applied.get().replan(target.published())
        : new Plan(request.intent(), target.published(), target.spool()::chunks, stage.read());
  }

  private Job job() {
    Step check = task("check", this::check);
    return new JobBuilder(input.command(), target.jobs().repository())
        .start(stageStep())
        .next(check)
        .on(REFUSED)
        .end()
        .from(check)
        .on(ExitStatus.COMPLETED.getExitCode())
        .to(load)
        .next(task("publish", contribution -> publish()))
        .from(check)
        .on("*")
        .fail()
        .end()
        .build();
  }

  private Step stageStep() {
    return request.workers().isPresent() && target instanceof StoreTarget inStore
        ? stage.byWorkers(request.workers().get(), inStore)
        : stage.whole(target.jobs(), target.spool());
  }

  /** Runs the job. Unless the store, the disk or the network fails, that ends the run. */
  RunReport run() {
    try {
      digest.check(request.manifest().sha256());
      target
          .jobs()
          .run(
              job(),
              new JobParametersBuilder()
                  .addLong("run", (long) target.run().orElse(0))
                  .toJobParameters());
    } catch (Failure failure) {
      if (failure.fault() == Failure.Fault.SYSTEM) {
        throw failure;
      } else if (failure.fault() == Failure.Fault.USAGE) {
        target.refuse(Counts.NONE);
        throw failure;
      }
      failure.problems().forEach(problems::add);
    } catch (Pages.DamagedPage damage) {
      target.refuse(Counts.NONE);
      throw damage;
    }
    return accepted.orElseGet(this::refuse);
  }

  private RunReport refuse() {
    Counts counts =
        plan.ifMade()
            .map(Plan::recordCounts)
            .orElseGet(() -> new Counts(stage.read(), 0, 0, 0, 0, 0));
    target.refuse(counts);
    return new RunReport(
        target.run(), false, counts, 0, target.isResumed(), problems, approval.causes());
  }

  /** The report, from just before the run is published. */
  Optional<RunReport> accepted() {
    return accepted;
  }

  private void check(StepContribution contribution) throws IOException {
    progress.checking();
    Plan checked = plan.get();
    input.review(checked);
    stage.warnings().forEach(problems::add);
    try (Cursor<Verdict> verdicts = checked.verdicts()) {
      verdicts.forEach(verdict -> verdict.problems().forEach(problems::add));
    }
    input.account(checked::verdicts);
    digest.checkUnchanged();
    RunRules.checkRecordCount(request.manifest().records(), stage.read());
    if (!checked.mayPublish()) {
      applied.ifPresent(saved -> saved.stale().problems().forEach(problems::add));
      contribution.setExitStatus(new ExitStatus(REFUSED));
    } else {
      load.prepare();
    }
  }

  private void publish() {
    Counts counts = load.counts();
    approval.decide(plan.get(), counts, input.asOf());
    accepted =
        Optional.of(
            new RunReport(
                target.run(),
                true,
                counts,
                plan.get().absent(),
                target.isResumed(),
                problems,
                approval.causes()));
    target.changeBlocks(plan.get().blockChanges());
    target.publish(request.intent(), counts);
  }

  private interface Task {
    void run(StepContribution contribution) throws IOException;
  }

  /** A step outside any transaction: checking writes nothing, and publishing has its own. */
  private Step task(String name, Task task) {
    return target
        .jobs()
        .step(name)
        .tasklet(
            (contribution, context) -> {
              task.run(contribution);
              return RepeatStatus.FINISHED;
            })
        .build();
  }

  @Override
  public void close() {
    try (approval) {
      plan.ifMade().ifPresent(Plan::close);
    }
  }
}
