package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.formerChild;
import static org.mcfleet.validator.grammar.Outline.formerly;
import static org.mcfleet.validator.grammar.Outline.later;
import static org.mcfleet.validator.grammar.Outline.many;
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
import static org.mcfleet.validator.grammar.ServiceParts.count;
import static org.mcfleet.validator.grammar.ServiceParts.each;
import static org.mcfleet.validator.grammar.ServiceParts.functionalAliases;
import static org.mcfleet.validator.grammar.ServiceParts.onByDefault;
import static org.mcfleet.validator.grammar.ServiceParts.packetPriorities;
import static org.mcfleet.validator.grammar.ServiceParts.parameters;
import static org.mcfleet.validator.grammar.ServiceParts.serverProtection;
import static org.mcfleet.validator.grammar.ServiceParts.time;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Trait.LEGACY_MAY_MOVE;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.DURATION;
import static org.mcfleet.validator.grammar.Types.POSITIVE;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_SHORT;

import java.util.List;
import org.mcfleet.model.DocumentKind;

/** The service configuration (TS 24.484). */
final class ServiceConfig {
  /** How on-network and off-network both begin. */
  private static final Part CALLS =
      all(
          optional(
              section("emergency-call", time("private-cancel-timeout"), time("group-time-limit"))),
          optional(
              section(
                  "private-call",
                  time("hang-time"),
                  time("max-duration-with-floor-control"),
                  time("max-duration-without-floor-control"))),
          optional(
              value(
                  "num-levels-priority-hierarchy",
                  PRIORITY_LEVELS,
                  formerly("num-levels-hierarchy"))),
          optional(section("transmit-time", time("time-limit"), time("time-warning"))),
          time("hang-time-warning"));

  private static final Element FLOOR_CONTROL =
      section(
          "fc-timers-counters",
          value("T1-end-of-rtp-media", DURATION),
          value("T3-stop-talking-grace", DURATION),
          value("T7-floor-idle", DURATION),
          value("T8-floor-revoke", DURATION),
          value("T11-end-of-RTP-dual", DURATION),
          value("T12-stop-talking-dual", DURATION),
          value("T15-conversation", DURATION),
          value("T16-map-group-to-bearer", DURATION),
          value("T17-unmap-group-to-bearer", DURATION),
          value("T20-floor-granted", DURATION),
          value("T55-connect", DURATION),
          value("T56-disconnect", DURATION),
          value("C7-floor-idle", UNSIGNED_SHORT),
          value("C17-unmap-group-to-bearer", UNSIGNED_SHORT),
          value("C20-floor-granted", UNSIGNED_SHORT),
          value("C55-connect", UNSIGNED_SHORT),
          value("C56-disconnect", UNSIGNED_SHORT));

  private static final Element ON_NETWORK =
      section(
          "on-network",
          CALLS,
          optional(section("floor-control-queue", count("depth"), time("max-user-request-time"))),
          FLOOR_CONTROL,
          SIGNALLING_PROTECTION,
          serverProtection("mcptt", LEGACY_MAY_MOVE, onByDefault("allow-floor-control-protection")),
          each(RESOURCE_PRIORITIES));

  private static final Element OFF_NETWORK =
      section(
          "off-network",
          CALLS,
          optional(section("default-prose-per-packet-priority", packetPriorities("mcptt"))),
          optional(value("allow-log-metadata", BOOLEAN)),
          optional(section("default-pqi", packetPriorities("mcptt")).later()));

  private static final List<Element> LATER =
      later(
          DocumentKind.SERVICE_CONFIG.namespace(),
          List.of(
              functionalAliases("mcptt"),
              ALIAS_PRIORITY,
              AUTHORIZATION_LIMIT,
              adHoc("call"),
              value("adhoc-multi-talker-control", BOOLEAN),
              value("adhoc-multi-talker-max-talkers", POSITIVE),
              value("max-immediate-forwardings", POSITIVE),
              section(
                  "R18-fc-timers-counters",
                  each(
                      DURATION,
                      "T25-mbs-conversation",
                      "T26-map-group-to-session-stream",
                      "T27-unmap-group-from-session-stream"),
                  value("C27-unmap-group-from-session-stream", UNSIGNED_SHORT))));

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.SERVICE_CONFIG,
          LATER,
          List.of(Attribute.LATER_LANGUAGE),
          ANY_ATTRIBUTE,
          parameters(ALIASES_AND_BROADCASTS, ON_NETWORK, OFF_NETWORK),
          optional(
              element(
                  "anyExt", many(element(Element.ANY)), formerChild(Grammar.SERVICE_PARAMETERS))),
          many(FOREIGN));

  private ServiceConfig() {}
}
