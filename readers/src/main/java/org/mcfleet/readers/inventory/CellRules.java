package org.mcfleet.readers.inventory;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Words;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.internal.Identities;

/** Reads users, groups and text by an inventory's rules, wherever else they stand. Thread-safe. */
public final class CellRules {
  private static final int MOST_ITEMS = 1000;
  private static final int MOST_ERRORS = 10;
  private static final Pattern PARAMETER = Pattern.compile("[\\w.-]+=[^\\s@]+");

  private final Addresses addresses;
  private final GroupNames groupNames;

  public CellRules(Settings settings) {
    addresses = new Addresses(settings.domain());
    groupNames = new GroupNames(settings);
  }

  /** Starts on a row, with what its table has found wrong in single cells. */
  public Reading of(TableRow row) {
    RowFindings findings = new RowFindings(row.position());
    findings.addOfCells(row.problems());
    return new Reading(findings, row);
  }

  /** Starts on a value of the settings. */
  public Reading at(Position position) {
    return new Reading(new RowFindings(position), null);
  }

  /** The reading of one row. A method gives null only after it has added an error. */
  public final class Reading {
    private final RowFindings findings;
    private final @Nullable TableRow row;

    private Reading(RowFindings findings, @Nullable TableRow row) {
      this.findings = findings;
      this.row = row;
    }

    /** A user's URI. */
    public @Nullable String user(String text, String field) {
      RowFindings own = new RowFindings(findings.position());
      String uri = addresses.user(restored(text), own);
      own.problems().forEach(problem -> findings.add(problem.inField(field)));
      return uri;
    }

    /** The URI of a group that has no priority. */
    public @Nullable String group(String text, String field) {
      String listed = groupNames.listed(text);
      if (listed == null && text.indexOf('=') >= 0 && !Addresses.isQualified(text)) {
        findings.error(
            InventoryProblem.GROUP_SYNTAX,
            field,
            Problem.quote(text) + " has a priority, which only a device's groups have.",
            "Write the group's name alone.");
        return null;
      }
      return listed != null ? listed : groupNames.uriOf(restored(text), field, findings);
    }

    /** The URIs of a cell's groups, each once. */
    public List<String> groups(String cell, String field) {
      return list(cell, field, text -> groupNames.listed(text) != null, text -> group(text, field));
    }

    /** Text for people, on one line. */
    public @Nullable String text(String text, String field) {
      return FreeText.read(text, field, findings);
    }

    /**
     * Reads each item of a list, and drops those that are repeated or wrong.
     *
     * @param isWhole tells a name that holds a comma or a semicolon, or begins with a sign
     */
    public List<String> list(
        String cell,
        String field,
        Predicate<String> isWhole,
        Function<String, @Nullable String> read) {
      if (cell.isEmpty()) {
        return List.of();
      }
      List<String> items = split(cell, isWhole);
      if (items.size() > MOST_ITEMS) {
        findings.error(
            InventoryProblem.GROUP_LIMIT,
            field,
            "The cell lists more than " + Words.count(MOST_ITEMS, "item") + ".",
            "List fewer.");
        return List.of();
      }
      Set<String> values = new LinkedHashSet<>();
      for (int i = 0; i < items.size() && findings.errors() < MOST_ERRORS; i++) {
        String item = items.get(i);
        boolean isSigned = GroupNames.isSigned(item) && !isWhole.test(item);
        String value = isSigned ? refuseSign(item, field) : read.apply(item);
        if (value != null) {
          values.add(value);
        }
      }
      return List.copyOf(values);
    }

    private @Nullable String refuseSign(String item, String field) {
      findings.error(
          InventoryProblem.GROUP_SYNTAX,
          field,
          Problem.quote(item)
              + " begins with a sign, but a sign neither adds to a list nor takes from it.",
          "Write the whole list, without signs.");
      return null;
    }

    /** The text, less a decimal point that a program has added to every whole number of the row. */
    public String restored(String text) {
      TableRow around = row;
      return Identities.restored(text, () -> around != null && Identities.hasDecimalsAlone(around));
    }

    /** Adds a problem at this row. */
    public void add(Problem problem, String field) {
      findings.add(problem.at(findings.position()).inField(field));
    }

    /** Whether the table has already refused this column's cell. */
    public boolean isRefused(String field) {
      return findings.isRefused(field);
    }

    public List<Problem> problems() {
      return List.copyOf(findings.problems());
    }
  }

  /** A bar or a line break always parts two items. */
  private static List<String> split(String cell, Predicate<String> isWhole) {
    List<String> items = new ArrayList<>();
    for (String piece : parts(cell, "|\r\n")) {
      if ((piece.indexOf(',') < 0 && piece.indexOf(';') < 0) || isWhole.test(piece)) {
        items.add(piece);
      } else {
        parts(piece, ",").forEach(part -> splitAtSemicolons(part, items));
      }
    }
    return items;
  }

  /** A parameter stays with its URI: {@code sip:ems@host;user=phone}. */
  private static void splitAtSemicolons(String text, List<String> items) {
    boolean inUri = false;
    for (String part : parts(text, ";")) {
      if (inUri && PARAMETER.matcher(part).matches()) {
        items.add(items.remove(items.size() - 1) + ";" + part);
      } else {
        items.add(part);
        inUri = Addresses.isQualified(part);
      }
    }
  }

  private static List<String> parts(String text, String separators) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || separators.indexOf(text.charAt(end)) >= 0) {
        String part = Cells.trim(text.substring(start, end));
        if (!part.isEmpty()) {
          parts.add(part);
        }
        start = end + 1;
      }
    }
    return parts;
  }
}
