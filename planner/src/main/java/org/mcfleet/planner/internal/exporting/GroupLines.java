package org.mcfleet.planner.internal.exporting;

import static org.mcfleet.model.internal.GroupRow.GROUP;
import static org.mcfleet.model.internal.GroupRow.URI;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.readers.settings.GroupTemplates;
import org.mcfleet.readers.table.internal.Placeholders;
import org.mcfleet.writers.export.internal.ExportProblem;

/** Gathers the rows of the groups table. Groups are few beside users, so it holds them all. */
final class GroupLines {
  /** A name that is read as it stands, and that no other group has in another case. */
  private static final Pattern PLAIN = Pattern.compile("[a-z][a-z0-9._-]*");

  private final Domain domain;

  /** By their folded URIs. */
  private final Map<String, Map<String, String>> rows = new TreeMap<>();

  private final Set<String> named = new HashSet<>();
  private final Set<String> inSettings = new HashSet<>();
  private final Set<String> ofOtherFleets = new HashSet<>();

  GroupLines(Domain domain) {
    this.domain = domain;
  }

  /** Adds a group's row, and says whether it is the first. */
  boolean add(String uri, Map<String, String> cells) {
    Map<String, String> row = new HashMap<>(cells);
    row.put(URI, uri);
    return rows.putIfAbsent(Uris.folded(uri), row) == null;
  }

  /** Notes a group that something names, which gets an empty row if it has no other. */
  void name(String uri) {
    named.add(uri);
  }

  void leaveToSettings(String uri) {
    inSettings.add(Uris.folded(uri));
  }

  void leaveToOtherFleet(String uri) {
    ofOtherFleets.add(Uris.folded(uri));
  }

  void write(TableFile table, Consumer<Problem> problems) {
    named.stream().sorted().forEach(uri -> add(uri, Map.of()));
    rows.keySet().removeAll(inSettings);
    rows.keySet().removeAll(ofOtherFleets);
    Set<String> filled = new HashSet<>();
    rows.values().forEach(row -> filled.addAll(row.keySet()));
    List<String> header = new ArrayList<>(GroupRow.COLUMNS);
    GroupTemplates.elements().stream().filter(filled::contains).forEach(header::add);
    table.start(header);
    for (Map<String, String> row : rows.values()) {
      row.computeIfAbsent(GROUP, none -> nameOf(row.getOrDefault(URI, "")));
      table.add(row);
    }
    if (!inSettings.isEmpty()) {
      problems.accept(
          ExportProblem.TABLE_LEAVES_OUT.warning(
              Position.NOWHERE,
              "The groups table leaves out the "
                  + Words.count(inSettings.size(), "group")
                  + " that the settings list, since a group is kept in one place or the other.",
              "Provision it with those settings."));
    }
  }

  private String nameOf(String uri) {
    String name = Words.shortName(uri, domain.name());
    return PLAIN.matcher(name).matches() && !Placeholders.meansNothing(name) ? name : uri;
  }
}
