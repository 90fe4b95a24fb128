package org.mcfleet.readers.settings;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.validator.grammar.Namespaces;

/**
 * The namespace prefixes that keys may use: the customary ones, and those under {@code namespaces}.
 */
final class Prefixes {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]*");

  private final Map<String, String> namespaces = new HashMap<>();

  Prefixes(Section declared, SettingsErrors errors) {
    Namespaces.PREFIXES.forEach((namespace, prefix) -> namespaces.put(prefix, namespace));
    declared.entries().forEach((prefix, setting) -> declare(prefix, setting, errors));
  }

  private void declare(String prefix, Setting setting, SettingsErrors errors) {
    String namespace = Objects.requireNonNullElse(errors.text(setting), "");
    String customary = namespaces.putIfAbsent(prefix, namespace);
    if (!isName(prefix) || prefix.toLowerCase(Locale.ROOT).startsWith(XMLConstants.XML_NS_PREFIX)) {
      errors.invalid(
          setting,
          Problem.quote(prefix) + " cannot be a prefix.",
          "Use letters and digits, and do not start with \"xml\".");
    } else if (!Uris.isAbsolute(namespace) || isReserved(namespace)) {
      errors.invalid(
          setting,
          Problem.quote(namespace) + " cannot be an extension's namespace.",
          "Give its URI, such as urn:example:radio:1.");
    } else if (customary != null && !customary.equals(namespace)) {
      errors.invalid(
          setting, "This prefix already stands for " + customary + ".", "Choose another.");
    }
  }

  // Their attributes change how a document is parsed or validated.
  private static boolean isReserved(String namespace) {
    return namespace.equals(XMLConstants.XML_NS_URI)
        || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
        || namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
  }

  @Nullable String namespaceOf(String prefix) {
    return namespaces.get(prefix);
  }

  /** Whether the text can be a prefix, or the local name of an element or attribute. */
  static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }
}
