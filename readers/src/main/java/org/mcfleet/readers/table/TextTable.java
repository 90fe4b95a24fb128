package org.mcfleet.readers.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.text.Bytes;
import org.mcfleet.readers.text.Encoding;
import org.mcfleet.readers.text.Encodings;

/** Finds a text file's encoding, separator and header. */
final class TextTable {
  static final Pattern SEPARATOR_LINE = Pattern.compile("\uFEFF?\"?(?i:sep)=([^\\r\\n\"]?)\"?");

  private static final String SEPARATORS = ",;\t|";
  private static final List<String> SEPARATOR_NAMES = List.of("comma", "semicolon", "tab", "pipe");

  private final String file;
  private final Bytes bytes;
  private final Encoding encoding;

  private TextTable(String file, Bytes bytes, Encoding encoding) {
    this.file = file;
    this.bytes = bytes;
    this.encoding = encoding;
  }

  /** The separator is the one with which the most convincing header is found. */
  static Table open(
      String file, Bytes bytes, Headers headers, TableHints hints, Consumer<Problem> warnings)
      throws IOException {
    byte[] head;
    try (InputStream in = bytes.open()) {
      head = in.readNBytes(Encoding.HEAD);
    }
    OtherFiles.refuse(file, head);
    Encoding encoding = Encodings.choose(file, bytes, head, hints.encoding(), warnings);
    String firstLine = encoding.textOf(head).lines().findFirst().orElse("");
    Matcher declared = SEPARATOR_LINE.matcher(firstLine);
    boolean isDeclared = declared.lookingAt() && !declared.group(1).isEmpty();
    return new TextTable(file, bytes, encoding)
        .open(isDeclared ? declared.group(1) : SEPARATORS, headers);
  }

  private Table open(String separators, Headers headers) throws IOException {
    Start best = null;
    char chosen = 0;
    Failure failure = null;
    for (int i = 0; i < separators.length(); i++) {
      try (Records records = records(separators.charAt(i), 1, true)) {
        Start start = Start.find(file, records, headers);
        if (best == null || Start.BY_MERIT.compare(start, best) > 0) {
          best = start;
          chosen = separators.charAt(i);
        }
      } catch (Failure e) {
        // With the wrong separator, a sound file may seem to have an open quote.
        failure = failure == null ? e : failure;
      }
    }
    if (best == null || (failure != null && !best.isFound())) {
      throw requireNonNull(failure);
    }
    headers.require(file, best, false);
    return new Table(
        file,
        best,
        records(chosen, best.line(), false),
        encoding + ", " + nameOf(chosen) + "-separated");
  }

  private Records records(char separator, long firstLine, boolean lenient) throws IOException {
    return new CsvRecords(
        file, encoding.reader(bytes.open()), this::undecodable, separator, firstLine, lenient);
  }

  private Problem undecodable() throws IOException {
    return encoding.explain(
        file,
        bytes,
        "If files were joined, give them separately. Otherwise check that it is whole, or use --encoding.");
  }

  private static String nameOf(char separator) {
    int known = SEPARATORS.indexOf(separator);
    return known < 0 ? Problem.quote(String.valueOf(separator)) : SEPARATOR_NAMES.get(known);
  }
}
