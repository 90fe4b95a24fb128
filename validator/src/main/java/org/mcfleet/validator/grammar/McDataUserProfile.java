package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.INDEX;
import static org.mcfleet.validator.grammar.Outline.anyOf;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.oneOrMore;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Outline.values;
import static org.mcfleet.validator.grammar.ProfileParts.AFFILIATIONS;
import static org.mcfleet.validator.grammar.ProfileParts.AFFILIATION_LIMIT;
import static org.mcfleet.validator.grammar.ProfileParts.ALERT;
import static org.mcfleet.validator.grammar.ProfileParts.ENTRY;
import static org.mcfleet.validator.grammar.ProfileParts.LIST;
import static org.mcfleet.validator.grammar.ProfileParts.ORGANIZATION;
import static org.mcfleet.validator.grammar.ProfileParts.PARTICIPANT_TYPE;
import static org.mcfleet.validator.grammar.ProfileParts.USER_ALIAS;
import static org.mcfleet.validator.grammar.ProfileParts.extensions;
import static org.mcfleet.validator.grammar.ProfileParts.groupCall;
import static org.mcfleet.validator.grammar.ProfileParts.groupInitiation;
import static org.mcfleet.validator.grammar.ProfileParts.oneThing;
import static org.mcfleet.validator.grammar.ProfileParts.privateRecipient;
import static org.mcfleet.validator.grammar.ProfileParts.profile;
import static org.mcfleet.validator.grammar.ProfileParts.proseUser;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.DURATION;
import static org.mcfleet.validator.grammar.Types.HEX_BINARY;
import static org.mcfleet.validator.grammar.Types.NON_NEGATIVE;
import static org.mcfleet.validator.grammar.Types.POSITIVE;
import static org.mcfleet.validator.grammar.Types.STRING;
import static org.mcfleet.validator.grammar.Types.TOKEN;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_SHORT;

import java.util.List;
import org.mcfleet.model.DocumentKind;

/** The MCData user profile (TS 24.484, 10.3). */
final class McDataUserProfile {
  private static final String NAMESPACE = DocumentKind.MCDATA_USER_PROFILE.namespace();
  private static final String SERVICE = "MCData";
  private static final Part NEARBY_USER =
      proseUser(optional(value("ApplicationLayerGroupID", HEX_BINARY)));
  private static final Element USER = element("MCData-ID", ENTRY);
  private static final Element USERS_KEY_SERVER = element("MCData-ID-KMSURI", ENTRY);
  private static final Element GROUP_ID = element("MCData-Group-ID", ENTRY);

  private static final Element CONTACT =
      element(
          "One-to-One-CommunicationListEntry",
          INDEX,
          anyOf(USER, element("ProSeUserID-entry", NEARBY_USER), USERS_KEY_SERVER));

  private static final Element COMMON =
      element(
          "Common",
          INDEX,
          anyOf(
              USER_ALIAS,
              element("MCDataUserID", ENTRY),
              element("MCDataUserID-KMSURI", ENTRY),
              PARTICIPANT_TYPE,
              ORGANIZATION,
              section(
                  "FileDistribution",
                  many(element("FD-Cancel-List-Entry", INDEX, anyOf(USER, USERS_KEY_SERVER)))),
              section(
                  "TxRxControl",
                  value("MaxData1To1", POSITIVE),
                  value("MaxTime1To1", DURATION),
                  element("TxReleaseList", LIST)),
              element("GroupEmergencyAlert", ALERT),
              section("One-to-One-Communication", many(CONTACT))));

  private static final Element GROUP =
      section(
          "MCDataGroupInfo",
          GROUP_ID,
          element("GMS-App-Serv-Id", ENTRY),
          element("IdMS-Token-Endpoint", ENTRY),
          element("GroupKMSURI", ENTRY),
          value("RelativePresentationPriority", NON_NEGATIVE));

