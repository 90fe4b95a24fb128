package org.mcfleet.readers.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.text.Bytes;

/** An .xlsx file's sheets, and the choice of the one to read. */
final class Workbook implements Closeable {
  private static final String USUAL_MAIN_PART = "xl/workbook.xml";
  private static final Set<String> YES = Set.of("1", "true");
  private static final Set<String> NO = Set.of("0", "false");
  private static final int MOST_SHEETS = 1000;

  private record Sheet(String name, boolean hidden, @Nullable ZipEntry part) {}

  private final String file;
  private final Archive archive;
  private final ZipEntry mainPart;
  private final List<Sheet> sheets = new ArrayList<>();
  private final SharedStrings strings = new SharedStrings();
  private final Styles styles = new Styles();
  private boolean from1904;
  private boolean awaitsCalculation;

  private Workbook(String file, Archive archive, ZipEntry mainPart) {
    this.file = file;
    this.archive = archive;
    this.mainPart = mainPart;
  }

  /** The workbook that an archive is, or null if it is something else. */
  static @Nullable Workbook in(String file, Archive archive) throws IOException {
    ZipEntry usual = archive.find(USUAL_MAIN_PART);
    try {
      ZipEntry named = new Relationships(file, archive, "").ofType("officeDocument");
      if (named != null && !named.getName().endsWith(".bin")) {
        try (PartReader part = new PartReader(file, archive.open(named))) {
          if (part.nextInside(0).equals("workbook")) {
            return new Workbook(file, archive, named);
          }
        }
      }
    } catch (ZipException e) {
      if (usual == null) {
        throw e;
      }
    }
    return usual == null ? null : new Workbook(file, archive, usual);
  }

  /**
   * Opens the wanted sheet, or else the only visible one that is a table of ours.
   *
   * @param metered gives a sheet's bytes so that progress is seen
   */
  Table open(
      Headers headers,
      @Nullable String wanted,
      Function<ZipEntry, Bytes> metered,
      Consumer<Problem> warnings)
      throws IOException {
    Relationships related = new Relationships(file, archive, mainPart.getName());
    readSheets(related);
    readStringsAndStyles(related);
    Map<Sheet, Start> starts = new LinkedHashMap<>();
    for (Sheet sheet : wanted == null ? sheets : List.of(named(wanted))) {
      try (Records records = records(archive.open(entryOf(sheet)), headers, 1)) {
        starts.put(sheet, Start.find(file, records, headers));
      }
    }
    Sheet chosen = choose(starts, warnings);
    Start start = requireNonNull(starts.get(chosen));
    headers.require(file, start, true);
    Records records = records(metered.apply(entryOf(chosen)).open(), headers, start.line());
    return new Table(file, start, records, "sheet " + Problem.quote(chosen.name()));
  }

  @Override
  public void close() throws IOException {
    strings.close();
  }

  private Sheet choose(Map<Sheet, Start> starts, Consumer<Problem> warnings) throws ZipException {
    Function<Sheet, Start> startOf = sheet -> requireNonNull(starts.get(sheet));
    List<Sheet> tables =
        starts.keySet().stream()
            .filter(sheet -> !sheet.hidden() && startOf.apply(sheet).isFound())
            .toList();
    if (tables.size() > 1) {
      throw Failure.ofData(
          TableProblem.SHEET_CHOICE.error(
              Position.of(file),
              "Several sheets hold a table: " + names(tables) + ".",
              "Choose one with --sheet."));
    }
    // A hidden table is often an old copy, so it never stands in for devices that are in sight.
    Comparator<Sheet> byMerit =
        Comparator.comparing((Sheet sheet) -> tables.contains(sheet))
            .thenComparing(sheet -> startOf.apply(sheet).hasDevices())
            .thenComparing(sheet -> startOf.apply(sheet).hasDevices() && !sheet.hidden())
            .thenComparingInt(sheet -> startOf.apply(sheet).known());
    Sheet chosen =
        starts.keySet().stream()
            .max(byMerit)
            .orElseThrow(() -> new ZipException("it has no sheet"));
    List<Sheet> others =
        starts.keySet().stream()
            .filter(sheet -> !sheet.equals(chosen) && startOf.apply(sheet).hasDevices())
            .toList();
    if (!others.isEmpty()) {
      warnings.accept(
          TableProblem.TABLE_PASSED_OVER.warning(
              Position.of(file),
              "These sheets seem to list devices too, but are hidden or have no header that we know: "
                  + names(others)
                  + ".",
              "To read one, use --sheet."));
    }
    return chosen;
  }

  private Sheet named(String wanted) {
    return sheets.stream()
        .filter(sheet -> Cells.trim(sheet.name()).equalsIgnoreCase(Cells.trim(wanted)))
        .findFirst()
        .or(
            () ->
                IntStream.range(0, sheets.size())
                    .filter(i -> wanted.equals(Integer.toString(i + 1)))
                    .mapToObj(sheets::get)
                    .findFirst())
        .orElseThrow(
            () ->
                Failure.ofUsage(
                    TableProblem.SHEET_CHOICE.error(
                        Position.of(file),
                        "It has no sheet " + Problem.quote(wanted) + ".",
                        "Choose among " + names(sheets) + ".")));
  }

  private void readSheets(Relationships related) throws IOException {
    try (PartReader part = part(mainPart)) {
      for (String name = part.nextInside(0); !name.isEmpty(); name = part.nextInside(0)) {
        if (name.equals("workbookPr")) {
          from1904 |= YES.contains(part.attribute("date1904"));
        } else if (name.equals("calcPr")) {
          awaitsCalculation =
              YES.contains(part.attribute("fullCalcOnLoad"))
                  || NO.contains(part.attribute("calcCompleted"));
        } else if (name.equals("sheet")) {
          boolean hidden = !Set.of("", "visible").contains(part.attribute("state"));
          sheets.add(
              new Sheet(part.attribute("name"), hidden, related.withId(part.attribute("id"))));
        }
        if (sheets.size() > MOST_SHEETS) {
          throw Limits.tooMany(Position.of(file), MOST_SHEETS, "sheet");
        }
      }
    }
  }

  private void readStringsAndStyles(Relationships related) throws IOException {
    ZipEntry stringsPart = related.ofType("sharedStrings");
    if (stringsPart != null) {
      try (PartReader part = part(stringsPart)) {
        strings.load(file, part);
      }
    }
    ZipEntry stylesPart = related.ofType("styles");
    if (stylesPart != null) {
      try (PartReader part = part(stylesPart)) {
        styles.load(file, part);
      }
    }
  }

  private Records records(InputStream sheet, Headers headers, long firstLine) throws IOException {
    SheetCells cells = new SheetCells(strings, styles, from1904, awaitsCalculation);
    return new SheetRecords(file, new PartReader(file, sheet), cells, headers, firstLine);
  }

  private PartReader part(ZipEntry entry) throws IOException {
    return new PartReader(file, archive.open(entry));
  }

  private static ZipEntry entryOf(Sheet sheet) throws ZipException {
    if (sheet.part() == null) {
      throw new ZipException("the sheet " + sheet.name() + " is missing");
    }
    return sheet.part();
  }

  private static String names(List<Sheet> sheets) {
    return Headers.list(sheets.stream().map(Sheet::name).toList());
  }
}
