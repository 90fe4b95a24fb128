package org.mcfleet.jobs.internal;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.RunInput;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.Staging;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.explaining.OverlayState;
import org.mcfleet.planner.internal.explaining.RowCounts;
import org.mcfleet.planner.internal.saving.SavedPlan;

/** A saved plan as a run's input. Its records are staged already, so there are none to read. */
public final class PlanInput implements RunInput<Object> {
  private final SavedPlan saved;
  private List<OverlayState> overlays = List.of();
  private List<RowCounts> rowCounts = List.of();

  public PlanInput(SavedPlan saved) {
    this.saved = saved;
  }

  public SavedPlan saved() {
    return saved;
  }

  /** What becomes of each overlay, once the run has been checked. */
  public List<OverlayState> overlays() {
    return overlays;
  }

  /** What becomes of the users' and groups' rows, once the run has been checked. */
  public List<RowCounts> rowCounts() {
    return rowCounts;
  }

  @Override
  public String command() {
    return "apply";
  }

  @Override
  public List<InputFile> files() {
    return List.of(saved.source());
  }

  @Override
  public Fingerprint options() {
    return Fingerprint.of(saved.header().digest());
  }

  @Override
  public Instant asOf() {
    return saved.header().asOf();
  }

  @Override
  public Reading<Object> open() {
    return new Reading<>() {
      @Override
      public @Nullable Object next() {
        return null;
      }

      @Override
      public double progress() {
        return 1;
      }

      @Override
      public List<Problem> warnings() {
        return List.of();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public int bytes(Object record) {
    return 0;
  }

  @Override
  public void stage(Object record, Staging staging) {
    throw new IllegalStateException("A plan has no record to stage");
  }

  @Override
  public void review(Plan plan) {
    rowCounts =
        plan.rowCounts().stream()
            .filter(counts -> saved.header().intent().hasTable(counts.table()))
            .toList();
    if (saved.header().intent().generates()) {
      overlays = plan.reviewOverlays(asOf());
    }
  }

  @Override
  public void account(Supplier<Cursor<Verdict>> verdicts) {}
}
