package org.mcfleet.model;

import javax.xml.XMLConstants;

/**
 * An attribute or a namespace declaration. An absent namespace or prefix is an empty string.
 *
 * @param name the local name; for a declaration, the prefix that it binds
 */
public record XmlAttribute(String namespace, String prefix, String name, String value) {
  public static XmlAttribute declaring(String prefix, String namespace) {
    return new XmlAttribute(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "", prefix, namespace);
  }

  public boolean isDeclaration() {
    return namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
  }

  /** Whether this is the unqualified attribute of that name. */
  public boolean is(String plainName) {
    return name.equals(plainName) && namespace.isEmpty();
  }

  /** Whether the two could not stand on one element. */
  public boolean clashesWith(XmlAttribute other) {
    return name.equals(other.name) && namespace.equals(other.namespace);
  }

  /** The name as it is written. */
  public String qualifiedName() {
    if (isDeclaration()) {
      return name.isEmpty() ? "xmlns" : "xmlns:" + name;
    }
    return prefix.isEmpty() ? name : prefix + ":" + name;
  }
}
