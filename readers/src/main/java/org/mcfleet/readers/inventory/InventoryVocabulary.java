package org.mcfleet.readers.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Spelling;
import org.mcfleet.readers.table.ColumnType;
import org.mcfleet.readers.table.NamedColumns;
import org.mcfleet.readers.table.Vocabulary;

/** The headers of an inventory: its {@link Column}s, and groups in numbered columns. */
final class InventoryVocabulary implements Vocabulary {
  static final String GROUP_PREFIX = "group_";
  static final String PRIORITY_PREFIX = "priority_";

  private static final Pattern NUMBERED = Pattern.compile("(\\D+)(\\d{1,4})(\\D*)");
  private static final Pattern COUNTER = Pattern.compile("n[\\dol]{1,3}");

  /** Beside a TAC, passing over one of these would widen a few devices to their whole model. */
  private static final Pattern SERIAL =
      Pattern.compile(".*(?:serial|snr|range).*|sn|from|to|start|end|low|high|first|last");

  private final NamedColumns named =
      new NamedColumns(
          Arrays.stream(Column.values()).collect(Collectors.toMap(Column::label, Column::aliases)),
          Stream.of(Column.IMEI, Column.IMEI_FROM, Column.TAC, Column.INSTANCE_ID)
              .map(Column::label)
              .toList());

  @Override
  public @Nullable String columnOf(String key) {
    String column = named.columnOf(key);
    if (column != null) {
      return column;
    }
    Matcher numbered = NUMBERED.matcher(key);
    return numbered.matches() ? number(named.columnOf(stem(numbered)), numbered) : null;
  }

  @Override
  public @Nullable String meantBy(String key, Set<String> found) {
    if (COUNTER.matcher(key).matches()) {
      return Stream.of(Column.N10, Column.N4, Column.N5)
          .map(Column::label)
          .filter(counter -> !found.contains(counter) && !key.equals("no"))
          .filter(counter -> Spelling.slips(key, counter) == 1)
          .findFirst()
          .orElse(null);
    }
    if (hasWholeModelsAlone(found) && SERIAL.matcher(key).matches()) {
      return "snr, snr_from or snr_to";
    }
    Matcher numbered = NUMBERED.matcher(key);
    String meant =
        numbered.matches() ? number(named.meantBy(stem(numbered), Set.of()), numbered) : null;
    meant = meant != null ? meant : named.meantBy(key, found);
    // With no TAC, "Serial no" is the maker's number, and no slip of "Serial to".
    boolean ofSerials = meant != null && meant.startsWith(Column.SNR.label());
    return ofSerials && !found.contains(Column.TAC.label()) ? null : meant;
  }

  @Override
  public ColumnType typeOf(String column) {
    if (column.equals(Column.NAME.label())) {
      return ColumnType.TEXT;
    }
    boolean names =
        column.startsWith(GROUP_PREFIX)
            || Stream.of(Column.USER, Column.PROFILE, Column.GROUPS, Column.RELAY_GROUPS)
                .anyMatch(named -> named.label().equals(column));
    return names ? ColumnType.IDENTITY : ColumnType.VALUE;
  }

  @Override
  public List<String> keyColumns() {
    return named.keyColumns();
  }

  @Override
  public String bareColumn() {
    return Column.IMEI.label();
  }

  private static boolean hasWholeModelsAlone(Set<String> found) {
    return found.contains(Column.TAC.label())
        && Stream.of(Column.SNR, Column.SNR_FROM, Column.SNR_TO)
            .noneMatch(column -> found.contains(column.label()));
  }

  private static String stem(Matcher numbered) {
    return numbered.group(1) + numbered.group(3);
  }

  private static @Nullable String number(@Nullable String column, Matcher numbered) {
    int number = Integer.parseInt(numbered.group(2));
    if (Column.GROUPS.label().equals(column)) {
      return GROUP_PREFIX + number;
    }
    return Column.PRIORITY.label().equals(column) ? PRIORITY_PREFIX + number : null;
  }
}
