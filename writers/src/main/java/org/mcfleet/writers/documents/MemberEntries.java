package org.mcfleet.writers.documents;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

  /** To make a stencil, an entry is written twice. */
  private static final int WORTH_STENCILS = 16;

  private final XmlElement pattern;
  private final Map<Service, XmlElement> ids;
  private final List<Member> members;
  private final List<XmlElement> additions;

  private final IdentityHashMap<MemberEntry, LaidOver> byRole = new IdentityHashMap<>();

  /** The pattern's children with a role's laid over them, and the names that the role decides. */
  private static final class LaidOver {
    final List<XmlElement> children;
    final List<String> names;

    LaidOver(List<XmlElement> children, List<String> names) {
      this.children = children;
      this.names = names;
    }
  }

  /** Equal for entries that differ in their member's URI and name alone. */
  private record Form(LaidOver role, boolean isNamed, Set<Service> services) {}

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
    Stencils stencils = new Stencils();
    for (Member member : members) {
      List<String> values = List.of(member.uri(), member.name());
      Form form =
          new Form(
              Objects.requireNonNull(byRole.get(member.entry())),
              !member.name().isEmpty(),
              member.services());
      if (members.size() < WORTH_STENCILS) {
        write(out, form, values.iterator());
      } else {
        stencils.write(out, form, values, (inner, given) -> write(inner, form, given));
      }
    }
  }

  private void write(XmlOutput out, Form form, Iterator<String> values) throws XMLStreamException {
    String uri = values.next();
    List<XmlElement> children = form.role().children;
    Elements.open(out, pattern).attribute("uri", uri);
    if (form.isNamed()) {
      Elements.open(out, NAME).text(values.next()).closeInLine();
      children =
          !children.isEmpty() && isName(children.get(0))
              ? children.subList(1, children.size())
              : children;
    }
    Elements.write(out, children);
    boolean isEmpty = !form.isNamed() && children.isEmpty();
    for (Map.Entry<Service, XmlElement> id : ids.entrySet()) {
      if (ServiceNames.include(form.services(), id.getKey())
          && !form.role().names.contains(id.getValue().name())) {
        Elements.open(out, id.getValue()).attribute("uri", uri).closeInLine();
        isEmpty = false;
      }
    }
    if (isEmpty) {
      out.closeInLine();
    } else {
      out.close();
    }
  }

  private LaidOver layOver(MemberEntry role) {
    List<XmlElement> children = new ArrayList<>(pattern.children());
    children.removeIf(child -> role.names().contains(child.name()));
    role.elements().forEach(child -> children.add(isName(child) ? 0 : children.size(), child));
    additions.addAll(role.elements());
    return new LaidOver(children, role.names());
  }

  private static boolean isName(XmlElement element) {
    return element.name().equals(NAME.name()) && element.namespace().equals(NAME.namespace());
  }
}
