package org.mcfleet.jobs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.internal.RunControl;
import org.mcfleet.model.Counts;
import org.mcfleet.model.internal.CountOrShare;
import org.mcfleet.planner.ChangeCauses;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.internal.reviewing.ChangeLimit;
import org.mcfleet.planner.internal.reviewing.Review;
import org.mcfleet.planner.internal.saving.PlanHeader;
import org.mcfleet.planner.internal.saving.SavedPlan;
import org.mcfleet.planner.internal.saving.StoreMark;
import org.mcfleet.store.internal.blocks.BlockChanges;

/**
 * What stands between a run's last document and its publishing. Only then are its changes known.
 */
final class Approval implements AutoCloseable {
  private final RunRequest request;
  private final RunControl control;
  private final Target target;
  private final Optional<SavedPlan> applied;
  private final JobScoped<Review> review;
  private List<ChangeCauses.Cause> causes = List.of();

  Approval(RunRequest request, Target target, Optional<SavedPlan> applied) {
    this.request = request;
    this.control = request.control();
    this.target = target;
    this.applied = applied;
    this.review =
        new JobScoped<>(() -> new Review(target.published(), request.explain(), control.changes()));
  }

  /** What has to see each change, unless nothing needs that. */
  @Nullable Review review() {
    boolean isNeeded =
        request.explain()
            || applied.isPresent()
            || control.changes() != null
            || control.plan() != null;
    return isNeeded ? review.get() : null;
  }

  /** Throws what refuses the run, and otherwise saves its plan if that was asked for. */
  void decide(Plan plan, Counts counts, Instant asOf) {
    Review needed = review();
    if (needed != null) {
      plan.forEachRowChange(needed::take);
    }
    BlockChanges blocks = plan.blockChanges();
    String digest = blocks.digestWith(review.get().digest());
    applied.ifPresent(saved -> saved.checkDigest(digest));
    review.get().take(blocks, request.intent().fleet());
    causes = review.get().causes();
    review.get().keepList();
    CountOrShare limit = control.maxChanges();
    if (limit != null) {
      // A device that an overlay blocks loses its document as surely as one that is pruned.
      long deleted = counts.deleted() + blocks.added().size();
      ChangeLimit.check(
          limit,
          new Counts(0, 0, 0, counts.updated(), 0, deleted),
          request.intent().fleet(),
          target.published());
    }
    RunControl.PlanTarget saving = control.plan();
    if (saving != null) {
      PlanHeader header =
          new PlanHeader(
              StoreMark.of(request.store(), target.published()),
              request.intent(),
              counts.read(),
              asOf,
              request.chunkSize(),
              control.note(),
              digest);
      SavedPlan.save(saving.file(), saving.build(), header, plan, target.spool().chunks());
    }
  }

  /** Those of the run's changes, even if there are too many, once it has been decided on. */
  List<ChangeCauses.Cause> causes() {
    return causes;
  }

  @Override
  public void close() {
    review.ifMade().ifPresent(Review::close);
  }
}
