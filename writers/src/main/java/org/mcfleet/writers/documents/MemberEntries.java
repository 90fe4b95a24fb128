package org.mcfleet.writers.documents;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.Role.MemberEntry;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.Member;
import org.mcfleet.model.internal.ServiceNames;
import org.mcfleet.validator.grammar.Namespaces;

/** The entries of one group's members. The template's one entry is the pattern of them all. */
final class MemberEntries {
  private static final XmlElement NAME =
      new XmlElement(
          Namespaces.RESOURCE_LISTS,
          Objects.requireNonNull(Namespaces.PREFIXES.get(Namespaces.RESOURCE_LISTS)),
          "display-name",
          List.of(),
          "",
          List.of());

  private final XmlElement pattern;
  private final Map<Service, XmlElement> ids;
  private final List<Member> members;
  private final List<XmlElement> additions;

  /** The pattern's children, with each role's laid over them. */
  private final IdentityHashMap<MemberEntry, List<XmlElement>> byRole = new IdentityHashMap<>();

  /** Takes the element that holds a member's ID in each service that needs one. */
  MemberEntries(XmlElement pattern, Map<Service, XmlElement> ids, List<Member> members) {
    this.pattern = pattern;
    this.ids = ids;
    this.members = members;
    this.additions = new ArrayList<>(ids.values());
    members.forEach(member -> byRole.computeIfAbsent(member.entry(), this::layOver));
    if (members.stream().anyMatch(member -> !member.name().isEmpty())) {
      additions.add(NAME);
    }
  }

  /** The elements that the entries have besides the template's, whose prefixes must be declared. */
  List<XmlElement> additions() {
    return additions;
  }

  void writeTo(XmlOutput out) throws XMLStreamException {
    for (Member member : members) {
      List<XmlElement> children = Objects.requireNonNull(byRole.get(member.entry()));
      Elements.open(out, pattern).attribute("uri", member.uri());
      boolean isNamed = !member.name().isEmpty();
      if (isNamed) {
        Elements.open(out, NAME).text(member.name()).closeInLine();
        children =
            !children.isEmpty() && isName(children.get(0))
                ? children.subList(1, children.size())
                : children;
      }
      Elements.write(out, children);
      boolean isEmpty = !isNamed && children.isEmpty();
      for (Map.Entry<Service, XmlElement> id : ids.entrySet()) {
        if (ServiceNames.include(member.services(), id.getKey())
            && !member.entry().names().contains(id.getValue().name())) {
          Elements.open(out, id.getValue()).attribute("uri", member.uri()).closeInLine();
          isEmpty = false;
        }
      }
      if (isEmpty) {
        out.closeInLine();
      } else {
        out.close();
      }
    }
  }

  private List<XmlElement> layOver(MemberEntry role) {
    List<XmlElement> children = new ArrayList<>(pattern.children());
    children.removeIf(child -> role.names().contains(child.name()));
    role.elements().forEach(child -> children.add(isName(child) ? 0 : children.size(), child));
    additions.addAll(role.elements());
    return children;
  }

  private static boolean isName(XmlElement element) {
    return element.name().equals(NAME.name()) && element.namespace().equals(NAME.namespace());
  }
}
