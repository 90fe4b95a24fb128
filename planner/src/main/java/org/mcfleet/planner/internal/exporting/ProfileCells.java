package org.mcfleet.planner.internal.exporting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Reads a user's row back from a profile of any service. */
final class ProfileCells {
  private static final String URI = "uri-entry";
  private static final String ENTRY = "entry";
  private static final String NAME = "display-name";

  private final Element root;
  private final Leftovers leftovers;
  private final Map<String, String> cells = new LinkedHashMap<>();
  private final List<String> groups;

  ProfileCells(Document profile) {
    DocumentKind kind = profile.path().kind();
    root = TreeReader.read(profile);
    leftovers = new Leftovers(root);
    Definition definition = Definition.of(kind);
    List<String> toGroups = definition.groupPaths().get(0);
    groups = uris(toGroups.subList(0, toGroups.size() - 1).toArray(String[]::new));
    takeAffiliations();
    takeName(root.select(Definition.COMMON, definition.idElement()));
    takeEmergencyGroup(kind.service());
    keep(UserRow.CONTACTS, uris(contacts(kind.service())));
    root.select("Status").forEach(status -> cells.put(UserRow.ENABLED, leftovers.take(status)));
    keep(UserRow.FUNCTIONAL_ALIASES, uris("OnNetwork", "anyExt", "FunctionalAliasList", ENTRY));
    cells.put(UserRow.SERVICES, kind.service().name().toLowerCase(Locale.ROOT));
  }

  List<String> groups() {
    return groups;
  }

  RowCells cells() {
    return RowCells.of(cells);
  }

  List<String> leftOut() {
    return leftovers.names();
  }

  private static String[] contacts(Service service) {
    String path =
        switch (service) {
          case MCPTT, COMMON -> "PrivateCall/PrivateCallList/PrivateCallURI";
          case MCVIDEO -> "PrivateCall/PrivateCallList/PrivateCallOnNetwork/PrivateCallURI";
          case MCDATA -> "One-to-One-Communication/One-to-One-CommunicationListEntry/MCData-ID";
        };
    return (Definition.COMMON + "/" + path).split("/", -1);
  }

  /** The first alias, or else the name beside the user's ID. */
  private void takeName(List<Element> ids) {
    List<Element> names =
        new ArrayList<>(root.select(Definition.COMMON, "UserAlias", "alias-entry"));
    for (Element id : ids) {
      id.children(URI).forEach(leftovers::take);
      names.addAll(id.children(NAME));
    }
    for (Element name : names) {
      if (cells.computeIfAbsent(UserRow.NAME, first -> name.value()).equals(name.value())) {
        leftovers.take(name);
      }
    }
  }

  /** One cell stands for both the calls' group and the alerts'. */
  private void takeEmergencyGroup(Service service) {
    String calls = service + "-group-call";
    List<Element> entries =
        Stream.of(
                root.select(
                    Definition.COMMON, calls, "EmergencyCall", service + "GroupInitiation", ENTRY),
                root.select(Definition.COMMON, calls, "EmergencyAlert", ENTRY),
                root.select(Definition.COMMON, "GroupEmergencyAlert", ENTRY))
            .flatMap(List::stream)
            .toList();
    boolean isOneGroup =
        entries.stream()
            .allMatch(
                entry ->
                    "DedicatedGroup".equals(entry.attribute("entry-info"))
                        && entry.valueOf(URI).equals(entries.get(0).valueOf(URI)));
    if (isOneGroup && !entries.isEmpty()) {
      entries.forEach(this::take);
      cells.put(UserRow.EMERGENCY_GROUP, entries.get(0).valueOf(URI));
    }
  }

  /** A generated profile affiliates its user to every one of their groups. */
  private void takeAffiliations() {
    for (Element list : root.select("OnNetwork", "ImplicitAffiliations")) {
      List<String> uris = list.children(ENTRY).stream().map(it -> it.valueOf(URI)).toList();
      if (uris.containsAll(groups) && groups.containsAll(uris)) {
        leftovers.take(list);
      }
    }
  }

  private List<String> uris(String... toEntries) {
    return root.select(toEntries).stream().map(this::take).distinct().toList();
  }

  /** An entry's name is that of its own row. */
  private String take(Element entry) {
    entry.children(URI).forEach(leftovers::take);
    entry.children(NAME).forEach(leftovers::take);
    return entry.valueOf(URI);
  }

  private void keep(String column, List<String> items) {
    if (!items.isEmpty()) {
      cells.put(column, String.join("\n", items));
    }
  }
}
