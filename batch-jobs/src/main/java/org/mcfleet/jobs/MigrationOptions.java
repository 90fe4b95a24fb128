package org.mcfleet.jobs;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Settings;
import org.mcfleet.readers.table.TableHints;

/**
 * How XML sources are to be understood, and what is to be written about them.
 *
 * @param settings the settings file, or null if there is none
 * @param sets the arguments of {@code --set}
 * @param strict whether a document that would be left behind is a reject
 */
public record MigrationOptions(
    @Nullable Settings settings,
    List<String> sets,
    @Nullable InputFile idMap,
    TableHints idMapHints,
    boolean spareDigit,
    @Nullable Path audit,
    @Nullable Path rejects,
    boolean strict) {

  /** Options that are not strict. */
  public MigrationOptions(
      @Nullable Settings settings,
      List<String> sets,
      @Nullable InputFile idMap,
      TableHints idMapHints,
      boolean spareDigit,
      @Nullable Path audit,
      @Nullable Path rejects) {
    this(settings, sets, idMap, idMapHints, spareDigit, audit, rejects, false);
  }
}
