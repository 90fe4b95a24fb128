package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.INDEX;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.anyOf;
import static org.mcfleet.validator.grammar.Outline.attribute;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Outline.values;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.DOMAIN;
import static org.mcfleet.validator.grammar.Types.DURATION;
import static org.mcfleet.validator.grammar.Types.POSITIVE;
import static org.mcfleet.validator.grammar.Types.STRING;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_SHORT;
import static org.mcfleet.validator.grammar.Types.integer;
import static org.mcfleet.validator.grammar.Types.oneOf;

import java.util.List;

/**
 * What the configurations of the three services have in common. A {@code service} is its name as
 * elements spell it, such as {@code mcvideo}.
 */
final class ServiceParts {
  // The schemas have strings here; the values are those of RFC 8101.
  private static final Element PRIORITY_NAMESPACE =
      value(
          "resource-priority-namespace",
          oneOf("mcpttp", "mcpttq").orElse(ValueProblem.RESOURCE_PRIORITY_INVALID, Phrase.NONE));
  private static final ValueType PRIORITY =
      ValueType.exact(new ValueType.Values(Form.PLAIN_NUMBER, 0, 15, List.of(), ""))
          .orElse(ValueProblem.RESOURCE_PRIORITY_INVALID, Phrase.NONE);

  static final List<Element> RESOURCE_PRIORITIES =
      List.of(
          resourcePriority("emergency-resource-priority", Rule.EMERGENCY_PRIORITY),
          resourcePriority("imminent-peril-resource-priority", Rule.PERIL_PRIORITY),
          resourcePriority("normal-resource-priority", Rule.NORMAL_PRIORITY));

  static final Element ALIASES_AND_BROADCASTS =
      section(
          "common",
          count("min-length-alias"),
          optional(
              section(
                  "broadcast-group",
                  count("num-levels-group-hierarchy"),
                  count("num-levels-user-hierarchy"))));

  static final ValueType PRIORITY_LEVELS = integer(4, 256);
  static final Child SIGNALLING_PROTECTION =
      optional(
          section(
              "signalling-protection",
              onByDefault("confidentiality-protection"),
              onByDefault("integrity-protection")));
  static final Element ALIAS_PRIORITY = value("functional-alias-priority", POSITIVE);
  static final Element AUTHORIZATION_LIMIT = value("max-simultaneous-authorizations", POSITIVE);

  private ServiceParts() {}

  /** The element that holds all the settings. */
  static Child parameters(Element common, Element onNetwork, Element offNetwork) {
    return optional(
        section(
            Grammar.SERVICE_PARAMETERS,
            attribute("domain", DOMAIN),
            many(common),
            many(onNetwork),
            many(offNetwork)));
  }

  static Child serverProtection(String service, Part... more) {
    return optional(
        section(
            "protection-between-".concat(service).concat("-servers"),
            onByDefault("allow-signalling-protection"),
            all(more)));
  }

  /** The priorities of a private call's packets, off the network. */
  static Part packetPriorities(String service) {
    return all(
        count(service.concat("-private-call-signalling")),
        count(service.concat("-private-call-media")),
        count(service.concat("-emergency-private-call-signalling")),
        count(service.concat("-emergency-private-call-media")));
  }

  static Element functionalAliases(String service, Part... more) {
    Element user =
        section(
            "entry",
            INDEX,
            value("uri-entry", ANY_URI),
            optional(value("display-name", STRING, Attribute.LANGUAGE, ANY_ATTRIBUTE)));
    return section(
        "functional-alias-list",
        many(
            section(
                "functional-alias-entry",
                value("functional-alias", ANY_URI),
                value("max-simultaneous-activations", POSITIVE),
                value("allow-takeover", BOOLEAN),
                element(service.concat("-user-list"), Attribute.LANGUAGE, INDEX, anyOf(user)),
                all(more))));
  }

  /** The limits of an ad hoc group's {@code call} or {@code data-comn}. */
  static Element adHoc(String what, Part... more) {
    return section(
        "adhoc-group-".concat(what),
        value("allow-adhoc-group-".concat(what).concat("-support"), BOOLEAN),
        value("max-no-participants", POSITIVE),
        time("hang-time"),
        all(more),
        time("max-duration-of-".concat(what)));
  }

  /** One of each of these, in this order. */
  static Part each(List<Element> elements) {
    return all(elements.toArray(new Part[0]));
  }

  static Part each(ValueType type, String... names) {
    return each(values("", type, names));
  }

  static Child time(String name) {
    return optional(value(name, DURATION));
  }

  static Child count(String name) {
    return optional(value(name, UNSIGNED_SHORT));
  }

  static Child onByDefault(String name) {
    return optional(value(name, BOOLEAN.withDefault("true")));
  }

  private static Element resourcePriority(String name, Rule rule) {
    return section(name, PRIORITY_NAMESPACE, value("resource-priority-priority", PRIORITY, rule));
  }
}
