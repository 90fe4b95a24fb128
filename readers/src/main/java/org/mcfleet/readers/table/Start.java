package org.mcfleet.readers.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mcfleet.model.Failure;

/**
 * Where a table starts among a file's or a sheet's first rows.
 *
 * @param cells the header, a bare list's first row, or else the row that is most like a header
 * @param known how many of the cells name a column
 * @param cellCount how many cells its first rows have at least, with any trailing separator
 * @param titles the rows above it
 * @param above the one of them that touches it, if any does
 * @param overDevices the cell that stands above the devices, if no header was found; or empty
 */
record Start(
    Kind kind,
    long line,
    List<String> cells,
    int known,
    int cellCount,
    Set<List<String>> titles,
    List<String> above,
    String overDevices) {
  private static final int SAMPLE_ROWS = 20;

  /** Orders the readings of one file from the least to the most convincing. */
  static final Comparator<Start> BY_MERIT =
      Comparator.comparing(Start::isFound)
          .thenComparing(start -> start.kind == Kind.EMPTY)
          .thenComparingInt(Start::known)
          .thenComparingInt(Start::cellCount);

  private Start(Kind kind, long line, List<String> cells, int known, int cellCount) {
    this(kind, line, cells, known, cellCount, Set.of(), List.of(), "");
  }

  enum Kind {
    EMPTY,
    /** Text, but no header. */
    UNKNOWN,
    /** Devices, but no header above them. */
    HEADLESS,
    BARE_LIST,
    HEADER,
    /** The names of a query's columns, after which there are only rows. */
    QUERY
  }

  boolean isFound() {
    return kind == Kind.BARE_LIST || kind == Kind.HEADER;
  }

  boolean hasDevices() {
    return isFound() || kind == Kind.HEADLESS;
  }

  /** Reads down to the first header. It stops at a device, which must not be taken for a title. */
  static Start find(String file, Records records, Headers headers) throws IOException {
    FilledRows rows = new FilledRows(file, records);
    Set<List<String>> titles = new HashSet<>();
    Start best = new Start(Kind.EMPTY, 0, List.of(), -1, 0);
    List<String> above = List.of();
    long lineAbove = 0;
    for (int count = 0; count < Limits.TITLE_ROWS; count++) {
      String[] cells = rows.next();
      if (cells == null) {
        break;
      }
      long line = records.line();
      above = line == lineAbove + 1 ? above : List.of();
      boolean devices = Arrays.stream(cells).anyMatch(Cells::looksLikeDevice);
      int known = headers.countKnown(cells);
      if (!devices && headers.hasKey(cells)) {
        return new Start(
            Kind.HEADER,
            line,
            Cells.filled(cells),
            known,
            cellCount(cells, rows),
            titles,
            above,
            "");
      } else if (devices
          && count == 0
          && Cells.filledWidth(cells) == 1
          && headers.allowsBareList()) {
        return new Start(Kind.BARE_LIST, line, Cells.filled(cells), 0, cells.length);
      }
      // Of rows that name no column, a wider one is more like a header than a title is.
      boolean wider = Cells.filledWidth(cells) > best.cells.size();
      if (devices && count > 0) {
        return best.over(cells);
      } else if (devices) {
        return new Start(Kind.HEADLESS, line, Cells.filled(cells), known, cells.length);
      } else if (known > best.known || (known == best.known && wider)) {
        best = new Start(Kind.UNKNOWN, line, Cells.filled(cells), known, cells.length);
      }
      above = Cells.filled(cells);
      lineAbove = line;
      titles.add(above);
    }
    return best;
  }

  /** This row as the unknown header of a row of devices, if it is wide enough to be that. */
  private Start over(String[] devices) {
    int[] places =
        IntStream.range(0, Math.min(devices.length, cells.size()))
            .filter(place -> Cells.looksLikeDevice(devices[place]))
            .toArray();
    boolean certain = places.length == 1 && cells.size() >= Cells.filledWidth(devices);
    String over = certain ? cells.get(places[0]) : "";
    return new Start(Kind.HEADLESS, line, cells, known, cellCount, Set.of(), List.of(), over);
  }

  private static int cellCount(String[] header, FilledRows rows) throws IOException {
    int fewest = Integer.MAX_VALUE;
    try {
      String[] cells;
      for (int count = 0; count < SAMPLE_ROWS && (cells = rows.next()) != null; count++) {
        fewest = Math.min(fewest, cells.length);
      }
    } catch (Failure faultOfLaterRow) {
      // It is met again, and reported, when the rows are read in earnest.
    }
    return fewest == Integer.MAX_VALUE ? header.length : Math.max(header.length, fewest);
  }
}
