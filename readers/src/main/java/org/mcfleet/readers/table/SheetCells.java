package org.mcfleet.readers.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/**
 * Turns what a workbook stores into what it shows, or says why that cannot be done.
 *
 * @param from1904 whether its days are counted as on old Macs
 * @param awaitsCalculation whether it asks to be calculated when it is next opened
 */
record SheetCells(
    SharedStrings strings, Styles styles, boolean from1904, boolean awaitsCalculation) {
  private static final MathContext EXCEL = new MathContext(15);
  private static final int LONGEST_NUMBER = 40;
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);
  private static final String RETYPE = "Format the column as text, and type the value again.";

  /**
   * A cell as its sheet has it.
   *
   * @param value null if it has none
   */
  record Stored(String type, int style, @Nullable String value, boolean isFormula) {}

  /** A cell's text, and what must be said of it if its column is read. */
  record Shown(String text, @Nullable Function<Position, Problem> remark) {
    Shown(String text) {
      this(text, null);
    }
  }

  Shown show(Stored cell, ColumnType column) throws ZipException {
    String value = cell.value() == null ? "" : cell.value();
    if (cell.isFormula() && isUncalculated(cell, value)) {
      return new Shown("#CALC!", SheetCells::uncalculated);
    } else if (value.isEmpty()) {
      return new Shown("");
    }
    CellFormat format = styles.formatOf(cell.style());
    return switch (cell.type()) {
      case "", "n" -> number(value, format, column);
      case "s" -> text(strings.get(SheetRecords.number(value)), format, column);
      case "b" -> new Shown(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
      case "d" -> date(value, column);
      case "e" -> new Shown(value, at -> failed(value, at));
      default -> text(value, format, column);
    };
  }

  /** A library cannot calculate. It stores nothing, or stores 0 and asks Excel to do the work. */
  private boolean isUncalculated(Stored cell, String value) {
    if (value.isEmpty()) {
      return cell.value() == null || !cell.type().equals("str") || awaitsCalculation;
    }
    return awaitsCalculation
        && (value.equals("0") || value.equals("0.0"))
        && !cell.type().equals("s")
        && !cell.type().equals("b");
  }

  private static Shown text(String text, CellFormat format, ColumnType column) {
    String shown = column == ColumnType.VALUE || text.isBlank() ? text : format.show(text);
    return shown == null ? unshowable(text, format) : new Shown(shown);
  }

  private Shown number(String stored, CellFormat format, ColumnType column) {
    BigDecimal number = parse(stored);
    if (number == null) {
      return new Shown(stored);
    }
    FormatSection section = format.sectionFor(number);
    if (section.isDateOrTime()) {
      if (number.signum() < 0 || number.compareTo(LAST_DAY) > 0) {
        return new Shown(number.toPlainString()); // No date, such as an IMEI.
      } else if (section.isDate()) {
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return date(dayZero.plusDays(number.longValue()).toString(), column);
      }
      return new Shown(number.toPlainString(), SheetCells::time);
    }
    boolean asStored = column == ColumnType.VALUE && !section.changesValue();
    String shown = asStored ? section.digits(number) : format.show(number);
    return shown == null ? unshowable(number.toPlainString(), format) : new Shown(shown);
  }

  private static @Nullable BigDecimal parse(String stored) {
    try {
      BigDecimal number = stored.length() > LONGEST_NUMBER ? null : new BigDecimal(stored);
      if (number == null || Math.abs((long) number.scale()) > LONGEST_NUMBER) {
        return null;
      }
      // A fraction is stored with the noise of binary arithmetic, which Excel does not show.
      return (number.scale() > 1 ? number.round(EXCEL) : number).stripTrailingZeros();
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static Shown date(String day, ColumnType column) {
    String message =
        "The cell holds the date "
            + Problem.quote(day)
            + ". A spreadsheet makes a date of a text such as 1-3.";
    return new Shown(
        day,
        at ->
            column == ColumnType.TEXT
                ? TableProblem.CELL_DATE.warning(at, message, RETYPE)
                : TableProblem.CELL_DATE.error(at, message, RETYPE));
  }

  private static Problem time(Position at) {
    return TableProblem.CELL_DATE.error(
        at, "The cell holds a time. A spreadsheet makes a time of a text such as 1:3.", RETYPE);
  }

  private static Shown unshowable(String stored, CellFormat format) {
    return new Shown(
        stored,
        at ->
            TableProblem.CELL_FORMAT.error(
                at,
                "The cell stores "
                    + Problem.quote(stored)
                    + ", but its format "
                    + Problem.quote(format.code())
                    + " may show something else.",
                RETYPE));
  }

  private static Problem uncalculated(Position at) {
    return TableProblem.SPREADSHEET_ERROR.error(
        at,
        "The cell's formula has not been calculated: the program that wrote it left that to Excel.",
        "Open the workbook, recalculate all of it and save it. Or have the program write values.");
  }

  private static Problem failed(String error, Position at) {
    return TableProblem.SPREADSHEET_ERROR.error(
        at,
        "The cell's formula has failed, with " + Problem.quote(error) + ".",
        "Mend the formula in the spreadsheet, and save it again.");
  }
}
