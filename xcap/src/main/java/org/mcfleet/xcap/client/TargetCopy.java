package org.mcfleet.xcap.client;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Position;
import org.mcfleet.model.Subject;
import org.mcfleet.validator.Validation;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.derive.Audience;
import org.mcfleet.writers.derive.Facts;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** A document as the target holds it, which may be in any state. */
final class TargetCopy {
  private final DocumentPath path;
  private final Answer held;
  private final @Nullable Element root;

  TargetCopy(DocumentPath path, Answer held) {
    this.path = path;
    this.held = held;
    this.root = rootOf(held);
  }

  /** What it is about; nothing if that cannot be told. */
  List<Subject> subjects(Domain domain) {
    DocumentKind kind = path.kind();
    if (root != null) {
      Validation validation = Validator.standard().validate(held.body(), Position.NOWHERE);
      if (validation.isValid() && validation.kind() == kind) {
        return Facts.subjectsOf(root, kind, path, domain);
      }
    }
    List<Subject> byPath = new ArrayList<>();
    if (kind.isForDevices()) {
      Audience.namedBy(path).ifPresent(device -> byPath.add(new Subject.ForDevices(kind, device)));
    }
    return byPath;
  }

  /** The URIs that it names, its owner's among them; empty if it cannot be read. */
  Optional<Set<String>> uris() {
    if (root == null) {
      return Optional.empty();
    }
    Set<String> uris = new HashSet<>();
    path.owner().ifPresent(uris::add);
    gather(root, uris);
    return Optional.of(uris);
  }

  private static @Nullable Element rootOf(Answer held) {
    try {
      return held.isSuccess() ? TreeReader.read(held.body()) : null;
    } catch (XMLStreamException e) {
      return null;
    }
  }

  // Every value counts, so that relayed groups, extensions and either dialect are covered.
  private static void gather(Element element, Set<String> uris) {
    element.attributes().forEach(attribute -> addIfUri(attribute.value().trim(), uris));
    addIfUri(element.value(), uris);
    element.children().forEach(child -> gather(child, uris));
  }

  private static void addIfUri(String value, Set<String> uris) {
    if (value.indexOf(':') > 0) {
      uris.add(value);
    }
  }
}
