package org.mcfleet.readers.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A block of a sheet's cells, such as {@code F2:G3}. Places count from 0, and rows from 1. */
record CellRange(int left, int top, int right, int bottom) {
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");
  private static final int LETTERS = 26;

  /** Null if the text is no range. */
  static @Nullable CellRange of(String text) {
    Matcher range = RANGE.matcher(text);
    return range.matches()
        ? new CellRange(
            placeOf(range.group(1)),
            Integer.parseInt(range.group(2)),
            placeOf(range.group(3)),
            Integer.parseInt(range.group(4)))
        : null;
  }

  /** The place of a cell such as {@code C7}: 2. */
  static int placeOf(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      column = column * LETTERS + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }

  /** The letters of the column at a place. */
  static String lettersOf(int place) {
    return (place < LETTERS ? "" : lettersOf(place / LETTERS - 1)) + (char) ('A' + place % LETTERS);
  }

  boolean covers(int place) {
    return place >= left && place <= right;
  }
}
