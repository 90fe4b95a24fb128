package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.DeviceParts.NAME;
import static org.mcfleet.validator.grammar.DeviceParts.ROOT_ATTRIBUTES;
import static org.mcfleet.validator.grammar.DeviceParts.deviceList;
import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.INDEX;
import static org.mcfleet.validator.grammar.Outline.anyOrder;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.oneOrMore;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.NON_NEGATIVE;
import static org.mcfleet.validator.grammar.Types.POSITIVE;
import static org.mcfleet.validator.grammar.Types.STRING;
import static org.mcfleet.validator.grammar.Types.absoluteUri;

import java.util.List;
import org.mcfleet.model.DocumentKind;

/** The MCVideo UE configuration (TS 24.484, 9.2). */
final class McVideoUeConfig {
  private static final Element GROUP_PRIORITY =
      element(
          "MCVIDEO-Group-Priority",
          value("MCVIDEO-Group-ID", absoluteUri(Phrase.SEMANTIC_ERROR), Rule.GROUP_ID),
          value("group-priority-hierarchy", NON_NEGATIVE));

  private static final Element COMMON =
      section(
          "common",
          INDEX,
          element("MCVIDEO-Private-Call", value("Max-Simul-Call-Nc10", POSITIVE)),
          element(
              "MCVIDEO-Group-Call",
              value("Max-Simul-Call-Nc4", POSITIVE),
              value("Max-Simul-Trans-Nc5", POSITIVE),
              element("Prioritized-MCVIDEO-Group", Rule.GROUP_LIST, oneOrMore(GROUP_PRIORITY))));

  // There is one relayed group even with relay off, when its values are empty.
  private static final Element ON_NETWORK =
      section(
          "on-network",
          INDEX,
          value("IPv6Preferred", BOOLEAN),
          value("Relay-Service", BOOLEAN),
          element(
              "Relayed-MCVIDEO-Group",
              value("MCVIDEO-Group-ID", ANY_URI),
              value("Relay-Service-Code", STRING),
              EXTENSIONS));

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.MCVIDEO_UE_CONFIG,
          List.of(),
          List.of(Attribute.LANGUAGE),
          ROOT_ATTRIBUTES,
          anyOrder(many(deviceList("mcvideo-UE-id")), many(NAME), many(ANY_EXT), many(FOREIGN)),
          COMMON,
          ON_NETWORK,
          ANY_EXT,
          many(FOREIGN));

  private McVideoUeConfig() {}
}
