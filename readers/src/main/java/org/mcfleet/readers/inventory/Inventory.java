package org.mcfleet.readers.inventory;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.readers.table.TableHints;
import org.mcfleet.readers.table.Vocabulary;
import org.mcfleet.readers.table.internal.Rows;
import org.mcfleet.readers.table.internal.Tables;

/** A fleet's tables and what they are to be read with. Thread-safe. */
public final class Inventory {
  private final List<InputFile> files;
  private final Vocabulary vocabulary = new InventoryVocabulary();
  private final Entries entries;
  private final ColumnMappings mappings;
  private final TableHints hints;
  private final Domain domain;
  private final Supplier<Rows> source;
  private final Instant asOf;

  /**
   * Reads no file yet. Bad defaults, profiles, overlays or column mappings are a {@link Failure} of
   * usage.
   */
  public Inventory(List<InputFile> files, Settings settings, InventoryOptions options) {
    this.files = List.copyOf(files);
    domain = settings.domain();
    asOf = Objects.requireNonNullElseGet(options.at(), Instant::now).truncatedTo(ChronoUnit.MICROS);
    entries = new Entries(settings, options);
    mappings = new ColumnMappings(vocabulary, settings, options);
    hints = entries.overlays().addTo(mappings.addTo(options.hints()));
    List<Problem> errors =
        Stream.concat(entries.settingsProblems().stream(), mappings.errors().stream())
            .filter(Problem::isError)
            .toList();
    if (!errors.isEmpty()) {
      throw Failure.ofUsage(errors);
    }
    source = tables()::open;
  }

  private Inventory(Inventory plain, Supplier<Rows> source) {
    files = plain.files;
    domain = plain.domain;
    entries = plain.entries;
    mappings = plain.mappings;
    hints = plain.hints;
    asOf = plain.asOf;
    this.source = source;
  }

  /** Its own tables. */
  public Tables tables() {
    return new Tables(files, vocabulary, hints);
  }

  /** The same inventory, with its rows as they come out of a join. */
  public Inventory readFrom(Supplier<Rows> joined) {
    return new Inventory(this, joined);
  }

  /** The time by which it judges overlays: that of its options, or else when it was made. */
  public Instant asOf() {
    return asOf;
  }

  /** Starts from the first row. Each opening gives the same rows in the same order. */
  public InventoryRows open() {
    return open(asOf);
  }

  /** The same, under the overlays that are in force at another time. */
  public InventoryRows open(Instant time) {
    return new InventoryRows(source.get(), entries, mappings, time);
  }

  /**
   * Reads the inventory for users who are about to be lost although their rows hold them, in a
   * column that is passed over. Gives an error for each such column.
   *
   * @param lostUser asked once for each row, by its number from 0: the user that its device loses
   */
  public List<Problem> misplacedUsers(IntFunction<@Nullable String> lostUser) {
    try (Rows rows = source.get()) {
      return MisplacedUsers.in(rows, lostUser, new Addresses(domain));
    }
  }
}
