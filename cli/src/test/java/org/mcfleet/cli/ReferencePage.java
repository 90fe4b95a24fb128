package org.mcfleet.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mcfleet.testing.Project;

/**
 * The names in the tables of docs/reference.md. A table's first header says what it lists, and the
 * heading above it says for which commands.
 */
record ReferencePage(String text, List<ReferencePage.Entry> entries) {
  private static final String EVERY_COMMAND = "## Every command";
  private static final Pattern CODE = Pattern.compile("`([^` ]+)[^`]*`");
  private static final Pattern FIRST_CELL = Pattern.compile("\\| (.*?) \\| ");

  record Entry(String heading, String table, String name) {}

  static ReferencePage read() throws IOException {
    String text = Files.readString(Project.file("docs/reference.md"));
    List<Entry> entries = new ArrayList<>();
    String heading = "";
    String table = "";
    for (String line : text.lines().toList()) {
      var cell = FIRST_CELL.matcher(line);
      if (line.startsWith("#")) {
        heading = line;
      } else if (line.isEmpty()) {
        table = "";
      } else if (cell.lookingAt()) {
        table = table.isEmpty() ? cell.group(1) : table;
        for (String name : names(cell.group(1))) {
          entries.add(new Entry(heading, table, name.replace("\\|", "|")));
        }
      }
    }
    return new ReferencePage(text, entries);
  }

  /** The first word of each piece of code in a text. */
  static List<String> names(String text) {
    return CODE.matcher(text).results().map(code -> code.group(1)).toList();
  }

  /** What the tables of one sort list, under any heading. */
  List<String> all(String table) {
    return entries.stream().filter(entry -> entry.table.equals(table)).map(Entry::name).toList();
  }

  /** What the tables of one sort list for a command. */
  List<String> of(String command, String table) {
    boolean isSubcommand = !command.equals("mcfleet");
    return entries.stream()
        .filter(entry -> entry.table.equals(table))
        .filter(
            entry ->
                names(entry.heading).contains(command)
                    || (isSubcommand && entry.heading.equals(EVERY_COMMAND)))
        .map(Entry::name)
        .toList();
  }
}
