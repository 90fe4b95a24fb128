package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.INDEX;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.anyExt;
import static org.mcfleet.validator.grammar.Outline.anyOf;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.elements;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.later;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Outline.values;
import static org.mcfleet.validator.grammar.ProfileParts.AFFILIATIONS;
import static org.mcfleet.validator.grammar.ProfileParts.AFFILIATION_LIMIT;
import static org.mcfleet.validator.grammar.ProfileParts.ALERT;
import static org.mcfleet.validator.grammar.ProfileParts.CALL_KEY_SERVER;
import static org.mcfleet.validator.grammar.ProfileParts.CALL_LIST;
import static org.mcfleet.validator.grammar.ProfileParts.ENTRY;
import static org.mcfleet.validator.grammar.ProfileParts.LIST;
import static org.mcfleet.validator.grammar.ProfileParts.ORGANIZATION;
import static org.mcfleet.validator.grammar.ProfileParts.PARTICIPANT_TYPE;
import static org.mcfleet.validator.grammar.ProfileParts.USER_ALIAS;
import static org.mcfleet.validator.grammar.ProfileParts.callExtensions;
import static org.mcfleet.validator.grammar.ProfileParts.emergencyCall;
import static org.mcfleet.validator.grammar.ProfileParts.extensions;
import static org.mcfleet.validator.grammar.ProfileParts.groupCall;
import static org.mcfleet.validator.grammar.ProfileParts.profile;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.DURATION;
import static org.mcfleet.validator.grammar.Types.HEX_BINARY;
import static org.mcfleet.validator.grammar.Types.NON_NEGATIVE;
import static org.mcfleet.validator.grammar.Types.STRING;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_BYTE;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_SHORT;

import java.util.List;
import org.mcfleet.model.DocumentKind;

/** The user profile (TS 24.484). */
final class UserProfile {
  private static final String NAMESPACE = DocumentKind.USER_PROFILE.namespace();

  private static final String SERVICE = "MCPTT";
  private static final Element EMERGENCY_CALL = emergencyCall(SERVICE);

  private static final Element COMMON =
      element(
          "Common",
          INDEX,
          anyOf(
              USER_ALIAS,
              element("MCPTTUserID", ENTRY),
              section(
                  "PrivateCall", element("PrivateCallList", CALL_LIST), optional(EMERGENCY_CALL)),
              groupCall(SERVICE, EMERGENCY_CALL, UNSIGNED_SHORT),
              ORGANIZATION,
              PARTICIPANT_TYPE));

  private static final Element OFF_NETWORK =
      element(
          "OffNetwork",
          INDEX,
          anyOf(element("MCPTTGroupInfo", LIST), value("User-Info-ID", HEX_BINARY)));

  private static final Element ON_NETWORK =
      element(
          "OnNetwork",
          INDEX,
          anyOf(
              element("MCPTTGroupInfo", LIST),
              AFFILIATION_LIMIT,
              value("MaxSimultaneousTransmissionsN7", NON_NEGATIVE),
              AFFILIATIONS,
              element("PrivateEmergencyAlert", ALERT)));

  private static final List<Element> ACTIONS =
      values(
          NAMESPACE,
          BOOLEAN,
          "allow-presence-status",
          "allow-request-presence",
          "allow-query-availability-for-private-calls",
          "allow-enable-disable-user",
          "allow-enable-disable-UE",
          "allow-create-delete-user-alias",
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
          "allow-private-call-floor-control-protection",
          "allow-request-affiliated-groups",
          "allow-request-to-affiliate-other-users",
          "allow-recommend-to-affiliate-other-users",
          "allow-private-call-to-any-user",
          "allow-regroup",
          "allow-private-call-participation",
          "allow-override-of-transmission",
          "allow-manual-off-network-switch",
          "allow-listen-both-overriding-and-overridden",
          "allow-transmit-during-override",
          "allow-off-network-group-call-change-to-emergency",
          "allow-revoke-transmit",
          "allow-create-group-broadcast-group",
          "allow-create-user-broadcast-group");

  /** The actions that stand in the {@code anyExt} of a rule's actions. */
  private static final List<Element> LATER_ACTIONS =
      values(
          NAMESPACE,
          BOOLEAN,
          "allow-request-private-call-call-back",
          "allow-cancel-private-call-call-back",
          "allow-request-remote-initiated-ambient-listening",
          "allow-request-locally-initiated-ambient-listening",
          "allow-request-first-to-answer-call",
          "allow-request-remote-init-private-call",
          "allow-request-remote-init-group-call");

  private static final List<Element> ALL_ACTIONS =
      join(ACTIONS, List.of(anyExt(LATER_ACTIONS).in(NAMESPACE)));

  private static final Element RULE_SET = RuleSets.of(List.of(), ALL_ACTIONS);

  private static final List<Element> OTHER_EXTENSIONS =
      List.of(
          element("RemoteGroupSelectionURIList", LIST),
          CALL_KEY_SERVER,
          value("RelativePresentationPriority", UNSIGNED_BYTE));

  private static final List<Element> TRANSFER_AND_FORWARDING =
      join(
          elements(
              LIST, "AllowedMCPTTIdsForCallTransfer", "AllowedFunctionalAliasesForCallTransfer"),
          values(
              NAMESPACE,
              BOOLEAN,
              "allow-call-transfer",
              "allow-call-transfer-to-any-user",
              "allow-call-forwarding",
              "allow-call-forward-manual-input",
              "call-forwarding-on",
              "forward-to-functional-alias"),
          List.of(
              value("call-forwarding-condition", STRING),
              value("call-forwarding-no-answer-timeout", DURATION),
              value("call-forwarding-target", ANY_URI)));

  // Release 13 leaves the rule set's own structure open, and checks only its actions.
  private static final List<Element> LATER =
      later(
          NAMESPACE,
          join(
              List.of(RULE_SET, value("authorized-functional-alias-categories", STRING)),
              extensions(SERVICE, NAMESPACE),
              callExtensions(NAMESPACE),
              TRANSFER_AND_FORWARDING,
              values(
                  NAMESPACE,
                  BOOLEAN,
                  "allow-location-info-when-talking",
                  "allow-to-receive-non-acknowledged-users-information",
                  "allow-trigger-remote-floor-request")));

  static final Grammar GRAMMAR =
      withServers(
          elements(servers(LIST, "KMS-URI"), "GroupServerInfo", "OffNetworkGroupServerInfo"));

  /** A group has one server of each sort, where Release 13 has lists. */
  static final class Release19 {
    static final Grammar GRAMMAR =
        withServers(
            List.of(
                element("GroupServerInfo", servers(ENTRY, "GroupKMSURI")),
                element(
                    "OffNetworkGroupServerInfo",
                    Rule.WITHDRAWN,
                    ANY_ATTRIBUTE,
                    many(element(Element.UNCHECKED)))));

    private Release19() {}
  }

  private UserProfile() {}

  private static Part servers(Part each, String keyServer) {
    return all(
        ANY_ATTRIBUTE,
        element("GMS-Serv-Id", each),
        element("IDMS-token-endpoint", each),
        element(keyServer, each),
        EXTENSIONS);
  }

  private static Grammar withServers(List<Element> servers) {
    return Grammar.declare(
        DocumentKind.USER_PROFILE,
        join(ALL_ACTIONS, LATER_ACTIONS, OTHER_EXTENSIONS, servers, LATER),
        List.of(Attribute.LANGUAGE),
        profile(COMMON, OFF_NETWORK, ON_NETWORK, RULE_SET));
  }
}
