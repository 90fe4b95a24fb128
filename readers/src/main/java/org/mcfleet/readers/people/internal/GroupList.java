package org.mcfleet.readers.people.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.KeptRow;
import org.mcfleet.readers.inventory.InventoryProblem;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.TableRows;

/**
 * The groups that a run's rows may name: those in the settings, in its groups table, and in the
 * rows that the store keeps. Groups are few beside users, so they are held in memory. Thread-safe.
 */
public final class GroupList extends KeptTable {
  private final GroupsTable table;
  private final String fleet;
  private final Set<String> inSettings = new HashSet<>();

  /** For each name, the URIs that it would stand for, and where each is listed. */
  private final Map<String, Map<String, String>> meanings =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Settings listing;
  private final Map<String, Set<Service>> services = new HashMap<>();

  /**
   * Reads the groups table through, if one is given.
   *
   * @param stored the rows of all fleets
   * @param prunes whether the fleet's rows go if the table lacks them
   */
  public GroupList(
      Settings settings, String fleet, TableFiles files, List<GroupRow> stored, boolean prunes) {
    super(Subject.Table.GROUPS, Settings.of(settings.domain()));
    this.table = new GroupsTable(settings);
    this.fleet = fleet;
    groupsOf(settings)
        .forEach(
            (name, group) -> {
              inSettings.add(Uris.folded(group.uri()));
              note(name, group.uri(), "the settings");
            });
    List<Outcome<KeptRow>> given = readAll(files);
    Set<String> named = new HashSet<>();
    given.forEach(
        outcome ->
            outcome.subjects().forEach(row -> named.add(Uris.folded(((Subject.Row) row).uri()))));
    boolean takesAbsent =
        prunes && !given.isEmpty() && given.stream().noneMatch(it -> it.subjects().isEmpty());

    Map<String, GroupRow> rows = new LinkedHashMap<>();
    for (GroupRow row : stored) {
      boolean isAbsent = row.fleet().equals(fleet) && !named.contains(Uris.folded(row.uri()));
      if (isAbsent && !takesAbsent) {
        note(row.key(), row.uri(), "the store, until --prune removes it");
      }
      if (!isAbsent || !takesAbsent) {
        rows.put(Uris.folded(row.uri()), row);
      }
    }
    for (Outcome<KeptRow> outcome : given) {
      KeptRow row = outcome.value();
      if (row != null && clash(rowOf(row)) == null) {
        rows.put(Uris.folded(row.subject().uri()), rowOf(row));
      }
    }
    rows.values().stream()
        .filter(row -> !row.group().services().isEmpty())
        .forEach(row -> services.put(Uris.folded(row.uri()), row.group().services()));
    listing = listing(settings, fleet, rows.values(), !given.isEmpty());
  }

  /** A fleet's settings, with these rows listed beside their own groups. */
  public static Settings listing(Settings settings, String fleet, Collection<GroupRow> rows) {
    return listing(settings, fleet, rows, false);
  }

  /**
   * A fleet that lists no group may name any. One that lists some may name other fleets' rows too.
   */
  private static Settings listing(
      Settings settings, String fleet, Collection<GroupRow> rows, boolean hasTable) {
    boolean hasRows = hasTable || rows.stream().anyMatch(row -> row.fleet().equals(fleet));
    if (!hasRows && (settings.groups() == null || rows.isEmpty())) {
      return settings;
    }
    Map<String, Settings.Group> groups = new LinkedHashMap<>(groupsOf(settings));
    Map<String, Settings.Group> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    byName.putAll(groups);
    Set<String> uris = new HashSet<>();
    groups.values().forEach(group -> uris.add(Uris.folded(group.uri())));
    List<GroupRow> ownFirst = new ArrayList<>(rows);
    ownFirst.sort(
        Comparator.comparing((GroupRow row) -> !row.fleet().equals(fleet))
            .thenComparing(GroupRow::uri));
    for (GroupRow row : ownFirst) {
      if (uris.add(Uris.folded(row.uri()))) {
        boolean isFree = byName.putIfAbsent(row.key(), row.group()) == null;
        groups.putIfAbsent(isFree ? row.key() : row.uri(), row.group());
      }
    }
    return settings.withGroups(groups);
  }

  /** Whether there are errors in the settings, and all are about names that rows might list. */
  public static boolean mayMend(List<Problem> errors) {
    List<String> codes =
        List.of(InventoryProblem.GROUP_UNKNOWN.code(), InventoryProblem.GROUP_SYNTAX.code());
    return !errors.isEmpty() && errors.stream().allMatch(error -> codes.contains(error.code()));
  }

  /** The services of each group whose row names some, by its folded URI. */
  public Map<String, Set<Service>> services() {
    return services;
  }

  /** The run's settings, with every group listed that its rows may name. */
  public Settings settings() {
    return listing;
  }

  @Override
  @Nullable String read(Row row) {
    String uri = table.read(row);
    Problem clash = uri == null ? null : clash(GroupRow.of(uri, fleet, RowCells.of(row.cells)));
    if (clash != null) {
      row.reading.add(clash, GroupRow.GROUP);
    }
    return uri;
  }

  private List<Outcome<KeptRow>> readAll(TableFiles files) {
    List<Outcome<KeptRow>> outcomes = new ArrayList<>();
    try (TableRows rows = files.open()) {
      for (TableRow row = rows.next(); row != null; row = rows.next()) {
        Outcome<KeptRow> outcome = table.resolve(row);
        outcomes.add(outcome);
        KeptRow kept = outcome.value();
        if (kept != null) {
          note(rowOf(kept).key(), kept.subject().uri(), row.position().toString());
        }
      }
    }
    return outcomes;
  }

  private GroupRow rowOf(KeptRow row) {
    return GroupRow.of(row.subject().uri(), fleet, row.cells());
  }

  private void note(String name, String uri, String where) {
    meanings.merge(
        name,
        Map.of(Uris.folded(uri), where),
        (earlier, added) -> {
          Map<String, String> all = new TreeMap<>(added);
          all.putAll(earlier);
          return Map.copyOf(all);
        });
  }

  private @Nullable Problem clash(GroupRow row) {
    if (inSettings.contains(Uris.folded(row.uri()))) {
      return PeopleProblem.GROUP_CLASH.error(
          "The group " + row.uri() + " is listed in the settings too.",
          "Keep it in one place or the other.");
    }
    Map<String, String> others = new TreeMap<>(meanings.getOrDefault(row.key(), Map.of()));
    others.remove(Uris.folded(row.uri()));
    return others.entrySet().stream()
        .findFirst()
        .map(
            other ->
                PeopleProblem.GROUP_CLASH.error(
                    "The name %s also stands for %s, in %s."
                        .formatted(Problem.quote(row.key()), other.getKey(), other.getValue()),
                    "Give each group a name of its own, in whatever case."))
        .orElse(null);
  }

  private static Map<String, Settings.Group> groupsOf(Settings settings) {
    return Objects.requireNonNullElse(settings.groups(), Map.of());
  }
}
