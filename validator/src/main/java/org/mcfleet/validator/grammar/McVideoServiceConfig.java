package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.ServiceParts.ALIASES_AND_BROADCASTS;
import static org.mcfleet.validator.grammar.ServiceParts.ALIAS_PRIORITY;
import static org.mcfleet.validator.grammar.ServiceParts.AUTHORIZATION_LIMIT;
import static org.mcfleet.validator.grammar.ServiceParts.PRIORITY_LEVELS;
import static org.mcfleet.validator.grammar.ServiceParts.RESOURCE_PRIORITIES;
import static org.mcfleet.validator.grammar.ServiceParts.SIGNALLING_PROTECTION;
import static org.mcfleet.validator.grammar.ServiceParts.adHoc;
import static org.mcfleet.validator.grammar.ServiceParts.each;
import static org.mcfleet.validator.grammar.ServiceParts.functionalAliases;
import static org.mcfleet.validator.grammar.ServiceParts.onByDefault;
import static org.mcfleet.validator.grammar.ServiceParts.packetPriorities;
import static org.mcfleet.validator.grammar.ServiceParts.parameters;
import static org.mcfleet.validator.grammar.ServiceParts.serverProtection;
import static org.mcfleet.validator.grammar.ServiceParts.time;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.DURATION;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_BYTE;

import java.util.List;
import org.mcfleet.model.DocumentKind;

/** The MCVideo service configuration (TS 24.484, 9.4). */
final class McVideoServiceConfig {
  private static final String SERVICE = "mcvideo";

  private static final Element ON_NETWORK =
      section(
          "on-network",
          SIGNALLING_PROTECTION,
          serverProtection(SERVICE, onByDefault("allow-transmission-control-protection")),
          each(RESOURCE_PRIORITIES));

  private static final Element OFF_NETWORK =
      section(
          "off-network",
          optional(section("default-prose-per-packet-priority", packetPriorities(SERVICE))),
          optional(section("private-call", time("mcvideo-max-duration"))),
          optional(value("num-levels-priority-hierarchy", PRIORITY_LEVELS)),
          optional(section("default-pqi", packetPriorities(SERVICE))));

  // The standard itself misspells C7.
  private static final List<Element> TRANSMISSION_CONTROL =
      List.of(
          section(
              "tc-timers-counters-R14",
              each(
                  UNSIGNED_BYTE,
                  "T100-transmission-request",
                  "T101-transmission-end-request",
                  "T102-queue-position-request",
                  "T103-receive-media-request",
                  "T104-receive-media-release"),
              each(
                  DURATION,
                  "private-call-hang-timer",
                  "T2-transmission-idle",
                  "T3-transmission-revoke",
                  "T4-transmission-granted",
                  "reception-hang-time",
                  "T6-reception-granted",
                  "T11-stream-reception-idle"),
              each(
                  UNSIGNED_BYTE,
                  "C2-transmission-idle",
                  "C4-transmission-granted",
                  "C6-reception-granted",
                  "C7-reception-accpeted",
                  "C11-media-receivers")),
          section(
              "tc-timers-counters-R15",
              each(
                  DURATION,
                  "T300-transmission",
                  "T301-map-group-to-bearer",
                  "T303-unmap-group-to-bearer")),
          section(
              "tc-timers-counters-R18",
              each(
                  DURATION,
                  "T310-transmission",
                  "T311-map-group-to-session-stream",
                  "T312-unmap-group-from-session-stream")));

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.MCVIDEO_SERVICE_CONFIG,
          join(
              TRANSMISSION_CONTROL,
              List.of(
                  functionalAliases(SERVICE),
                  ALIAS_PRIORITY,
                  AUTHORIZATION_LIMIT,
                  adHoc("call", time("broadcast-hang-time")))),
          List.of(Attribute.LANGUAGE),
          ANY_ATTRIBUTE,
          parameters(ALIASES_AND_BROADCASTS, ON_NETWORK, OFF_NETWORK),
          EXTENSIONS);

  private McVideoServiceConfig() {}
}
