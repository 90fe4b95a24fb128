package org.mcfleet.benchmarks;

import java.util.Locale;
import org.mcfleet.model.Words;

/** A table of figures, as the manual shows them. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  /** The first column is text, and the rest are aligned as numbers. */
  MarkdownTable(String... headings) {
    row(headings);
    text.append("|---|").append("--:|".repeat(headings.length - 1)).append('\n');
  }

  void row(String... cells) {
    text.append(line(cells));
  }

  static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** Prints the table, and the machine that its figures are from. */
  void print() {
    System.out.println(text);
    System.out.println(
        "Java "
            + System.getProperty("java.version")
            + " on "
            + System.getProperty("os.name")
            + ", "
            + Words.count(Runtime.getRuntime().availableProcessors(), "core")
            + ".");
  }

  static String whole(double value) {
    return Words.number(Math.round(value));
  }

  static String seconds(double value) {
    return String.format(Locale.ROOT, "%.2f s", value);
  }

  static String megabytes(double bytes) {
    return whole(bytes / 1e6) + " MB";
  }

  static String ratio(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
