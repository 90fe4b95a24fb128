package org.mcfleet.validator.grammar;

import javax.xml.XMLConstants;

/**
 * An attribute that an element takes.
 *
 * @param namespace empty, except for {@code xml:lang}
 */
public record Attribute(String namespace, String name, ValueType type, boolean required)
    implements Part {
  public static final Attribute LANGUAGE =
      new Attribute(XMLConstants.XML_NS_URI, "lang", Types.LANGUAGE, false);

  /** For a kind whose schema did not know {@code xml:lang} in Release 13. */
  static final Attribute LATER_LANGUAGE =
      new Attribute(
          XMLConstants.XML_NS_URI,
          "lang",
          Types.LANGUAGE.orElse(ValueProblem.LANGUAGE_INVALID, Phrase.NONE),
          false);

  /** The name as a document spells it, such as {@code PLMN} or {@code xml:lang}. */
  public String qualifiedName() {
    return namespace.isEmpty() ? name : XMLConstants.XML_NS_PREFIX + ":" + name;
  }

  @Override
  public void addTo(Declaration declaration) {
    declaration.attributes.add(this);
  }
}
