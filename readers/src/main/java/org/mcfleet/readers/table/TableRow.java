package org.mcfleet.readers.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.readers.table.internal.Placeholders;

/** One row beneath a header. Its cells are cleaned when asked for, on any thread. */
public final class TableRow {
  private static final String MISSING = "#MISSING";
  private static final String CHECK = "#CHECK";
  private static final int CELL_OVERHEAD = 48;

  /** A fault that copying the cells would hide. The copy gets a mark, as one cell too many. */
  public enum Doubt {
    STRAY_SEPARATOR("#EXTRA"),
    CUT_SHORT("#CUT-SHORT");

    private final String mark;

    Doubt(String mark) {
      this.mark = mark;
    }
  }

  private final Header header;
  private final long line;
  private final String[] cells;
  private final boolean unterminated;
  private final boolean inSheet;
  private final List<Problem> unseen;

  /** What a joined row was before its last join, and where the cells that it gained stand. */
  private final @Nullable TableRow narrower;

  private final @Nullable Position partner;

  /** The places of the joined table's columns, if it has no row for this one. */
  private final List<Integer> unanswered;

  /** The row that the records gave last. */
  TableRow(Header header, String[] cells, Records records) {
    this.header = header;
    this.cells = cells;
    line = records.line();
    unterminated = records.isUnterminated();
    inSheet = records.isSheet();
    unseen = records.problems();
    narrower = null;
    partner = null;
    unanswered = List.of();
  }

  private TableRow(
      TableRow narrower,
      Header header,
      String[] cells,
      @Nullable Position partner,
      List<Integer> unanswered,
      boolean unterminated,
      List<Problem> problems) {
    this.unanswered = unanswered;
    this.narrower = narrower;
    this.header = header;
    this.cells = cells;
    this.partner = partner;
    this.unterminated = narrower.unterminated || unterminated;
    line = narrower.line;
    inSheet = narrower.inSheet;
    unseen =
        problems.isEmpty()
            ? narrower.unseen
            : Stream.concat(narrower.unseen.stream(), problems.stream()).toList();
  }

  /**
   * This row under a {@linkplain Header#widened wider header}.
   *
   * @param gained by place, the text of each cell that another row fills, and otherwise null
   * @param partner where that row stands
   * @param unterminated whether that row has no line end
   * @param problems what is wrong with that row, or with the pair
   */
  public TableRow joined(
      Header wider,
      @Nullable String[] gained,
      Position partner,
      boolean unterminated,
      List<Problem> problems) {
    return new TableRow(
        this, wider, filledWith(gained), partner, List.of(), unterminated, problems);
  }

  /**
   * The same, where the joined table has no row for this one.
   *
   * @param unanswered the places of that table's columns
   */
  public TableRow unmatched(Header wider, List<Integer> unanswered, List<Problem> problems) {
    String[] own = filledWith(new String[wider.names().size()]);
    return new TableRow(this, wider, own, null, unanswered, false, problems);
  }

  private String[] filledWith(@Nullable String[] gained) {
    String[] all = new String[gained.length];
    int kept = Math.min(cells.length, header.names().size());
    for (int place = 0; place < all.length; place++) {
      String text = gained[place];
      all[place] = text != null ? Cells.typed(text) : place < kept ? cells[place] : "";
    }
    return all;
  }

  /** The row as its own table has it, before any join. */
  public TableRow own() {
    return narrower == null ? this : narrower.own();
  }

  /** Where a cell was read: a joined cell in its own table, and any other at {@link #position}. */
  public Position positionOf(int place) {
    if (narrower == null) {
      return position();
    }
    boolean gained = narrower.cell(place).isEmpty() && !cell(place).isEmpty();
    return gained && partner != null ? partner : narrower.positionOf(place);
  }

  /** Whether a cell is empty, and a joined table that has its column has no row for this one. */
  public boolean lacksPartnerFor(int place) {
    return narrower != null
        && cell(place).isEmpty()
        && (unanswered.contains(place)
            || (place < narrower.header.names().size() && narrower.lacksPartnerFor(place)));
  }

  public Header header() {
    return header;
  }

  /** Where the row starts. */
  public Position position() {
    return new Position(header.position().file(), line);
  }

  /** Whether this is a text file's last row and has no line end. */
  public boolean isUnterminated() {
    return unterminated;
  }

  /** The cleaned cell at a {@link Header#placeOf place}; empty if there is none. */
  public String cell(int place) {
    return place < 0 || place >= cells.length ? "" : Cells.clean(cells[place]);
  }

  public String cell(String column) {
    return cell(header.placeOf(column));
  }

  /** Roughly how many bytes of memory it takes. */
  public int size() {
    int size = 0;
    for (String cell : cells) {
      size += CELL_OVERHEAD + cell.length() * Character.BYTES;
    }
    return size;
  }

  /** Whether it has more cells than the header, and than the other rows, if only empty ones. */
  public boolean hasStraySeparator() {
    return cells.length > Math.max(header.names().size(), header.cellCount());
  }

