package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Namespaces.GROUP_INFO;
import static org.mcfleet.validator.grammar.Namespaces.RESOURCE_LISTS;
import static org.mcfleet.validator.grammar.Namespaces.XDM_EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.anyOf;
import static org.mcfleet.validator.grammar.Outline.anyOrder;
import static org.mcfleet.validator.grammar.Outline.attribute;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.elements;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.later;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.oneOrMore;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.pairs;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Outline.values;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Trait.FOREIGN_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.DURATION;
import static org.mcfleet.validator.grammar.Types.HEX_BINARY;
import static org.mcfleet.validator.grammar.Types.LANGUAGE_TAG;
import static org.mcfleet.validator.grammar.Types.NON_NEGATIVE;
import static org.mcfleet.validator.grammar.Types.POSITIVE;
import static org.mcfleet.validator.grammar.Types.STRING;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_BYTE;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_INT;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_SHORT;

import java.util.ArrayList;
import java.util.List;

/** What releases after 13 added to a group (TS 24.481), by where it stands. */
final class GroupExtensions {
  private static final Part EMPTY = all();

  /** A member's ID in a service: an entry of a resource list (RFC 4826). */
  private static final Part MEMBER_ID =
      all(
          attribute("uri", ANY_URI),
          ANY_ATTRIBUTE,
          FOREIGN_ATTRIBUTE,
          optional(value("display-name", STRING, Attribute.LANGUAGE).in(RESOURCE_LISTS)),
          many(FOREIGN.in(RESOURCE_LISTS)));

  static final List<Element> OF_MEMBER =
      later(
          GROUP_INFO,
          join(
              elements(MEMBER_ID, "mcvideo-mcvideo-id", "mcdata-mcdata-id"),
              elements(
                  EMPTY,
                  "multi-talker-allowed",
                  "on-network-affiliation-to-group-required",
                  "mcvideo-on-network-required"),
              values(GROUP_INFO, UNSIGNED_BYTE, "user-reception-priority")));

  private static final Part ENCODINGS =
      all(ANY_ATTRIBUTE, oneOrMore(section("encoding", attribute("name", STRING))), EXTENSIONS);
  private static final Part ALIASES =
      all(
          ANY_ATTRIBUTE,
          oneOrMore(
              section(
                  "entry", value("uri-entry", ANY_URI), optional(value("display-name", STRING)))),
          EXTENSIONS);
  private static final Element CONSTITUENTS =
      section("constituent-MCPTT-group-IDs", many(value("constituent-MCPTT-group-ID", ANY_URI)));
  private static final Element MULTICAST = element("require-multicast-floor-control-signalling");

  private static final Element REGROUPED =
      section(
          "on-network-regrouped",
          attribute("temporary-MCPTT-group-ID", ANY_URI),
          attribute("temporary-MCPTT-group-requestor", ANY_URI),
          CONSTITUENTS,
          optional(value("on-network-group-priority", UNSIGNED_BYTE)),
          optional(value("protect-media", BOOLEAN)),
          optional(value("protect-floor-control-signalling", BOOLEAN)),
          optional(MULTICAST));

  private static final List<Element> SPEECH =
      join(
          List.of(
              MULTICAST,
              section("on-network-temporary", CONSTITUENTS),
              REGROUPED,
              element("preferred-voice-encodings", ENCODINGS)),
          elements(
              anyOf(Areas.POLYGON, Areas.ARC),
              "permitted-geographic-area",
              "mandatory-geographic-area"),
          elements(ALIASES, "forbidden-deaffiliation-FAs", "forbidden-deaffiliation-if-last-FAs"),
          values(
              GROUP_INFO,
              BOOLEAN,
              "preconfigured-group-use-only",
              "mcptt-on-network-audio-cut-in",
              "multi-talker-control",
              "audio-mixing-performed-in-the-network"),
          values(GROUP_INFO, STRING, "audio-mixing-entity"),
          values(
              GROUP_INFO,
              POSITIVE,
              "max-number-simultaneous-talkers",
              "on-network-minimum-number-of-affiliated-members"),
          callPriorities("", "PQI"));

