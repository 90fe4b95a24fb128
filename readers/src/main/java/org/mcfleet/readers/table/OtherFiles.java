package org.mcfleet.readers.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.readers.text.Encoding;

/** Recognises the files that people give in place of a table, to say what each is. */
final class OtherFiles {
  static final String SAVE_AS = "Save it as .xlsx or as CSV.";

  private static final String EXPORT = "Export the table from its source as CSV or .xlsx.";
  private static final String UNPACK = "Unpack it, and give the table that is in it.";
  private static final int FEWEST_CONTROLS = 8;

  /** Text to which UTF-16 was appended is no binary data, and has a message of its own. */
  private static final Pattern UTF_16_ZERO = Pattern.compile("\\x00(?=[ -~\\t\\r\\n]\\x00)");

  private record Kind(Pattern start, String name, String remedy) {
    Kind(String start, String name, String remedy) {
      this(Pattern.compile(start, Pattern.DOTALL), name, remedy);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "\\xD0\\xCF\\x11\\xE0",
              "an old Excel workbook (.xls), or one with a password",
              "Save it as .xlsx without a password, or as CSV."),
          new Kind("%PDF-", "a PDF", EXPORT),
          new Kind("\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a", "a picture", EXPORT),
          new Kind("\\{\\\\rtf", "a word processor's document", EXPORT),
          new Kind(
              "PK\\x03\\x04|\\x1F\\x8B", "an archive or a workbook inside another archive", UNPACK),
          new Kind(
              "7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|.{257}ustar[ \\x00]",
              "an archive that is neither ZIP nor gzip",
              UNPACK),
          new Kind("(?i)\\s*<(?:!doctype html|html|table)", "a web page (HTML)", SAVE_AS),
          new Kind("\\s*<\\?xml.*mso-application", "an XML workbook of Excel 2003", SAVE_AS),
          new Kind(
              "\\s*<(?:\\?xml|!--|[\\w:-]+(?:\\s+xmlns|[^>]*/>|[^>]*>.*</))",
              "XML",
              "Use mcfleet migrate for XML documents."),
          new Kind("\\s*(?:\\[\\s*)?\\{\\s*\"", "JSON", EXPORT));

  private OtherFiles() {}

  /** Fails if a file that starts with these bytes is no table. */
  static void refuse(String file, byte[] head) {
    String raw = new String(head, ISO_8859_1);
    String text = Encoding.glanceAt(head);
    for (Kind kind : KINDS) {
      if (kind.start.matcher(raw).lookingAt() || kind.start.matcher(text).lookingAt()) {
        throw notATable(file, kind.name, kind.remedy);
      }
    }
    long controls =
        UTF_16_ZERO
            .matcher(text)
            .replaceAll("")
            .chars()
            .filter(c -> c < ' ' && !Character.isWhitespace(c))
            .count();
    if (controls > Math.max(FEWEST_CONTROLS, text.length() / 20)) {
      throw notATable(file, "binary data", EXPORT);
    }
  }

  static Failure notATable(String file, String what, String remedy) {
    return Failure.ofData(
        TableProblem.NOT_A_TABLE.error(
            Position.of(file), "It is " + what + ", not a table that can be read.", remedy));
  }
}
