package org.mcfleet.jobs;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.internal.RejectsFile;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.Staging;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.explaining.OverlayState;
import org.mcfleet.planner.internal.joining.JoinedTable;
import org.mcfleet.planner.internal.joining.Joins;
import org.mcfleet.readers.inventory.Inventory;
import org.mcfleet.readers.inventory.InventoryOptions;
import org.mcfleet.readers.inventory.InventoryRow;
import org.mcfleet.readers.inventory.InventoryRows;
import org.mcfleet.readers.inventory.internal.ResolvedRow;
import org.mcfleet.readers.table.DetectedTable;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.documents.FleetDocuments;
import org.mcfleet.xcap.internal.Reading;

/** Inventories as a run's input. */
public final class InventoryInput implements RunInput<InventoryRow> {

  private final List<InputFile> files;
  private final InventoryOptions options;
  private final Joins joins;
  private final Inventory inventory;
  private final FleetDocuments documents;
  private final @Nullable Validator operatorsSchema;
  private final @Nullable Path rejects;
  private volatile List<DetectedTable> detected = List.of();
  private volatile List<OverlayState> overlays = List.of();
  private volatile Instant asOf;

  /**
   * Reads no file yet.
   *
   * @param operatorsSchema if there is one, it may refuse a good row's document, so each is written
   *     and validated as the row is read, in time to reject it
   * @param rejects where the rejected rows go, if anywhere
   */
  public InventoryInput(
      List<InputFile> files,
      Settings settings,
      InventoryOptions options,
      @Nullable Validator operatorsSchema,
      @Nullable Path rejects) {
    this(files, settings, options, operatorsSchema, rejects, List.of(), false);
  }

  /**
   * For mcfleet's own commands: the same, with tables joined to it.
   *
   * @param force whether those may leave any number of devices with no user
   */
  public InventoryInput(
      List<InputFile> files,
      Settings settings,
      InventoryOptions options,
      @Nullable Validator operatorsSchema,
      @Nullable Path rejects,
      List<JoinedTable> joined,
      boolean force) {
    this.options = options;
    this.joins = new Joins(new Inventory(files, settings, options), joined, options, force);
    this.inventory = joins.inventory();
    this.files = Stream.concat(files.stream(), joins.files().stream()).toList();
    this.documents = new FleetDocuments(settings);
    this.operatorsSchema = operatorsSchema;
    this.rejects = rejects;
    this.asOf = inventory.asOf();
  }

  /** How each table was read, once the run has read them. */
  public List<DetectedTable> detected() {
    return detected;
  }

  /** For mcfleet's own summary: what becomes of each overlay, once the run has been checked. */
  public List<OverlayState> overlays() {
    return overlays;
  }

  @Override
  public Instant asOf() {
    return asOf;
  }

  @Override
  public void judgeAt(Instant time) {
    asOf = time;
  }

  /** Takes over what a worker has detected. */
  void setDetected(List<DetectedTable> tables) {
    detected = tables;
  }

  @Override
  public String command() {
    return "provision";
  }

  @Override
  public List<InputFile> files() {
    return files;
  }

  @Override
  public Fingerprint options() {
    return Fingerprint.of(options + joins.keys());
  }

  @Override
  public Reading<InventoryRow> open() {
    InventoryRows rows = inventory.open(asOf);
    return new Reading<>() {
      @Override
      public @Nullable InventoryRow next() {
        return rows.next();
      }

      @Override
      public double progress() {
        return rows.progress();
      }

      @Override
      public List<Problem> warnings() {
        return rows.problems();
      }

      @Override
      public void close() {
        detected = rows.detected();
        rows.close();
      }
    };
  }

  @Override
  public int bytes(InventoryRow row) {
    return row.size();
  }

  @Override
  public void stage(InventoryRow row, Staging staging) {
    ResolvedRow resolved = row.resolveWithSources();
    staging.row(checked(resolved.outcome()), row.isUnterminated(), resolved.sources().cells());
  }

  private Outcome<InventoryEntry> checked(Outcome<InventoryEntry> outcome) {
    InventoryEntry entry = outcome.value();
    if (entry == null
        || operatorsSchema == null
        || documents.withholds(
            DocumentKind.UE_CONFIG,
            entry.settings().groups().stream().map(DeviceSettings.Group::uri).toList())) {
      return outcome;
    }
    List<Problem> errors =
        operatorsSchema
            .validate(documents.ueConfig(entry).bytes(), outcome.position())
            .problems()
            .stream()
            .filter(Problem::isError)
            .map(error -> error.at(outcome.position()))
            .toList();
    return errors.isEmpty()
        ? outcome
        : new Outcome<>(outcome.position(), null, outcome.subjects(), errors);
  }

  @Override
  public void review(Plan plan) {
    plan.checkColumnsOf(inventory);
    plan.checkJoins(joins);
    overlays = plan.reviewOverlays(asOf);
  }

  @Override
  public void account(Supplier<Cursor<Verdict>> verdicts) {
    if (rejects == null) {
      return;
    }
    joins.writeRejects(verdicts);
    try (InventoryRows rows = inventory.open(asOf)) {
      new RejectsFile<>(rejects, "imei", InventoryRow::header, InventoryRow::cells)
          .write(rows::next, 0, verdicts);
    }
  }

  @Override
  public void release() {
    joins.close();
  }
}
