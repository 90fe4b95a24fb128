package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.anyOrder;
import static org.mcfleet.validator.grammar.Outline.asExtensions;
import static org.mcfleet.validator.grammar.Outline.attribute;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.optionalAttribute;
import static org.mcfleet.validator.grammar.Outline.optionals;
import static org.mcfleet.validator.grammar.Outline.pairs;
import static org.mcfleet.validator.grammar.Outline.wildcard;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.STRING;

import java.util.List;

/** The common-policy rule set (RFC 4745), which says what a user or a group's members may do. */
final class RuleSets {
  private static final ValueType ID =
      ValueType.trimmed(
              ValueType.Values.of(
                  Form.RULE_ID, "a name that starts with a letter and has no spaces"))
          .orElse(ValueProblem.RULE_ID_INVALID, Phrase.NONE);
  private static final ValueType TIME =
      ValueType.trimmed(ValueType.Values.of(Form.DATE_TIME, "a time such as 2027-04-01T06:00:00Z"));
  private static final Attribute IN_DOMAIN = optionalAttribute("domain", STRING);

  private static final Element IDENTITY =
      element(
          "identity",
          Rule.NOT_EMPTY,
          anyOrder(
              many(element("one", attribute("id", ANY_URI), optional(FOREIGN))),
              many(
                  element(
                      "many",
                      IN_DOMAIN,
                      anyOrder(
                          many(element("except", IN_DOMAIN, optionalAttribute("id", ANY_URI))),
                          many(FOREIGN)))),
              many(FOREIGN)));

  private static final List<Child> OWN_CONDITIONS =
      List.of(
          many(IDENTITY),
          many(element("sphere", attribute("value", STRING))),
          many(element("validity", pairs("from", TIME, "until", TIME))),
          many(FOREIGN));

  private RuleSets() {}

  /** A rule set whose rules are known to use these conditions and actions. */
  static Element of(List<Element> conditions, List<Element> actions) {
    Child[] all = join(asExtensions(optionals(conditions)), OWN_CONDITIONS).toArray(new Child[0]);
    return element(
            "ruleset",
            many(
                element(
                    "rule",
                    attribute("id", ID),
                    optional(element("conditions", anyOrder(all)).later()),
                    optional(element("actions", wildcard(FOREIGN, optionals(actions)))),
                    optional(element("transformations", many(FOREIGN))))))
        .in(Namespaces.COMMON_POLICY);
  }
}
