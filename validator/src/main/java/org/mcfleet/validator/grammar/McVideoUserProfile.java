package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.INDEX;
import static org.mcfleet.validator.grammar.Outline.anyOf;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Outline.values;
import static org.mcfleet.validator.grammar.ProfileParts.AFFILIATIONS;
import static org.mcfleet.validator.grammar.ProfileParts.AFFILIATION_LIMIT;
import static org.mcfleet.validator.grammar.ProfileParts.ALERT;
import static org.mcfleet.validator.grammar.ProfileParts.CALL_KEY_SERVER;
import static org.mcfleet.validator.grammar.ProfileParts.ENTRY;
import static org.mcfleet.validator.grammar.ProfileParts.LIST;
import static org.mcfleet.validator.grammar.ProfileParts.ORGANIZATION;
import static org.mcfleet.validator.grammar.ProfileParts.PARTICIPANT_TYPE;
import static org.mcfleet.validator.grammar.ProfileParts.PROSE_USER;
import static org.mcfleet.validator.grammar.ProfileParts.USER_ALIAS;
import static org.mcfleet.validator.grammar.ProfileParts.callExtensions;
import static org.mcfleet.validator.grammar.ProfileParts.emergencyCall;
import static org.mcfleet.validator.grammar.ProfileParts.extensions;
import static org.mcfleet.validator.grammar.ProfileParts.groupCall;
import static org.mcfleet.validator.grammar.ProfileParts.profile;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.POSITIVE;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_BYTE;

import java.util.List;
import org.mcfleet.model.DocumentKind;

/** The MCVideo user profile (TS 24.484, 9.3). */
final class McVideoUserProfile {
  private static final String NAMESPACE = DocumentKind.MCVIDEO_USER_PROFILE.namespace();
  private static final String SERVICE = "MCVideo";
  private static final Element EMERGENCY_CALL = emergencyCall(SERVICE);

  private static final Element CONTACTS =
      section(
          "PrivateCallList",
          INDEX,
          many(section("PrivateCallOnNetwork", element("PrivateCallURI", ENTRY), CALL_KEY_SERVER)),
          many(
              section(
                  "PrivateCallOffNetwork",
                  element("PrivateCallProSeUser", PROSE_USER),
                  CALL_KEY_SERVER)));

  private static final Element COMMON =
      element(
          "Common",
          INDEX,
          anyOf(
              USER_ALIAS,
              element("MCVideoUserID", ENTRY),
              section("PrivateCall", CONTACTS, optional(EMERGENCY_CALL)),
              groupCall(SERVICE, EMERGENCY_CALL, UNSIGNED_BYTE),
              ORGANIZATION,
              PARTICIPANT_TYPE));

  private static final Element GROUP =
      section(
          "MCVideoGroupInfo",
          element("MCVideo-Group-ID", ENTRY),
          optional(element("GMS-Serv-Id", ENTRY)),
          optional(element("IdMS-Token-Endpoint", ENTRY)),
          optional(value("RelativePresentationPriority", UNSIGNED_BYTE)),
          optional(element("GroupKMSURI", ENTRY)));

  private static final Element ON_NETWORK =
      element(
          "OnNetwork",
          INDEX,
          anyOf(
              GROUP,
              AFFILIATION_LIMIT,
              AFFILIATIONS,
              value("MaxSimultaneousVideoStreams", POSITIVE),
              element("PrivateEmergencyAlert", ALERT),
              element("RemoteGroupSelectionURIList", LIST)));

  private static final List<Element> ACTIONS =
      join(
          values(
              NAMESPACE,
              BOOLEAN,
              "allow-presence-status",
              "allow-request-presence",
              "allow-query-availability-for-private-calls",
              "allow-enable-disable-user",
              "allow-enable-disable-UE",
              "allow-private-call",
              "allow-manual-commencement",
              "allow-automatic-commencement",
              "allow-force-auto-answer",
              "allow-failure-restriction",
              "allow-emergency-group-call",
              "allow-emergency-private-call",
              "allow-cancel-group-emergency",
              "allow-cancel-private-emergency-call",
              "allow-imminent-peril-call",
              "allow-cancel-imminent-peril",
              "allow-activate-emergency-alert",
              "allow-cancel-emergency-alert",
              "allow-offnetwork",
              "allow-imminent-peril-change",
              "allow-private-call-media-protection",
              "allow-request-affiliated-groups",
              "allow-request-to-affiliate-other-users",
              "allow-recommend-to-affiliate-other-users",
              "allow-private-call-to-any-user",
              "allow-regroup",
              "allow-private-call-participation",
              "allow-manual-off-network-switch",
              "allow-off-network-group-call-change-to-emergency",
              "allow-revoke-transmit",
              "allow-create-group-broadcast-group",
              "allow-create-user-broadcast-group"),
          List.of(ANY_EXT.in(NAMESPACE)));

  private static final Element RULE_SET = RuleSets.of(List.of(), ACTIONS);

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.MCVIDEO_USER_PROFILE,
          join(
              ACTIONS,
              List.of(RULE_SET),
              extensions(SERVICE, NAMESPACE),
              callExtensions(NAMESPACE),
              values(
                  NAMESPACE,
                  BOOLEAN,
                  "allow-request-remote-initiated-ambient-viewing",
                  "allow-request-locally-initiated-ambient-viewing")),
          List.of(Attribute.LANGUAGE),
          profile(COMMON, element("OffNetwork", INDEX, anyOf(GROUP)), ON_NETWORK, RULE_SET));

  private McVideoUserProfile() {}
}
