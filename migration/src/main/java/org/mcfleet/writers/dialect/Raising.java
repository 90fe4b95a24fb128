package org.mcfleet.writers.dialect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Words;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.writers.tree.Element;

/** Gives a user profile the form that it has in Release 19. */
final class Raising {
  private static final List<String> SERVERS =
      List.of("GMS-Serv-Id", "IDMS-token-endpoint", "KMS-URI");

  private Raising() {}

  /** The element stands wherever a wildcard lets it. */
  static void groupServers(WorkingCopy copy, Element element) {
    if (copy.root.owns(element) && element.name().equals("GroupServerInfo")) {
      for (String name : SERVERS) {
        element.children(name).forEach(list -> toEntry(copy, element, list));
      }
    }
    element.children().forEach(child -> groupServers(copy, child));
  }

  /** The list's one entry takes its place, with all that the two have. */
  private static void toEntry(WorkingCopy copy, Element parent, Element list) {
    if (list.child("uri-entry") != null) {
      return;
    }
    Element entry = list.child("entry");
    String obstacle = entry == null ? "no entry" : obstacle(list, entry);
    if (entry == null || obstacle != null) {
      copy.findings.error(
          DialectProblem.NO_PLACE,
          list,
          "In Release 19 this is one entry, and here it has " + obstacle + ".",
          "Leave it one entry and nothing else, or stay with Release 13.");
      return;
    }
    String name = list.name().equals("KMS-URI") ? "GroupKMSURI" : list.name();
    copy.repaired(
        Change.Rule.GROUP_SERVERS,
        list,
        list.name(),
        list.name() + "/entry " + WorkingCopy.summary(entry),
        name + " " + WorkingCopy.summary(entry));
    list.attributes().stream()
        .filter(it -> entry.attributes().stream().noneMatch(it::clashesWith))
        .toList()
        .forEach(entry::add);
    entry.inheritNotes(list);
    entry.rename(name);
    parent.add(parent.children().indexOf(list), entry);
    parent.removeAll(List.of(list));
  }

  private static @Nullable String obstacle(Element list, Element entry) {
    if (list.children().size() > 1) {
      return Words.count(list.children().size(), "element");
    } else if (list.isMixed()) {
      return "text";
    }
    for (XmlAttribute outer : list.attributes()) {
      if (!outer.isDeclaration()
          && entry.attributes().stream()
              .anyMatch(it -> it.clashesWith(outer) && !it.value().equals(outer.value()))) {
        return "another " + outer.qualifiedName() + " than its entry";
      }
    }
    return null;
  }
}