  private static final List<Element> VIDEO =
      join(
          elements(
              ENCODINGS, "mcvideo-preferred-audio-encodings", "mcvideo-preferred-video-encodings"),
          values(
              GROUP_INFO,
              BOOLEAN,
              "mcvideo-on-network-invite-members",
              "mcvideo-protect-media",
              "mcvideo-protect-transmission-control",
              "mcvideo-urgent-real-time-video-mode",
              "mcvideo-non-urgent-real-time-video-mode",
              "mcvideo-non-real-time-video-mode"),
          values(
              GROUP_INFO,
              STRING,
              "mcvideo-preferred-video-resolutions",
              "mcvideo-preferred-video-frame-rate",
              "mcvideo-active-real-time-video-mode",
              "mcvideo-off-network-arbitration-approach"),
          values(GROUP_INFO, UNSIGNED_BYTE, "mcvideo-on-network-group-priority"),
          values(GROUP_INFO, UNSIGNED_SHORT, "mcvideo-on-network-minimum-number-to-start"),
          values(
              GROUP_INFO,
              NON_NEGATIVE,
              "mcvideo-maximum-simultaneous-mcvideo-transmitting-group-members",
              "mcvideo-off-network-maximum-simultaneous-transmissions"),
          values(
              GROUP_INFO,
              DURATION,
              "on-network-reception-hang-timer",
              "mcvideo-on-network-maximum-duration",
              "mcvideo-off-network-maximum-duration",
              "mcvideo-off-network-in-progress-emergency-state-cancellation-timeout",
              "mcvideo-off-network-in-progress-imminent-peril-state-cancellation-timeout"),
          callPriorities("mcvideo-", "PPPP"),
          callPriorities("mcvideo-", "PQI"));

  private static final Part TRANSLATIONS = pairs("langType", LANGUAGE_TAG, "langText", STRING);
  private static final Element STATUS =
      element(
          "status",
          value("id", NON_NEGATIVE),
          element("shortText", TRANSLATIONS),
          element("description", TRANSLATIONS));

  private static final List<Element> DATA =
      join(
          List.of(
              element(
                  "mcdata-enhanced-status-operational-values",
                  anyOrder(many(STATUS), many(ANY_EXT), many(FOREIGN)))),
          values(
              GROUP_INFO,
              BOOLEAN,
              "mcdata-protect-media",
              "mcdata-protect-transmission-control",
              "mcdata-allow-short-data-service",
              "mcdata-allow-file-distribution",
              "mcdata-allow-conversation-management",
              "mcdata-allow-tx-control",
              "mcdata-allow-rx-control",
              "mcdata-allow-enhanced-status"),
          values(GROUP_INFO, UNSIGNED_BYTE, "mcdata-on-network-group-priority"),
          values(
              GROUP_INFO,
              UNSIGNED_INT,
              "mcdata-on-network-max-data-size-for-SDS",
              "mcdata-on-network-max-data-size-for-FD",
              "mcdata-on-network-max-data-size-auto-recv",
              "mcdata-max-data-in-single-request"),
          values(GROUP_INFO, DURATION, "mcdata-max-time-in-single-request"),
          values(GROUP_INFO, POSITIVE, "mcdata-default-charset"),
          values(
              GROUP_INFO,
              HEX_BINARY,
              "mcdata-off-network-ProSe-signalling-PPPP",
              "mcdata-off-network-ProSe-media-PPPP",
              "mcdata-off-network-ProSe-signalling-PQI",
              "mcdata-off-network-ProSe-media-PQI"));

  static final List<Element> OF_GROUP = later(GROUP_INFO, join(SPEECH, VIDEO, DATA));

  static final List<Element> ACTIONS =
      later(
          GROUP_INFO,
          values(
              GROUP_INFO,
              BOOLEAN,
              "mcvideo-allow-emergency-call",
              "mcvideo-allow-emergency-alert",
              "mcvideo-allow-imminent-peril-call",
              "mcvideo-on-network-allow-conference-state",
              "mcvideo-on-network-allow-getting-affiliation-list",
              "mcdata-allow-transmit-data-in-this-group",
              "mcdata-on-network-allow-getting-affiliation-list",
              "mcdata-allow-emergency-alert"));

  static final List<Element> MEDIA =
      later(
          GROUP_INFO,
          elements(
              all(ANY_ATTRIBUTE, many(FOREIGN.in(XDM_EXTENSIONS))),
              "mcptt-speech",
              "mcvideo-video-media"));

  private GroupExtensions() {}

  /** The priority off the network of each sort of call's signalling and media, on one scale. */
  private static List<Element> callPriorities(String prefix, String scale) {
    List<Element> priorities = new ArrayList<>();
    for (String traffic : List.of("signalling", "media")) {
      for (String call : List.of("ProSe", "ProSe-emergency-call", "ProSe-imminent-peril-call")) {
        priorities.add(
            value(
                prefix.concat(String.join("-", "off-network", call, traffic, scale)), HEX_BINARY));
      }
    }
    return priorities;
  }
}
