package org.mcfleet.readers.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/** Streams a sheet's rows. A row's line is its number. */
final class SheetRecords implements Records {
  private final String file;
  private final PartReader part;
  private final SheetCells shown;
  private final MergedCells merges;
  private final long firstLine;
  private final List<String> cells = new ArrayList<>();

  /** Only the first cell of an array formula holds it. This has the last line, by place. */
  private final int[] arrayFormulaEnds = new int[Limits.COLUMNS];

  private List<Problem> problems = List.of();
  private @Nullable Header header;
  private int line;

  SheetRecords(String file, PartReader part, SheetCells shown, Headers headers, long firstLine) {
    this.file = file;
    this.part = part;
    this.shown = shown;
    this.firstLine = firstLine;
    merges = new MergedCells(file, headers);
  }

  @Override
  public String @Nullable [] next() throws IOException {
    for (String name = part.nextInside(0); !name.isEmpty(); name = part.nextInside(0)) {
      if (name.equals("mergeCell") && header != null) {
        merges.check(part.attribute("ref"), header);
      } else if (name.equals("row") && part.depth() == 3) {
        String[] row = row();
        if (line >= firstLine) {
          return row;
        }
      }
    }
    return null;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public boolean isUnterminated() {
    return false;
  }

  @Override
  public boolean isSheet() {
    return true;
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public void expect(Header header, int[] keyPlaces) {
    this.header = header;
  }

  @Override
  public void close() throws IOException {
    part.close();
  }

  private String[] row() throws IOException {
    line = Math.max(line + 1, number(part.attribute("r")));
    if (line > Limits.SHEET_ROWS) {
      throw Limits.tooMany(Position.of(file), Limits.SHEET_ROWS, "row");
    }
    cells.clear();
    problems = List.of();
    int place = -1;
    int length = 0;
    int depth = part.depth();
    for (String name = part.nextInside(depth); !name.isEmpty(); name = part.nextInside(depth)) {
      if (name.equals("c")) {
        place = placeAfter(place, part.attribute("r"));
        String value = value(place);
        length += value.length();
        if (length > Limits.ROW_CHARACTERS) {
          throw Limits.tooMany(new Position(file, line), Limits.ROW_CHARACTERS, "character");
        }
        if (!Cells.trim(value).isEmpty()) {
          padTo(place);
          cells.add(value);
        }
      }
    }
    // A sheet leaves empty cells out.
    padTo(header == null ? 0 : header.names().size());
    String[] row = cells.toArray(String[]::new);
    if (header != null) {
      merges.add(line, row);
    }
    return row;
  }

  private String value(int place) throws IOException {
    // A header is read as it is stored, and a column that we do not know as it is shown.
    String column = header == null ? null : header.columnAt(place);
    ColumnType type = header == null ? ColumnType.VALUE : header.typeAt(place);
    SheetCells.Shown cell = shown.show(stored(place), type);
    if (column != null && cell.remark() != null) {
      problems = new ArrayList<>(problems);
      problems.add(cell.remark().apply(new Position(file, line)).inField(column));
    }
    return cell.text();
  }

  private SheetCells.Stored stored(int place) throws IOException {
    String type = part.attribute("t");
    int style = number(part.attribute("s"));
    String value = null;
    boolean formula = line <= arrayFormulaEnds[place];
    int depth = part.depth();
    for (String name = part.nextInside(depth); !name.isEmpty(); name = part.nextInside(depth)) {
      if (name.equals("v")) {
        value = part.text();
      } else if (name.equals("is")) {
        value = part.richText();
      } else if (name.equals("f")) {
        formula = true;
        noteArrayFormula();
      }
    }
    return new SheetCells.Stored(type, style, value, formula);
  }

  private void noteArrayFormula() {
    CellRange range =
        part.attribute("t").equals("array") ? CellRange.of(part.attribute("ref")) : null;
    if (range != null && range.left() <= range.right() && range.right() < Limits.COLUMNS) {
      Arrays.fill(arrayFormulaEnds, range.left(), range.right() + 1, range.bottom());
    }
  }

  private int placeAfter(int previous, String reference) throws ZipException {
    int place = reference.isEmpty() ? previous + 1 : CellRange.placeOf(reference);
    if (place >= Limits.COLUMNS) {
      throw Limits.tooMany(new Position(file, line), Limits.COLUMNS, "column");
    } else if (place <= previous) {
      throw new ZipException("the cells of row " + line + " are out of order");
    }
    return place;
  }

  private void padTo(int size) {
    while (cells.size() < size) {
      cells.add("");
    }
  }

  /** -1 if the text is no number. */
  static int number(String text) {
    try {
      return text.isEmpty() ? -1 : Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
