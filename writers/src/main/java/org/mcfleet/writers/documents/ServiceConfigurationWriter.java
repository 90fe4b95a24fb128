package org.mcfleet.writers.documents;

import java.util.stream.Stream;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.XmlElement;
import org.mcfleet.validator.grammar.internal.Definition;

/** Writes the domain's service configuration of one kind. */
final class ServiceConfigurationWriter implements KindWriter {
  private final DocumentKind kind;
  private final XmlElement root;
  private final Domain domain;

  ServiceConfigurationWriter(DocumentKind kind, XmlElement template, Settings settings) {
    this.kind = kind;
    root = template;
    domain = settings.domain();
  }

  Document write() {
    XmlElement parameters = Elements.child(root, Definition.of(kind).idElement()).orElseThrow();
    return XmlOutput.document(
        DocumentPath.of(new Subject.Service(kind)),
        out -> {
          Elements.openRoot(out, kind);
          Elements.writeAttributes(out, Elements.rootAttributes(root));
          Elements.open(out, parameters).attribute("domain", domain.name());
          Elements.closeWith(out, parameters.children());
          Elements.write(out, Elements.childrenExcept(root, parameters.name()));
          out.close();
        });
  }

  @Override
  public Fingerprint fingerprint() {
    return Samples.fingerprint(Stream.of(write()));
  }
}
