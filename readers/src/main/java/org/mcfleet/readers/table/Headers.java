package org.mcfleet.readers.table;

import static java.util.Objects.requireNonNull;
import static org.mcfleet.readers.table.Cells.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.SpreadsheetText;
import org.mcfleet.model.Words;

/** Recognises header rows, and binds their cells to columns. */
final class Headers {
  private static final int MOST_NAMED = 20;

  private final Vocabulary vocabulary;
  private final Map<String, String> mapped = new HashMap<>();
  private final Set<String> ignored = new HashSet<>();
  private final Set<String> matched = new HashSet<>();

  Headers(Vocabulary vocabulary, TableHints hints) {
    this.vocabulary = vocabulary;
    hints.headers().forEach((column, header) -> mapped.put(identity(header), column));
    hints.ignored().forEach(header -> ignored.add(identity(header)));
    hints.matched().forEach(header -> matched.add(identity(header)));
  }

  /** How many of a row's cells name a column. */
  int countKnown(String[] cells) {
    int known = 0;
    for (String cell : cells) {
      known += !cell.isEmpty() && columnOf(cell) != null ? 1 : 0;
    }
    return known;
  }

  /** Whether one of a row's cells names a key column. */
  boolean hasKey(String[] cells) {
    return Arrays.stream(cells).anyMatch(this::namesKey);
  }

  /** Whether a row beneath a header is another header, and no device with an unlucky name. */
  boolean isHeader(String[] cells, Header above, int[] keyPlaces) {
    int known = countKnown(cells);
    return known > 0
        && (known > 1
            || Arrays.stream(keyPlaces).anyMatch(at -> at < cells.length && namesKey(cells[at])))
        && Arrays.stream(cells).noneMatch(Cells::looksLikeDevice)
        && (allowsBareList() || namesSeveral(cells, above));
  }

  /**
   * Where keys are names, one may be a header's word: the user Xui, the group Services. So a header
   * must repeat two of those above or all of them, or name a different column in every cell.
   */
  private boolean namesSeveral(String[] cells, Header above) {
    List<String> present = meanings(above.names().stream());
    List<String> named = meanings(Arrays.stream(cells));
    return named.stream().distinct().filter(present::contains).count() > 1
        || identity(String.join("", cells)).equals(identity(String.join("", above.names())))
        || (named.size() > 1
            && Set.copyOf(named).size() == named.size()
            && countKnown(cells) == named.size());
  }

  private List<String> meanings(Stream<String> names) {
    return names
        .filter(name -> !name.isEmpty())
        .map(name -> Objects.requireNonNullElse(columnOf(name), identity(name)))
        .toList();
  }

  /** Whether anything depends on the cells at a place. */
  boolean isRead(Header header, int place) {
    return header.columnAt(place) != null
        || (place < header.names().size() && matched.contains(identity(header.names().get(place))));
  }

  int[] keyPlaces(Header header) {
    return vocabulary.keyColumns().stream()
        .mapToInt(header::placeOf)
        .filter(place -> place >= 0)
        .toArray();
  }

  boolean allowsBareList() {
    return vocabulary.bareColumn() != null;
  }

  Header ofBareList(String file, int cellCount) {
    String column = requireNonNull(vocabulary.bareColumn());
    return new Header(Position.of(file), List.of(column), Map.of(column, 0), cellCount, vocabulary);
  }

  /** Fails unless a table was found, and says what is wrong with the likeliest header. */
  void require(String file, Start start, boolean inSheet) {
    if (start.kind() == Start.Kind.EMPTY) {
      throw OtherFiles.notATable(file, "empty", "Check that its export has finished.");
    } else if (!start.isFound()) {
      Position position = new Position(file, start.line());
      List<String> names = start.cells();
      if (names.size() == 1 && hasKey(Cells.splitAgain(names.get(0)))) {
        throw Failure.ofData(oneCell(position, names.get(0), inSheet));
      }
      // A row of devices is no header, even if one of its cells says "IMEI".
      if (names.stream().noneMatch(Cells::looksLikeDevice)) {
        bindKnown(position, names, 0);
      }
      throw Failure.ofData(missing(position, names, start.overDevices()));
    }
  }

  /** Binds a header row. A header that could be misread is a failure. */
  Header bind(Position position, String[] cells, int cellCount) {
    Header header = bindKnown(position, Cells.filled(cells), cellCount);
    if (keyPlaces(header).length == 0) {
      throw Failure.ofData(missing(position, header.names(), ""));
    }
    return header;
  }

  /**
   * The places where a row names a column, and the header beneath it has no name nor that column.
   */
  int[] namedOnlyIn(List<String> above, Header header) {
    List<String> names = header.names();
    return IntStream.range(0, above.size())
        .filter(place -> place >= names.size() || names.get(place).isEmpty())
        .filter(
            place -> {
              String column = columnOf(above.get(place));
              return column != null && header.placeOf(column) < 0;
            })
        .toArray();
  }