  /** The error that keeps its cells from being matched to the header, if there is one. */
  public @Nullable Problem fault() {
    int width = header.names().size();
    if (cells.length < width || (cells.length > width && Cells.filledWidth(cells) > width)) {
      return miscount();
    }
    for (int place = 0; place < width; place++) {
      if (cells[place].length() > Limits.CELL_CHARACTERS) {
        return TableProblem.TABLE_LIMIT
            .error(
                position(),
                "The cell has more than "
                    + Words.count(Limits.CELL_CHARACTERS, "character")
                    + ", which is the limit.",
                "Shorten it.")
            .inField(header.names().get(place));
      } else if (cells[place].equals(MISSING)) {
        return TableProblem.ROW_CELLS.error(
            position(),
            "This row had too few cells, and " + MISSING + " stands for those it lacked.",
            "Check the whole row, then fill or empty those cells.");
      }
    }
    return null;
  }

  /**
   * What is wrong with single cells of known columns, whatever those mean: a failed formula, a
   * date, a format that cannot be shown. Each problem's field is its column.
   */
  public List<Problem> problems() {
    List<Problem> problems = unseen;
    for (int place : header.knownPlaces()) {
      Problem problem = placeholderAt(place);
      if (problem != null) {
        String column = requireNonNull(header.columnAt(place));
        if (unseen.stream().noneMatch(other -> other.field().equals(column))) {
          problems = Stream.concat(problems.stream(), Stream.of(problem.inField(column))).toList();
        }
      }
    }
    return List.copyOf(problems);
  }

  private @Nullable Problem placeholderAt(int place) {
    String cell = place < cells.length ? cells[place] : "";
    if (cell.isEmpty() || !Placeholders.mayBeginWith(cell.charAt(0))) {
      return null;
    }
    String text = Cells.trim(cell);
    if (text.startsWith("#")) {
      return Placeholders.failedFormula(text, position());
    }
    return header.typeAt(place) == ColumnType.TEXT && Placeholders.meansNothing(text)
        ? TableProblem.CELL_PLACEHOLDER.warning(
            position(),
            Problem.quote(text) + " looks like a way to say that there is no value.",
            "It is kept as typed. If there is no value, leave the cell empty.")
        : null;
  }

  /** The error for having the wrong number of cells. */
  public Problem miscount() {
    int width = header.names().size();
    int last = Cells.filledWidth(cells) - 1;
    if (cells.length > width && cells[width].equals(Doubt.CUT_SHORT.mark)) {
      return TableProblem.ROW_CELLS.error(
          position(),
          "This row ended its file with no line end, so it may have been cut short.",
          "Check the whole row, then delete " + Doubt.CUT_SHORT.mark + ".");
    }
    if (cells.length > width && cells[width].equals(CHECK)) {
      return TableProblem.ROW_CELLS.error(
          position(),
          "In its workbook, this row had a cell that was a date or was not shown as it was stored.",
          "Correct that cell, then delete " + CHECK + ".");
    } else if (inSheet && last >= width) {
      return TableProblem.ROW_CELLS.error(
          position(),
          "Column "
              + CellRange.lettersOf(last)
              + " holds "
              + Problem.quote(cell(last))
              + ", but has no header.",
          "Give every column a header, all in one row, or empty the cell.");
    } else if (last == 0 && width > 1 && Cells.splitAgain(cells[0]).length >= width) {
      return TableProblem.ROW_CELLS.error(
          position(),
          "This whole row is one cell, and the header has " + width + ".",
          "Remove any quotes around the row, and part its cells as the header's are parted.");
    }
    return TableProblem.ROW_CELLS.error(
        position(),
        "This row has " + Words.count(cells.length, "cell") + ", and the header has " + width + ".",
        cells.length < width
            ? "Check that it is not cut short, and give it a separator for each empty cell."
            : "Put quotes around any cell that holds the separator, and give every column a header.");
  }

  /**
   * The cells to copy to a rejects file, at least as many as the header has. Cells that are missing
   * are marked, so that the copy is as wrong as the row even after a spreadsheet has padded it.
   */
  public List<String> copy(@Nullable Doubt doubt) {
    int width = header.names().size();
    int length = Math.max(width, Cells.filledWidth(cells));
    List<String> copy = new ArrayList<>();
    for (int place = 0; place < length; place++) {
      copy.add(place < cells.length ? cell(place) : MISSING);
    }
    if (doubt != null && length == width) {
      copy.add(doubt.mark);
    } else if (length == width && unseen.stream().anyMatch(TableRow::isLostInCopy)) {
      copy.add(CHECK);
    }
    return copy;
  }

  /** A failed formula's text is refused again, and a date's would pass. */
  private static boolean isLostInCopy(Problem problem) {
    return problem.isError() && !problem.code().equals(TableProblem.SPREADSHEET_ERROR.code());
  }
}
