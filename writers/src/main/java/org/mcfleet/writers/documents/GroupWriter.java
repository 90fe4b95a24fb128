package org.mcfleet.writers.documents;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Settings;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.GroupDetails;
import org.mcfleet.model.internal.Member;
import org.mcfleet.validator.grammar.Namespaces;
import org.mcfleet.validator.grammar.internal.Definition;

/** Writes group documents. */
final class GroupWriter implements KindWriter {
  private static final String NAME = "display-name";
  private static final String LIST = "list";
  private static final String MEMBER = "entry";

  /** The element that holds a member's ID in each service but speech. */
  private static final Map<Service, XmlElement> MEMBER_IDS =
      new TreeMap<>(
          Map.of(
              Service.MCVIDEO,
              memberId("mcvideo-mcvideo-id"),
              Service.MCDATA,
              memberId("mcdata-mcdata-id")));

  private final DocumentKind kind;
  private final GroupServices services;
  private final XmlElement standard;
  private final Map<String, XmlElement> byUri;
  private final Map<String, String> names;

  GroupWriter(DocumentKind kind, XmlElement template, Settings settings, GroupServices services) {
    this.services = services;
    this.kind = kind;
    standard = template;
    byUri = settings.documents().groupTemplates();
    names = settings.groupNames();
  }

  Document write(String uri, List<Member> members, GroupDetails details) {
    XmlElement root =
        Objects.requireNonNullElse(details.template(), byUri.getOrDefault(uri, standard));
    XmlElement service = Elements.child(root, Definition.of(kind).idElement()).orElseThrow();
    XmlElement list = Elements.child(service, LIST).orElseThrow();
    Map<Service, XmlElement> ids =
        idsFor(details.services().isEmpty() ? services.of(uri) : details.services(), list);
    MemberEntries entries =
        new MemberEntries(Elements.child(list, MEMBER).orElseThrow(), ids, members);
    return XmlOutput.document(
        DocumentPath.group(uri),
        out -> {
          Elements.openRoot(out, kind);
          Elements.writeAttributes(out, Elements.rootAttributes(root, entries.additions()));
          Elements.open(out, service).attribute("uri", uri);
          writeName(out, service, names.getOrDefault(uri, details.name()));
          entries.writeTo(Elements.open(out, list));
          Elements.write(out, Elements.childrenExcept(list, MEMBER));
          out.close();
          out.startTail();
          Elements.write(out, Elements.childrenExcept(service, NAME, LIST));
          out.close();
          Elements.write(out, Elements.childrenExcept(root, service.name()));
          out.close();
        });
  }

  @Override
  public Fingerprint fingerprint() {
    Stream<String> uris =
        Stream.of(List.of(Samples.URIS.get(0)), names.keySet(), byUri.keySet())
            .flatMap(Collection::stream);
    List<Member> members = Samples.URIS.stream().map(Member::of).toList();
    return Samples.fingerprint(
        uris.sorted().distinct().map(uri -> write(uri, members, GroupDetails.NONE)));
  }

  /** The IDs that the group's services need, unless the settings give them. */
  private static Map<Service, XmlElement> idsFor(Set<Service> ofGroup, XmlElement list) {
    Map<Service, XmlElement> ids = new TreeMap<>(MEMBER_IDS);
    ids.keySet().retainAll(ofGroup);
    ids.values().removeIf(id -> list.find(MEMBER, id.name()).isPresent());
    return ids;
  }

  private static XmlElement memberId(String name) {
    return new XmlElement(
        Namespaces.GROUP_INFO,
        Objects.requireNonNull(Namespaces.PREFIXES.get(Namespaces.GROUP_INFO)),
        name,
        List.of(),
        "",
        List.of());
  }

  private static void writeName(XmlOutput out, XmlElement service, @Nullable String name)
      throws XMLStreamException {
    Optional<XmlElement> given = Elements.child(service, NAME);
    if (given.isPresent()) {
      Elements.write(out, List.of(given.get()));
    } else if (name != null) {
      out.value(NAME, name);
    }
  }
}
