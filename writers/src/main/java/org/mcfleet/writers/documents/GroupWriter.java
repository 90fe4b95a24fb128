package org.mcfleet.writers.documents;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  Document write(String uri, List<String> members) {
    XmlElement root = byUri.getOrDefault(uri, standard);
    XmlElement service = Elements.child(root, Definition.of(kind).idElement()).orElseThrow();
    XmlElement list = Elements.child(service, LIST).orElseThrow();
    List<XmlElement> ids = idsFor(uri, list);
    return XmlOutput.document(
        DocumentPath.group(uri),
        out -> {
          Elements.openRoot(out, kind);
          Elements.writeAttributes(out, Elements.rootAttributes(root, ids));
          Elements.open(out, service).attribute("uri", uri);
          writeName(out, service, names.get(uri));
          writeMembers(out, list, ids, members);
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
    return Samples.fingerprint(uris.sorted().distinct().map(uri -> write(uri, Samples.URIS)));
  }

  /** The IDs that the group's services need, unless the settings give them. */
  private List<XmlElement> idsFor(String uri, XmlElement list) {
    return MEMBER_IDS.entrySet().stream()
        .filter(id -> services.of(uri).contains(id.getKey()))
        .map(Map.Entry::getValue)
        .filter(id -> list.find(MEMBER, id.name()).isEmpty())
        .toList();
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

  /** The template's one entry is the pattern of every member's. */
  private static void writeMembers(
      XmlOutput out, XmlElement list, List<XmlElement> ids, List<String> members)
      throws XMLStreamException {
    XmlElement pattern = Elements.child(list, MEMBER).orElseThrow();
    Elements.open(out, list);
    for (String member : members) {
      Elements.open(out, pattern).attribute("uri", member);
      if (ids.isEmpty()) {
        Elements.closeWith(out, pattern.children());
        continue;
      }
      Elements.write(out, pattern.children());
      for (XmlElement id : ids) {
        Elements.open(out, id).attribute("uri", member).closeInLine();
      }
      out.close();
    }
    Elements.write(out, Elements.childrenExcept(list, MEMBER));
    out.close();
  }
}
