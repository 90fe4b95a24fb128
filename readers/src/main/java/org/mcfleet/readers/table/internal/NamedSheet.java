package org.mcfleet.readers.table.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One sheet of a workbook, named where a file may be, as in {@code fleet.xlsx#People}. */
public record NamedSheet(String workbook, String sheet) {
  private static final Pattern NAME = Pattern.compile("(?i)(.+\\.xls[xm])#([^/\\\\]+)");

  public static Optional<NamedSheet> in(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? Optional.of(new NamedSheet(parts.group(1), parts.group(2)))
        : Optional.empty();
  }
}
