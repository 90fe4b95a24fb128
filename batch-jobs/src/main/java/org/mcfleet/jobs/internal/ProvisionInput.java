package org.mcfleet.jobs.internal;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.InventoryInput;
import org.mcfleet.jobs.RunInput;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.Staging;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.explaining.OverlayState;
import org.mcfleet.planner.internal.explaining.RowCounts;
import org.mcfleet.planner.internal.run.StoredGroups;
import org.mcfleet.readers.inventory.InventoryOptions;
import org.mcfleet.readers.inventory.InventorySettings;
import org.mcfleet.readers.people.internal.GroupList;
import org.mcfleet.readers.people.internal.TableMappings;
import org.mcfleet.readers.people.internal.UsersTable;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.readers.table.DetectedTable;
import org.mcfleet.store.Published;

/**
 * All the tables of one {@code provision}, any of which may be absent. Its records are the
 * inventory's rows, then the users', and then the groups'.
 */
public final class ProvisionInput implements RunInput<ProvisionInput.Row> {
  private final Intent intent;
  private final Tables tables;
  private final InventoryOptions options;
  private volatile Instant asOf;
  private volatile @Nullable InventoryInput inventory;
  private volatile List<KeptRows> kept = List.of();
  private volatile Map<String, Set<DocumentKind.Service>> groupServices = Map.of();
  private volatile List<DetectedTable> detected = List.of();
  private volatile List<RowCounts> rowCounts = List.of();
  private volatile long read;

  /** A row of any table, not yet understood. */
  public record Row(int bytes, Consumer<Staging> stage) {}

  /** Finds what is wrong with the options and the settings, as far as that needs no store. */
  public ProvisionInput(Intent intent, Tables tables) {
    this.intent = intent;
    this.tables = tables;
    this.asOf =
        Objects.requireNonNullElseGet(tables.options().at(), Instant::now)
            .truncatedTo(ChronoUnit.MICROS);
    this.options =
        TableMappings.forInventory(
            tables.options(),
            intent.settings(),
            tables.hasInventory(),
            List.of(tables.users(intent), tables.groups(intent)));
    try {
      use(intent.settings());
    } catch (Failure unlisted) {
      if (!GroupList.mayMend(unlisted.problems())) {
        throw unlisted;
      }
    }
  }

  @Override
  public void consult(Published fleet) {
    List<GroupRow> stored = StoredGroups.in(fleet);
    if (stored.isEmpty()
        && inventory != null
        && tables.users().isEmpty()
        && tables.groups().isEmpty()) {
      return;
    }
    boolean prunes = intent.prune() != Intent.Prune.NO;
    GroupList groups =
        new GroupList(intent.settings(), intent.fleet(), tables.groups(intent), stored, prunes);
    groupServices = groups.services();
    use(groups.settings());

    // With no settings of its own, a run's profiles and groups are written from the stored ones.
    String text =
        intent.hasSettingsFile() || tables.users().isEmpty()
            ? null
            : fleet.settings().get(intent.fleet());
    Settings ofUsers =
        text == null
            ? groups.settings()
            : new GroupList(
                    SettingsFile.parseKept("the stored settings", text),
                    intent.fleet(),
                    tables.groups(intent),
                    stored,
                    prunes)
                .settings();
    kept =
        Stream.of(
                new KeptRows(tables.users(intent), new UsersTable(ofUsers), tables.usersRejects()),
                new KeptRows(tables.groups(intent), groups, tables.groupsRejects()))
            .filter(rows -> rows.files().isGiven())
            .toList();
  }

  private void use(Settings settings) {
    release();
    if (tables.hasInventory()) {
      InventoryInput made = tables.inventory(settings, options);
      made.judgeAt(asOf);
      inventory = made;
    } else {
      List<Problem> errors = InventorySettings.errorsIn(settings);
      if (!errors.isEmpty()) {
        throw Failure.ofUsage(errors);
      }
    }
  }

  /** How each table was read, once the run has read them. */
  public List<DetectedTable> detected() {
    return detected;
  }

  /** Takes over what a worker has detected. */
  public void setDetected(List<DetectedTable> all) {
    detected = all;
  }

  /** What becomes of each overlay, once the run has been checked. */
  public List<OverlayState> overlays() {
    return inventory().flatMap(it -> it.overlays().stream()).toList();
  }

  /** What becomes of the rows of each table that was given, likewise. */
  public List<RowCounts> rowCounts() {
    return rowCounts;
  }

  @Override
  public String command() {
    return "provision";
  }

  @Override
  public List<InputFile> files() {
    return tables.files();
  }

  @Override
  public Fingerprint options() {
    return Fingerprint.of(options.toString(), tables.arrangement());
  }

  @Override
  public Instant asOf() {
    return asOf;
  }

  @Override
  public void judgeAt(Instant time) {
    asOf = time;
    inventory().forEach(it -> it.judgeAt(time));
  }

  @Override
  public Reading<Row> open() {
    List<DetectedTable> found = new ArrayList<>();
    List<Supplier<Reading<Row>>> parts = new ArrayList<>();
    inventory().forEach(it -> parts.add(() -> open(it, found::addAll)));
    kept.forEach(rows -> parts.add(() -> rows.open(found::addAll)));
    return new InTurn<>(parts, () -> detected = List.copyOf(found));
  }

  private Reading<Row> open(InventoryInput devices, Consumer<List<DetectedTable>> onClose) {
    return InTurn.mapped(
        devices.open(),
        row -> new Row(devices.bytes(row), staging -> devices.stage(row, staging)),
        () -> onClose.accept(devices.detected()));
  }

  @Override
  public int bytes(Row row) {
    return row.bytes();
  }

  @Override
  public void stage(Row row, Staging staging) {
    staging.useGroupServices(groupServices);
    row.stage().accept(staging);
  }

  @Override
  public void review(Plan plan) {
    inventory().forEach(it -> it.review(plan));
    if (!tables.force()) {
      plan.checkColumnsOfTables();
    }
    read = plan.recordCounts().read();
    rowCounts =
        plan.rowCounts().stream().filter(counts -> intent.hasTable(counts.table())).toList();
  }

  @Override
  public void account(Supplier<Cursor<Verdict>> verdicts) throws IOException {
    inventory().forEach(it -> it.account(verdicts));
    long end = read;
    for (int i = kept.size() - 1; i >= 0; i--) {
      end = kept.get(i).writeRejects(verdicts, end);
    }
  }

  @Override
  public void release() {
    inventory().forEach(InventoryInput::release);
  }

  private Stream<InventoryInput> inventory() {
    return Stream.ofNullable(inventory);
  }
}
