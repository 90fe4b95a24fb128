package org.mcfleet.planner.internal.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.ServiceNames;
import org.mcfleet.readers.settings.GroupTemplates;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Reads a group's row, and its members, back from its document. */
final class GroupCells {
  private static final Set<String> COLUMNS = Set.copyOf(GroupTemplates.elements());
  private static final String NAME = "display-name";
  private static final String ENABLER = "urn:urn-7:3gpp-service.ims.icsi.";

  private final Leftovers leftovers;
  private final Map<String, String> cells = new LinkedHashMap<>();
  private final Map<String, String> members = new LinkedHashMap<>();
  private final List<String> services = new ArrayList<>();

  /**
   * Reads the document.
   *
   * @param defaults gives what a row that says nothing would get
   */
  GroupCells(Document group, GroupTemplates defaults) {
    Element root = TreeReader.read(group);
    Element service = requireNonNull(root.child(Definition.of(DocumentKind.GROUP).idElement()));
    leftovers = new Leftovers(service);
    service.children(NAME).stream()
        .limit(1)
        .forEach(name -> cells.put(GroupRow.NAME, leftovers.take(name)));
    service.children("list").forEach(this::takeMembers);
    takeServices(service);
    takeValues(service);
    takeRights(service);
    keepOff(requireNonNull(defaults.bind(ServiceNames.of(services), Map.of()).value()));
  }

  Map<String, String> cells() {
    return cells;
  }

  /** Each member's name, which may be empty, by URI. */
  Map<String, String> members() {
    return members;
  }

  List<String> leftOut() {
    return leftovers.names();
  }

  /** What an entry holds besides a name, such as a priority, belongs to a role. */
  private void takeMembers(Element list) {
    List<Element> entries = named(list, "entry");
    if (list.children().isEmpty()) {
      leftovers.take(list);
    }
    for (Element entry : entries) {
      List<Element> names = named(entry, NAME);
      members.put(
          String.valueOf(entry.attribute("uri")).strip(),
          names.isEmpty() ? "" : names.get(0).value());
      leftovers.open(entry);
      names.forEach(leftovers::take);
    }
  }

  private void takeServices(Element group) {
    for (Element supported : named(group, "supported-services")) {
      for (Element service : named(supported, "service")) {
        String enabler = String.valueOf(service.attribute("enabler"));
        for (String name : ServiceNames.ALL) {
          if (enabler.equals(ENABLER + (name.equals("mcdata") ? "mcdata.sds" : name))) {
            services.add(name);
            leftovers.take(service);
          }
        }
      }
    }
    cells.put(GroupRow.SERVICES, String.join("\n", services));
  }

  /** A row sets the actions of one rule, which is for the group's members. */
  private void takeRights(Element group) {
    List<Element> rules =
        named(group, "ruleset").stream().flatMap(set -> named(set, "rule").stream()).toList();
    if (rules.size() != 1) {
      return;
    }
    List<Element> conditions =
        named(rules.get(0), "conditions").stream().flatMap(it -> it.children().stream()).toList();
    if (conditions.size() == 1 && conditions.get(0).name().equals("is-list-member")) {
      leftovers.take(conditions.get(0));
      named(rules.get(0), "actions").forEach(this::takeValues);
    }
  }

  private void takeValues(Element parent) {
    for (Element child : parent.children()) {
      String name = child.name();
      if (COLUMNS.contains(name) && child.children().isEmpty() && !cells.containsKey(name)) {
        // An element that says all by being there is set with a yes.
        boolean isFlag = child.value().isEmpty() && !GroupTemplates.holdsText(name);
        String value = leftovers.take(child);
        cells.put(name, isFlag ? "true" : value);
      }
    }
  }

  /**
   * A flag that a group's document lacks is off, but an empty cell would switch on those that are
   * on by default. Rules that were not understood are left to the settings.
   */
  private void keepOff(XmlElement template) {
    if (COLUMNS.contains(template.name()) && template.text().equals("true")) {
      cells.putIfAbsent(template.name(), "false");
    } else if (!template.is("ruleset") || !leftOut().contains("ruleset")) {
      template.children().forEach(this::keepOff);
    }
  }

  /** A group's document mixes several namespaces, whose names do not clash. */
  private static List<Element> named(Element parent, String name) {
    return parent.children().stream().filter(child -> child.name().equals(name)).toList();
  }
}
