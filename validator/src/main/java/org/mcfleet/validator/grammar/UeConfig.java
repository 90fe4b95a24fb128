package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.DeviceParts.INDEXED;
import static org.mcfleet.validator.grammar.DeviceParts.NAME;
import static org.mcfleet.validator.grammar.DeviceParts.ROOT_ATTRIBUTES;
import static org.mcfleet.validator.grammar.DeviceParts.UE_ID;
import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.anyOrder;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.formerChild;
import static org.mcfleet.validator.grammar.Outline.formerly;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.oneOrMore;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Phrase.OUT_OF_RANGE;
import static org.mcfleet.validator.grammar.Phrase.SEMANTIC_ERROR;
import static org.mcfleet.validator.grammar.Trait.COUNT_IS_SEMANTIC;
import static org.mcfleet.validator.grammar.Trait.LEGACY_MAY_MOVE;
import static org.mcfleet.validator.grammar.Trait.LEGACY_MAY_OMIT;
import static org.mcfleet.validator.grammar.Types.UNBOUNDED;
import static org.mcfleet.validator.grammar.Types.absoluteUri;
import static org.mcfleet.validator.grammar.Types.integer;
import static org.mcfleet.validator.grammar.Types.words;
import static org.mcfleet.validator.grammar.ValueProblem.FLAG_INVALID;
import static org.mcfleet.validator.grammar.ValueProblem.RELAY_CODE_EMPTY;
import static org.mcfleet.validator.grammar.ValueProblem.RELAY_CODE_UNUSUAL;
import static org.mcfleet.validator.grammar.ValueProblem.VALUE_OUT_OF_RANGE;

import java.util.List;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.grammar.ValueType.NearMiss;
import org.mcfleet.validator.grammar.ValueType.Values;

/** The UE configuration (TS 24.484). */
final class UeConfig {
  private static final ValueType GROUP_ID = absoluteUri(SEMANTIC_ERROR);
  private static final ValueType TRUE_OR_FALSE = ValueType.trimmed(words("true", "false"));
  private static final ValueType RELAY_CODE =
      ValueType.exact(Values.of(Form.RELAY_SERVICE_CODE, "a relay service code such as 0A1B2C"))
          .orElse(RELAY_CODE_EMPTY, SEMANTIC_ERROR)
          .noting(
              new NearMiss(
                  Values.of(Form.NOT_EMPTY, ""),
                  Problem.Severity.WARNING,
                  RELAY_CODE_UNUSUAL,
                  "is neither 1 to 6 hex digits nor a decimal below 16777216.",
                  "Compare it with the network's relay service code."));

  private static final Element GROUP_PRIORITY =
      element(
          "MCPTT-Group-Priority",
          INDEXED,
          value("MCPTT-Group-ID", GROUP_ID, Rule.GROUP_ID),
          value("group-priority-hierarchy", inRange(0, 7)));

  private static final Element COMMON =
      element(
          "common",
          INDEXED,
          element("private-call", value("Max-Simul-Call-N10", inRange(1, 4))),
          element(
              "MCPTT-Group-Call",
              value("Max-Simul-Call-N4", inRange(1, UNBOUNDED)),
              value("Max-Simul-Trans-N5", inRange(1, UNBOUNDED)),
              element("Prioritized-MCPTT-Group", Rule.GROUP_LIST, oneOrMore(GROUP_PRIORITY))),
          EXTENSIONS);

  private static final Element RELAYED_GROUP =
      element(
          "Relayed-MCPTT-Group",
          INDEXED,
          value("MCPTT-Group-ID", GROUP_ID, Rule.RELAYED_GROUP_ID),
          value("Relay-Service-Code", RELAY_CODE),
          EXTENSIONS);

  private static final Element ON_NETWORK =
      element(
          "on-network",
          INDEXED,
          Rule.GROUP_LIST,
          value("IPv6Preferred", TRUE_OR_FALSE.orElse(FLAG_INVALID, SEMANTIC_ERROR)),
          value(
              "Relay-Service",
              TRUE_OR_FALSE.orElse(FLAG_INVALID, OUT_OF_RANGE),
              Rule.RELAY_SWITCH,
              formerly("RelayService")),
          many(RELAYED_GROUP),
          formerChild("Relayed-MCPTT-Groups"),
          EXTENSIONS);

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.UE_CONFIG,
          List.of(),
          List.of(Attribute.LANGUAGE),
          ROOT_ATTRIBUTES,
          anyOrder(many(UE_ID.with(LEGACY_MAY_MOVE)), many(NAME.with(LEGACY_MAY_MOVE))),
          part(COMMON),
          part(ON_NETWORK),
          optional(ANY_EXT.with(LEGACY_MAY_MOVE)),
          many(FOREIGN));

  private UeConfig() {}

  private static ValueType inRange(long min, long max) {
    return integer(min, max).orElse(VALUE_OUT_OF_RANGE, OUT_OF_RANGE);
  }

  private static Element part(Element element) {
    return element.with(COUNT_IS_SEMANTIC).with(LEGACY_MAY_OMIT).with(LEGACY_MAY_MOVE);
  }
}
