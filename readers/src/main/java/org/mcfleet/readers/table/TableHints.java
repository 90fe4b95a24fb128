package org.mcfleet.readers.table;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about their tables, beyond what can be detected.
 *
 * @param encoding of text files that have no byte-order mark, or null to detect it
 * @param sheet the name or number of the sheet to read in workbooks, or null for the only table
 * @param headers for a column, the user's own header that stands for it
 * @param ignored headers to pass over, whatever they look like
 * @param matched those of them whose cells a join or an overlay matches
 */
public record TableHints(
    @Nullable Charset encoding,
    @Nullable String sheet,
    Map<String, String> headers,
    List<String> ignored,
    List<String> matched) {
  public static final TableHints NONE = new TableHints(null, null, Map.of(), List.of());

  public TableHints {
    headers = Collections.unmodifiableMap(new LinkedHashMap<>(headers));
    ignored = List.copyOf(ignored);
    matched = List.copyOf(matched);
  }

  public TableHints(
      @Nullable Charset encoding,
      @Nullable String sheet,
      Map<String, String> headers,
      List<String> ignored) {
    this(encoding, sheet, headers, ignored, List.of());
  }

  /** These hints, with more headers that stand for no column, but whose cells are matched. */
  public TableHints matching(List<String> more) {
    return new TableHints(
        encoding,
        sheet,
        headers,
        Stream.concat(ignored.stream(), more.stream()).toList(),
        Stream.concat(matched.stream(), more.stream()).toList());
  }
}
