package org.mcfleet.readers.xml;

import java.util.List;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.validator.grammar.Grammar;

/** Tells which elements begin a document of ours. */
final class Roots {
  private static final List<DocumentKind> KINDS = List.of(DocumentKind.values());

  private Roots() {}

  /**
   * Whether this is the root of one of the kinds, or is plainly meant for one and has the wrong
   * namespace. Such a document must be rejected, not passed over.
   */
  static boolean isOurs(String namespace, String name) {
    for (DocumentKind kind : KINDS) {
      if (isMeantFor(kind, namespace, name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMeantFor(DocumentKind kind, String namespace, String name) {
    return switch (kind.scope()) {
      case DEVICES, USER, NONE -> name.equals(kind.root());
      // Any dump may have a "group".
      case GROUP -> name.equals(kind.root()) && namespace.equals(kind.namespace());
      // Every service's configuration has the same root, so another namespace is another kind's.
      case DOMAIN ->
          (name.equals(kind.root()) || name.equals(Grammar.SERVICE_PARAMETERS))
              && (namespace.equals(kind.namespace()) || namespace.isEmpty());
    };
  }

  static boolean isOurNamespace(String namespace) {
    return KINDS.stream().anyMatch(kind -> kind.namespace().equals(namespace));
  }

  /** Whether the text names one of our namespaces or application IDs. */
  static boolean areMentionedIn(String text) {
    return KINDS.stream()
        .anyMatch(
            kind ->
                text.contains(kind.namespace())
                    || (kind.isStored() && text.contains(kind.applicationId())));
  }

  /** Whether an element that is no root of ours may yet be, or lie in, some other document. */
  static boolean suggestsDocument(String namespace, String name) {
    return namespace.startsWith("urn:3gpp:")
        || namespace.startsWith("urn:oma:")
        || name.startsWith("mcptt-")
        || name.equals("list-service");
  }

  /** Whether the text holds the markup of a document of ours. */
  static boolean areSpeltOutIn(String text) {
    return text.contains("xmlns")
        && KINDS.stream().anyMatch(kind -> text.contains(kind.namespace()));
  }
}
