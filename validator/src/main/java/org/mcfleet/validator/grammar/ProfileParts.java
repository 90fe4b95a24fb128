package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.INDEX;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.anyOf;
import static org.mcfleet.validator.grammar.Outline.attribute;
import static org.mcfleet.validator.grammar.Outline.choice;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.elements;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.later;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.optionalAttribute;
import static org.mcfleet.validator.grammar.Outline.optionals;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Outline.values;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Trait.EXTENSION;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.HEX_BINARY;
import static org.mcfleet.validator.grammar.Types.NON_NEGATIVE;
import static org.mcfleet.validator.grammar.Types.POSITIVE;
import static org.mcfleet.validator.grammar.Types.STRING;
import static org.mcfleet.validator.grammar.Types.TOKEN;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_BYTE;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_SHORT;
import static org.mcfleet.validator.grammar.Types.oneOf;

import java.util.List;

/**
 * What the user profiles of the three services have in common. A {@code service} is its name as
 * elements spell it, such as {@code MCVideo}.
 */
final class ProfileParts {
  static final Part ENTRY =
      all(
          optionalAttribute(
              "entry-info",
              oneOf(
                  "UseCurrentlySelectedGroup",
                  "DedicatedGroup",
                  "UsePreConfigured",
                  "LocallyDetermined")),
          INDEX,
          ANY_ATTRIBUTE,
          value("uri-entry", ANY_URI),
          optional(value("display-name", STRING, Attribute.LANGUAGE, ANY_ATTRIBUTE)),
          EXTENSIONS);

  static final Element AN_ENTRY = element("entry", ENTRY);
  static final Part LIST = all(Attribute.LANGUAGE, INDEX, anyOf(AN_ENTRY));
  static final Part ALERT = all(ANY_ATTRIBUTE, AN_ENTRY, EXTENSIONS);
  static final Part PROSE_USER = proseUser();

  static final Element USER_ALIAS =
      element("UserAlias", anyOf(value("alias-entry", TOKEN, INDEX, Attribute.LANGUAGE)));
  static final Element ORGANIZATION = value("MissionCriticalOrganization", STRING);
  static final Element PARTICIPANT_TYPE = value("ParticipantType", STRING);
  static final Element AFFILIATION_LIMIT = value("MaxAffiliationsN2", NON_NEGATIVE);
  static final Element AFFILIATIONS = element("ImplicitAffiliations", LIST);
  static final Element CALL_KEY_SERVER =
      section("PrivateCallKMSURI", element("PrivateCallKMSURI", ENTRY));
  static final Part CALL_LIST =
      all(
          INDEX,
          anyOf(element("PrivateCallURI", ENTRY), element("PrivateCallProSeUser", PROSE_USER)));

  private ProfileParts() {}

  /** The root's attributes and children. */
  static Part profile(Element common, Element offNetwork, Element onNetwork, Element ruleSet) {
    return all(
        attribute("XUI-URI", ANY_URI),
        attribute("user-profile-index", UNSIGNED_BYTE),
        anyOf(
            value("Name", TOKEN, Attribute.LANGUAGE),
            value("Status", BOOLEAN),
            value("ProfileName", TOKEN, Attribute.LANGUAGE),
            element("Pre-selected-indication"),
            common,
            offNetwork,
            onNetwork,
            ruleSet.with(EXTENSION)));
  }

  /** A user who is reached without a network. */
  static Part proseUser(Part... groups) {
    return all(
        INDEX,
        ANY_ATTRIBUTE,
        optional(value("DiscoveryGroupID", HEX_BINARY)),
        all(groups),
        value("User-Info-ID", HEX_BINARY),
        EXTENSIONS);
  }

  static Element groupInitiation(String service) {
    return element(service.concat("GroupInitiation"), oneThing(AN_ENTRY));
  }

  static Element privateRecipient(String service, Part proseUser) {
    return section(
        service.concat("PrivateRecipient"), AN_ENTRY, element("ProSeUserID-entry", proseUser));
  }

