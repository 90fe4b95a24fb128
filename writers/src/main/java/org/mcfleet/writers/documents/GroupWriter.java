package org.mcfleet.writers.documents;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Settings;
import org.mcfleet.model.XmlElement;
import org.mcfleet.validator.grammar.internal.Definition;

/** Writes group documents. */
final class GroupWriter implements KindWriter {
  private static final String NAME = "display-name";
  private static final String LIST = "list";
  private static final String MEMBER = "entry";

  private final DocumentKind kind;
  private final XmlElement standard;
  private final Map<String, XmlElement> byUri;
  private final Map<String, String> names;

  GroupWriter(DocumentKind kind, XmlElement template, Settings settings) {
    this.kind = kind;
    standard = template;
    byUri = settings.documents().groupTemplates();
    names = settings.groupNames();
  }

  Document write(String uri, List<String> members) {
    XmlElement root = byUri.getOrDefault(uri, standard);
    XmlElement service = Elements.child(root, Definition.of(kind).idElement()).orElseThrow();
    return XmlOutput.document(
        DocumentPath.group(uri),
        out -> {
          Elements.openRoot(out, kind);
          Elements.writeAttributes(out, Elements.rootAttributes(root));
          Elements.open(out, service).attribute("uri", uri);
          writeName(out, service, names.get(uri));
          writeMembers(out, Elements.child(service, LIST).orElseThrow(), members);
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
  private static void writeMembers(XmlOutput out, XmlElement list, List<String> members)
      throws XMLStreamException {
    XmlElement pattern = Elements.child(list, MEMBER).orElseThrow();
    Elements.open(out, list);
    for (String member : members) {
      Elements.open(out, pattern).attribute("uri", member);
      Elements.closeWith(out, pattern.children());
    }
    Elements.write(out, Elements.childrenExcept(list, MEMBER));
    out.close();
  }
}
