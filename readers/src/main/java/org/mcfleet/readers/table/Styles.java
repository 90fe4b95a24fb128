package org.mcfleet.readers.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcfleet.model.Position;

/** The number format of each of a workbook's cell styles. */
final class Styles {
  private final List<CellFormat> formats = new ArrayList<>();

  /** Reads the styles. Without this, every number is plain. */
  void load(String file, PartReader part) throws IOException {
    Map<String, CellFormat> byId = new HashMap<>();
    String section = "";
    for (String name = part.nextInside(0); !name.isEmpty(); name = part.nextInside(0)) {
      section = part.depth() == 2 ? name : section;
      if (section.equals("numFmts") && name.equals("numFmt")) {
        byId.put(part.attribute("numFmtId"), new CellFormat(part.attribute("formatCode")));
      } else if (section.equals("cellXfs") && name.equals("xf")) {
        formats.add(
            byId.computeIfAbsent(part.attribute("numFmtId"), id -> new CellFormat(builtIn(id))));
      }
      if (Math.max(byId.size(), formats.size()) > Limits.PARTS) {
        throw Limits.tooMany(Position.of(file), Limits.PARTS, "cell format");
      }
    }
  }

  CellFormat formatOf(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
  }

  /** A format that workbooks name by number, or one that we read in the same way. */
  private static String builtIn(String id) {
    return switch (id) {
      case "1" -> "0";
      case "2" -> "0.00";
      case "3", "37", "38" -> "#,##0";
      case "4", "39", "40" -> "#,##0.00";
      case "5", "6", "7", "8", "42", "44" -> "[currency]0";
      case "9" -> "0%";
      case "10" -> "0.00%";
      case "11", "48" -> "0.00E+00";
      case "12", "13" -> "# ?/?";
      case "14", "15", "16", "17", "22", "27", "28", "29", "30", "31", "34", "35", "36" -> "d-m-y";
      case "50", "51", "52", "53", "54", "55", "56", "57", "58" -> "d-m-y";
      case "18", "19", "20", "21", "32", "33", "45", "46", "47" -> "h:mm";
      case "41" -> "#,##0;(#,##0);-";
      case "43" -> "#,##0.00;(#,##0.00);-";
      default -> "General";
    };
  }
}
