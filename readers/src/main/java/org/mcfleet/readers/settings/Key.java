package org.mcfleet.readers.settings;

import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Namespaces;

/**
 * What a key in a document's section stands for: an attribute, a child element or the text.
 *
 * @param prefix as it will be written
 */
record Key(Role role, String namespace, String prefix, String name) {
  static final Key TEXT = new Key(Role.TEXT, "", "", "#text");

  enum Role {
    ATTRIBUTE,
    ELEMENT,
    TEXT
  }

  static Key of(Attribute attribute) {
    String prefix = attribute.namespace().isEmpty() ? "" : "xml";
    return new Key(Role.ATTRIBUTE, attribute.namespace(), prefix, attribute.name());
  }

  /** An element's, in a document whose own namespace is given. */
  static Key of(String namespace, String name, String own) {
    String prefix = namespace.equals(own) ? "" : Namespaces.PREFIXES.getOrDefault(namespace, "");
    return new Key(Role.ELEMENT, namespace, prefix, name);
  }
}