  /** An emergency call that goes either to a group or to one user. */
  static Element emergencyCall(String service) {
    return element(
        "EmergencyCall", oneThing(groupInitiation(service), privateRecipient(service, PROSE_USER)));
  }

  static Element groupCall(String service, Element emergencyCall, ValueType priority) {
    return element(
        service.concat("-group-call"),
        anyOf(
            value("MaxSimultaneousCallsN6", POSITIVE),
            emergencyCall,
            section("ImminentPerilCall", groupInitiation(service)),
            element("EmergencyAlert", ALERT),
            value("Priority", priority)));
  }

  /** At most one of these, or else extensions. */
  static Part oneThing(Element... elements) {
    List<Child> children =
        join(optionals(List.of(elements)), List.of(optional(ANY_EXT), many(FOREIGN)));
    return all(ANY_ATTRIBUTE, choice(children.toArray(new Child[0])));
  }

  /** What any service's profile may have in an {@code anyExt}: aliases, places and partners. */
  static List<Element> extensions(String service, String namespace) {
    Part area = oneThing(Areas.POLYGON, Areas.ARC);
    List<Element> crossings =
        later(namespace, elements(area, "EnterSpecificArea", "ExitSpecificArea"));
    Part places = all(ANY_ATTRIBUTE, many(crossings.get(0)), many(crossings.get(1)), EXTENSIONS);
    Part rules =
        all(
            INDEX,
            anyOf(
                element("ListOfLocationCriteria", places),
                element("ListOfActiveFunctionalAliasCriteria", LIST)));
    Element partner =
        element(
            "MigratablePartner".concat(service).concat("SystemInfo"),
            value("Partner".concat(service).concat("SystemId"), ANY_URI),
            UeInitConfig.OfPartner.ROOT,
            EXTENSIONS);
    return join(
        List.of(
            element("FunctionalAliasList", LIST),
            value("LocationUserProfileURI", ANY_URI),
            span("Speed"),
            span("Heading"),
            partner,
            UeInitConfig.OfPartner.ROOT),
        elements(places, "LocationCriteriaForActivation", "LocationCriteriaForDeactivation"),
        elements(rules, "RulesForAffiliation", "RulesForDeaffiliation"),
        values(
            namespace,
            POSITIVE,
            "user-max-simultaneous-authorizations",
            "MaxSimultaneousEmergencyGroupCalls"),
        values(
            namespace,
            BOOLEAN,
            "manual-deactivation-not-allowed-if-location-criteria-met",
            "manual-deaffiliation-not-allowed-if-affiliation-rules-are-met",
            "allow-query-functional-alias-other-user",
            "allow-takeover-functional-alias-other-user",
            "allow-functional-alias-binding-with-group",
            "allow-activate-adhoc-group-emergency-alert",
            "allow-cancel-adhoc-group-emergency-alert",
            "allow-to-recv-adhoc-group-emergency-alert-participants-info"),
        UeInitConfig.LATER);
  }

  /** The further extensions of the two services that have calls. */
  static List<Element> callExtensions(String namespace) {
    return join(
        List.of(element("IncomingPrivateCallList", CALL_LIST)),
        elements(LIST, "ListOfAllowedFAsToCall", "ListOfAllowedFAsToBeCalledFrom"),
        values(
            namespace,
            BOOLEAN,
            "allow-to-receive-private-call-from-any-user",
            "allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group",
            "allow-adhoc-group-call",
            "allow-adhoc-group-call-participation",
            "allow-emergency-adhoc-group-call",
            "allow-imminent-peril-adhoc-group-call",
            "allow-to-recv-adhoc-group-call-participants-info",
            "allow-to-modify-adhoc-group-call-participants-info"));
  }

  private static Element span(String what) {
    return section(
        what,
        value("Minimum".concat(what), UNSIGNED_SHORT),
        value("Maximum".concat(what), UNSIGNED_SHORT));
  }
}