  static Failure split(Position header, String stray, String where) {
    return Failure.ofData(
        TableProblem.HEADER_SPLIT.error(
            header,
            "The header takes two rows: "
                + Problem.quote(stray)
                + " is in the row "
                + where
                + " this one.",
            "Put every column's header in one row, and unmerge any merged cells."));
  }

  private Header bindKnown(Position position, List<String> names, int cellCount) {
    Set<String> taken = new HashSet<>();
    names.forEach(name -> taken.add(mapped.getOrDefault(identity(name), "")));
    Map<String, Integer> places = new LinkedHashMap<>();
    List<Problem> errors = new ArrayList<>();
    for (int place = 0; place < names.size(); place++) {
      String name = names.get(place);
      String column = columnOf(name);
      // The user's own choice of header displaces the usual one.
      if (column != null && (mapped.containsKey(identity(name)) || !taken.contains(column))) {
        Integer earlier = places.putIfAbsent(column, place);
        if (earlier != null) {
          errors.add(repeated(position, column, names.get(earlier), name));
        }
      }
    }
    Header header = new Header(position, names, places, cellCount, vocabulary);
    for (String name : passedOver(header)) {
      String meant =
          columnOf(name) == null ? vocabulary.meantBy(Cells.key(name), places.keySet()) : null;
      if (meant != null) {
        errors.add(misspelt(position, name, meant));
      }
    }
    if (!errors.isEmpty()) {
      throw new Failure(Failure.Fault.DATA, errors, null);
    }
    return header;
  }

  /** The headers that name no column, less those that are ignored on purpose. */
  List<String> passedOver(Header header) {
    Set<Integer> bound = new HashSet<>(header.places().values());
    return IntStream.range(0, header.names().size())
        .filter(place -> !bound.contains(place))
        .mapToObj(header.names()::get)
        .filter(name -> !name.isEmpty() && !ignored.contains(identity(name)))
        .filter(name -> !name.equals(SpreadsheetText.REASON_HEADER))
        .toList();
  }

  static String list(Collection<String> names) {
    String some =
        names.stream().limit(MOST_NAMED).map(Problem::quote).collect(Collectors.joining(", "));
    return names.size() > MOST_NAMED
        ? some + " and " + Words.number(names.size() - MOST_NAMED) + " more"
        : some;
  }

  private boolean namesKey(String cell) {
    String column = columnOf(cell);
    return column != null && vocabulary.keyColumns().contains(column);
  }

  private @Nullable String columnOf(String name) {
    String identity = identity(name);
    if (ignored.contains(identity)) {
      return null;
    }
    String column = mapped.get(identity);
    return column != null ? column : vocabulary.columnOf(identity);
  }

  private Problem missing(Position position, List<String> names, String overDevices) {
    List<String> keys = vocabulary.keyColumns();
    String devices = vocabulary.bareColumn();
    return TableProblem.HEADER_MISSING.error(
        position,
        "No header was found: this row has "
            + list(names)
            + ", and none of them is "
            + String.join(" or ", keys)
            + ".",
        devices == null || overDevices.isEmpty()
            ? "Add a header row, or say which header is which: --column "
                + keys.get(0)
                + "=\"HEADER\"."
            : "If that is where the devices are, use "
                + option(devices, overDevices)
                + ". Otherwise add a header row.");
  }

  private static Problem oneCell(Position position, String row, boolean inSheet) {
    return TableProblem.HEADER_MISSING.error(
        position,
        "Each row is one "
            + (inSheet ? "" : "quoted ")
            + "cell, which holds all of its columns: "
            + Problem.quote(row)
            + ".",
        "Give the file as it was before a spreadsheet opened it, or split the rows with Text to Columns.");
  }

  private static String option(String column, String header) {
    boolean oneWord = header.chars().allMatch(Character::isLetterOrDigit);
    return "--column " + column + "=" + (oneWord ? header : Problem.quote(header));
  }

  private static Problem repeated(Position position, String column, String first, String second) {
    return TableProblem.COLUMN_REPEATED
        .error(
            position,
            Problem.quote(first) + " and " + Problem.quote(second) + " both stand for this column.",
            identity(first).equals(identity(second))
                ? "Remove or rename one of them."
                : "Choose one, as in " + option(column, first) + ", or remove the other.")
        .inField(column);
  }

  private static Problem misspelt(Position position, String name, String meant) {
    String quoted = Problem.quote(name);
    return TableProblem.COLUMN_MISSPELT.error(
        position,
        "There is no column " + quoted + ". Did you mean " + meant + "?",
        "Rename it, or pass it over with --ignore-column " + quoted + ".");
  }
}
