package org.mcfleet.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.RowCells;

/**
 * Where the values of a device's row came from, as its entry's cells say. The text is part of the
 * store's format. It holds no value, and no line but those of joined tables, so most of a fleet has
 * the same few, which the store keeps once:
 *
 * <pre>from=rpdbbbb  profile=patrol  overlay marathon=n10 +sip:marathon@metro.example.org</pre>
 *
 * <p>{@code from} has a letter for each of {@link #COLUMNS}. Each overlay's cell lists its effects:
 * a column that it sets, a group that it adds or removes, or {@link #BLOCK}.
 */
public record ValueSources(RowCells cells) {
  /** Of a document that came from no row. */
  public static final ValueSources NONE = new ValueSources(RowCells.NONE);

  public static final String GROUPS = "groups";

  /** The columns that a row may inherit. */
  public static final List<String> COLUMNS =
      List.of(GROUPS, "n10", "n4", "n5", "ipv6", "relay", "relay_groups");

  /** The effect of an overlay that blocks. */
  public static final String BLOCK = "block";

  private static final String FROM = "from";
  private static final String PROFILE = "profile";
  private static final String OPTION = "--profile";
  private static final String OVERLAY = "overlay ";
  private static final String JOINED = "joined";
  private static final String LINES = "lines";
  private static final String UNDECIDED = "undecided";

  /** What gave a value, before any overlay. */
  public enum Layer {
    ROW('r'),
    PROFILE('p'),
    DEFAULTS('d'),
    BUILT_IN('b');

    private final char letter;

    Layer(char letter) {
      this.letter = letter;
    }
  }

  /** Of a row that no overlay has touched. */
  public static ValueSources of(
      @Nullable String profile, boolean isProfileOfOption, Function<String, Layer> layerOfColumn) {
    StringBuilder letters = new StringBuilder();
    COLUMNS.forEach(column -> letters.append(layerOfColumn.apply(column).letter));
    Map<String, String> cells = new LinkedHashMap<>(Map.of(FROM, letters.toString()));
    if (profile != null) {
      cells.put(isProfileOfOption ? OPTION : PROFILE, profile);
    }
    return new ValueSources(RowCells.of(cells));
  }

  /** Takes back the text of its cells. */
  public static ValueSources parse(String text) {
    return text.isEmpty() ? NONE : new ValueSources(RowCells.parse(text));
  }

  /** What one overlay adds to a row's. */
  public static ValueSources ofOverlay(String name, List<String> effects) {
    return new ValueSources(RowCells.of(Map.of(OVERLAY + name, String.join(" ", effects))));
  }

  /** What comes last for a row with cells from joined tables: their columns, by file and line. */
  public static ValueSources ofJoined(Map<Position, String> columnsWithSpacesBetween) {
    StringJoiner columns = new StringJoiner("\n");
    StringJoiner lines = new StringJoiner("\n");
    columnsWithSpacesBetween.forEach(
        (line, ofLine) -> {
          columns.add(ofLine);
          lines.add(line.toString().replace('\n', ' '));
        });
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put(JOINED, columns.toString());
    cells.put(LINES, lines.toString());
    return new ValueSources(RowCells.of(cells));
  }

  /** The effect of adding a group, or of giving it another priority. */
  public static String adding(String group) {
    return "+" + group;
  }

  public static String removing(String group) {
    return "-" + group;
  }

  /** These, and then the later ones. */
  public ValueSources and(ValueSources later) {
    return cells.isEmpty()
        ? later
        : new ValueSources(RowCells.parse(cells.text() + '\t' + later.cells.text()));
  }

  /** The row's profile as the settings spell it, if it has one. */
  public @Nullable String profile() {
    return cells.get(isProfileOfOption() ? OPTION : PROFILE);
  }

  /** Whether the row named no profile, and had one from the command line. */
  public boolean isProfileOfOption() {
    return cells.get(OPTION) != null;
  }

  /** What gave one of {@link #COLUMNS} before any overlay, or null if that was not kept. */
  public @Nullable Layer layerOf(String column) {
    String letters = cells.get(FROM);
    for (Layer layer : Layer.values()) {
      if (letters != null && letters.charAt(COLUMNS.indexOf(column)) == layer.letter) {
        return layer;
      }
    }
    return null;
  }

  /** The joined file and line that gave a column's cell, or null if the row's own did. */
  public @Nullable String joinedLineOf(String column) {
    List<String> tables = cells.list(JOINED);
    for (int i = 0; i < tables.size(); i++) {
      if (List.of(tables.get(i).split(" ", -1)).contains(column)) {
        return cells.list(LINES).get(i);
      }
    }
    return null;
  }

  /** The names of the overlays that apply, in their order. */
  public List<String> overlays() {
    return List.copyOf(effects().keySet());
  }

  /** The last overlay that has any of these effects, if one has. */
  public @Nullable String overlayWith(String... wanted) {
    String last = null;
    for (Map.Entry<String, List<String>> overlay : effects().entrySet()) {
      for (String effect : wanted) {
        last =
            overlay.getValue().stream().anyMatch(effect::equalsIgnoreCase)
                ? overlay.getKey()
                : last;
      }
    }
    return last;
  }

  /** The overlay that blocks the row's devices, if one does. */
  public @Nullable String blockedBy() {
    return cells.text().contains(BLOCK) ? overlayWith(BLOCK) : null;
  }

  /** These, for a row that lacks the joined row which says whether it is to be blocked. */
  public ValueSources undecided() {
    return and(new ValueSources(RowCells.of(Map.of(UNDECIDED, "yes"))));
  }

  public boolean isUndecided() {
    return cells.get(UNDECIDED) != null;
  }

  /** The overlays that made the list of groups what it is, in their order. */
  public List<String> overlaysOfGroups() {
    List<String> names = new ArrayList<>();
    effects()
        .forEach(
            (name, effects) -> {
              if (effects.contains(GROUPS)) {
                names.clear();
                names.add(name);
              } else if (effects.stream()
                  .anyMatch(it -> it.startsWith("+") || it.startsWith("-"))) {
                names.add(name);
              }
            });
    return names;
  }

  /** Whether both say the same, but for the names of files and the numbers of lines. */
  public boolean isLike(ValueSources other) {
    return cells.equals(other.cells) || withoutLines().equals(other.withoutLines());
  }

  /** The cells that stay the same when a row moves within its file, or the file is renamed. */
  public RowCells withoutLines() {
    int lines = cells.text().indexOf("\t" + LINES + "=");
    return lines < 0 ? cells : RowCells.parse(cells.text().substring(0, lines));
  }

  /** A quick look, which is never false if an overlay applies. */
  public boolean mayHaveOverlays() {
    return cells.text().contains(OVERLAY);
  }

  private Map<String, List<String>> effects() {
    if (!mayHaveOverlays()) {
      return Map.of();
    }
    Map<String, List<String>> effects = new LinkedHashMap<>();
    cells
        .toMap()
        .forEach(
            (name, value) -> {
              if (name.startsWith(OVERLAY)) {
                effects.put(name.substring(OVERLAY.length()), List.of(value.split(" ", -1)));
              }
            });
    return effects;
  }
}