  private static final Element CONVERSATIONS =
      section(
          "ConversationManagement",
          oneOrMore(section("MCDataGroupHangTime", GROUP_ID, value("Hang-Time", DURATION))),
          element("DeliveredDisposition", LIST),
          element("ReadDisposition", LIST));

  private static final Element ON_NETWORK =
      element(
          "OnNetwork",
          INDEX,
          anyOf(
              GROUP,
              AFFILIATION_LIMIT,
              AFFILIATIONS,
              element("PresenceStatus", LIST),
              element("RemoteGroupChange", LIST),
              CONVERSATIONS,
              element("One-To-One-EmergencyAlert", ALERT)));

  private static final Element OFF_NETWORK =
      element("OffNetwork", INDEX, anyOf(GROUP, value("User-Info-ID", HEX_BINARY)));

  private static final List<Element> ACTIONS =
      join(
          values(
              NAMESPACE,
              BOOLEAN,
              "allow-create-delete-user-alias",
              "allow-create-group-broadcast-group",
              "allow-create-user-broadcast-group",
              "allow-transmit-data",
              "allow-request-affiliated-groups",
              "allow-request-to-affiliate-other-users",
              "allow-recommend-to-affiliate-other-users",
              "allow-regroup",
              "allow-presence-status",
              "allow-request-presence",
              "allow-activate-emergency-alert",
              "allow-cancel-emergency-alert",
              "allow-cancel-emergency-alert-any-user",
              "allow-enable-disable-user",
              "allow-enable-disable-UE",
              "allow-off-network-manual-switch",
              "allow-off-network"),
          List.of(ANY_EXT.in(NAMESPACE)));

  private static final Element RULE_SET = RuleSets.of(List.of(), ACTIONS);

  /** Unlike the other services', it needs both a group and a private recipient. */
  private static final Element EMERGENCY_CALL =
      section("EmergencyCall", groupInitiation(SERVICE), privateRecipient(SERVICE, NEARBY_USER));

  private static final Element IP_ADDRESS =
      element(
          "IPInformationListEntry",
          oneThing(
              value("IPv4Address", TOKEN), value("IPv6Address", TOKEN), value("FQDN", ANY_URI)));

  private static final List<Element> OWN_EXTENSIONS =
      join(
          List.of(
              value("MCDataContentServerURI", ANY_URI),
              value("MessageStoreHostname", STRING),
              section("IncomingOne-to-OneCommunicationList", many(CONTACT)),
              section("IPInformation", oneOrMore(IP_ADDRESS)),
              EMERGENCY_CALL,
              groupCall(SERVICE, EMERGENCY_CALL, UNSIGNED_SHORT)),
          values(
              NAMESPACE,
              BOOLEAN,
              "allow-store-comms-in-msgstore",
              "allow-store-private-comms-in-msgstore",
              "allow-store-group-comm-in-msgstore",
              "allow-one-to-one-communication-from-any-user",
              "allow-emergency-group-call",
              "allow-emergency-private-call",
              "allow-cancel-private-emergency-call",
              "allow-imminent-peril-call",
              "allow-cancel-imminent-peril",
              "allow-adhoc-group-data-comn",
              "allow-adhoc-group-data-comn-participation",
              "allow-emergency-adhoc-group-data-comn",
              "allow-imminent-peril-adhoc-group-data-comn",
              "allow-to-setup-data-comn-using-emergency-alert-adhoc-group",
              "allow-to-recv-adhoc-group-data-comn-participants-info",
              "allow-to-modify-adhoc-group-data-comn-participants-info"));

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.MCDATA_USER_PROFILE,
          join(ACTIONS, List.of(RULE_SET), extensions(SERVICE, NAMESPACE), OWN_EXTENSIONS),
          List.of(Attribute.LANGUAGE),
          profile(COMMON, OFF_NETWORK, ON_NETWORK, RULE_SET));

  private McDataUserProfile() {}
}
