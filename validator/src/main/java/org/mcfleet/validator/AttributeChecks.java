package org.mcfleet.validator;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;
import static org.mcfleet.validator.DocumentProblem.ATTRIBUTE_MISSING;
import static org.mcfleet.validator.DocumentProblem.ATTRIBUTE_UNKNOWN;
import static org.mcfleet.validator.DocumentProblem.XSI_TYPE;

import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Text;
import org.mcfleet.validator.grammar.Types;
import org.mcfleet.validator.grammar.ValueType;
import org.mcfleet.validator.tags.Tags;

/** Checks the attributes of start tags. */
final class AttributeChecks {
  private final Text text = new Text();
  private final Findings findings;
  private final CrossValueChecks rules;
  private char[] chars = new char[256];

  AttributeChecks(Findings findings, CrossValueChecks rules) {
    this.findings = findings;
    this.rules = rules;
  }

  /** Checks a tag's attributes, and adds those checks to any precedent that is being made. */
  void check(Tags tags, Frame frame, Tables tables, @Nullable Precedent making)
      throws XMLStreamException {
    List<XmlAttribute> all = tags.attributes();
    if (frame.table == Table.LAX) {
      all.forEach(found -> adoptType(found, tags, frame));
    }
    Table table = frame.table;
    int required = 0;
    for (int i = 0; i < all.size(); i++) {
      XmlAttribute found = all.get(i);
      Attribute declared = find(table.attributes, found);
      if (declared == null && !found.isDeclaration() && !isSchemaInstance(found, frame)) {
        if (found.namespace().isEmpty() ? table.takesPlainAttribute : table.takesAnyAttribute) {
          declared = find(tables.globalAttributes, found);
        } else {
          unknown(found, frame);
        }
      }
      if (declared != null) {
        required += declared.required() ? 1 : 0;
        ValueType type = declared.type();
        checkValue(found, type, frame);
        if (making != null) {
          int line = frame.line;
          making.addAttribute(
              i,
              type,
              type.isDomain() || type.isUnique() ? value -> applyRule(value, type, line) : null);
        }
      }
    }
    if (required < table.requiredAttributes) {
      missing(all, frame);
    }
  }

  private void checkValue(XmlAttribute found, ValueType type, Frame frame) {
    String value = found.value();
    if (value.length() > chars.length) {
      chars = new char[value.length()];
    }
    value.getChars(0, value.length(), chars, 0);
    text.show(chars, 0, value.length());
    if (type.accepts(text)) {
      applyRule(text, type, frame.line);
    } else {
      findings.add(type.explain(found.qualifiedName(), text, findings.at(frame.line)));
    }
  }

  private void applyRule(Text value, ValueType type, int line) {
    if (type.isDomain()) {
      rules.domain(value, line);
    } else if (type.isUnique()) {
      rules.ruleId(value, line);
    }
  }

  /** Checks one of the four attributes that XML Schema gives every element, if this is one. */
  private boolean isSchemaInstance(XmlAttribute found, Frame frame) {
    if (!found.namespace().equals(W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
      return false;
    }
    String name = found.qualifiedName();
    boolean declared = !frame.table.element.isWildcard();
    switch (found.name()) {
      case "schemaLocation" -> {
        for (String uri : found.value().split("\\s+", -1)) {
          Types.ANY_URI.check(name, uri, findings.at(frame.line)).ifPresent(findings::add);
        }
      }
      case "noNamespaceSchemaLocation" -> checkValue(found, Types.ANY_URI, frame);
      case "nil" -> {
        if (declared) {
          findings.error(
              ATTRIBUTE_UNKNOWN,
              frame.line,
              name,
              frame.name + " cannot be nil.",
              "Remove the attribute.");
        } else {
          checkValue(found, Types.BOOLEAN, frame);
        }
      }
      case "type" -> {
        if (declared || frame.table.value == null) {
          String message =
              frame.name
                  + " claims the type "
                  + Problem.quote(found.value())
                  + ", but only an extension may claim one, and only a basic type of XML Schema.";
          findings.error(XSI_TYPE, frame.line, name, message, "Remove the attribute.");
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Holds an undeclared element to a built-in type, if this attribute claims one. */
  private static void adoptType(XmlAttribute found, Tags tags, Frame frame) {
    if (found.name().equals("type") && found.namespace().equals(W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
      String type = found.value().trim();
      int colon = type.indexOf(':');
      if (tags.namespaceOf(type.substring(0, Math.max(colon, 0))).equals(W3C_XML_SCHEMA_NS_URI)) {
        Types.builtIn(type.substring(colon + 1)).ifPresent(it -> frame.table = Table.ofValue(it));
      }
    }
  }

  private void unknown(XmlAttribute found, Frame frame) {
    String name = found.qualifiedName();
    List<String> known = Stream.of(frame.table.attributes).map(Attribute::qualifiedName).toList();
    String remedy =
        Spelling.nearest(name, known).map(it -> "Did you mean " + it + "?").orElse("Remove it.");
    findings.error(
        ATTRIBUTE_UNKNOWN, frame.line, name, frame.name + " has no such attribute.", remedy);
  }

  private void missing(List<XmlAttribute> all, Frame frame) {
    for (Attribute it : frame.table.attributes) {
      if (it.required() && all.stream().noneMatch(found -> declares(it, found))) {
        String message = frame.name + " has no attribute " + it.name() + ".";
        String remedy = "Add it: " + it.type().expected() + ".";
        findings.error(ATTRIBUTE_MISSING, frame.line, it.name(), message, remedy);
      }
    }
  }

  private static @Nullable Attribute find(Attribute[] attributes, XmlAttribute found) {
    for (Attribute attribute : attributes) {
      if (declares(attribute, found)) {
        return attribute;
      }
    }
    return null;
  }

  private static boolean declares(Attribute attribute, XmlAttribute found) {
    return attribute.name().equals(found.name()) && attribute.namespace().equals(found.namespace());
  }
}
