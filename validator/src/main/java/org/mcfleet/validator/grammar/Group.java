package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Namespaces.GROUP_INFO;
import static org.mcfleet.validator.grammar.Namespaces.RESOURCE_LISTS;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.anyOrder;
import static org.mcfleet.validator.grammar.Outline.asExtensions;
import static org.mcfleet.validator.grammar.Outline.attribute;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optionals;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Outline.values;
import static org.mcfleet.validator.grammar.Outline.wildcard;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.DURATION;
import static org.mcfleet.validator.grammar.Types.HEX_BINARY;
import static org.mcfleet.validator.grammar.Types.NON_NEGATIVE;
import static org.mcfleet.validator.grammar.Types.STRING;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_BYTE;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_SHORT;
import static org.mcfleet.validator.grammar.Types.absoluteUri;

import java.net.URI;
import java.util.List;
import org.mcfleet.model.DocumentKind;

/**
 * The group document: OMA's list service, with the extensions of TS 24.481 that configure a group.
 * Any other extension passes.
 */
final class Group {
  private static final String NAMESPACE = DocumentKind.GROUP.namespace();
  private static final Attribute URI = attribute("uri", absoluteUri(Phrase.NONE));
  private static final Element DISPLAY_NAME =
      value("display-name", STRING, Attribute.LANGUAGE, ANY_ATTRIBUTE);

  private static final List<Element> MEMBER_SETTINGS =
      List.of(
          DISPLAY_NAME.in(RESOURCE_LISTS),
          value("participant-type", STRING).in(GROUP_INFO),
          value("user-priority", UNSIGNED_BYTE).in(GROUP_INFO),
          element("on-network-required").in(GROUP_INFO),
          element("on-network-recvonly").in(GROUP_INFO));

  private static final List<Element> GROUP_SETTINGS =
      join(
          List.of(element("on-network-disabled").in(GROUP_INFO)),
          values(GROUP_INFO, BOOLEAN, "on-network-invite-members"),
          values(GROUP_INFO, NON_NEGATIVE, "on-network-max-participant-count"),
          values(
              GROUP_INFO,
              DURATION,
              "on-network-hang-timer",
              "on-network-maximum-duration",
              "on-network-in-progress-emergency-state-cancellation-timeout",
              "on-network-in-progress-imminent-peril-state-cancellation-timeout",
              "on-network-timeout-for-acknowledgement-of-required-members",
              "off-network-hang-timer",
              "off-network-maximum-duration",
              "off-network-in-progress-emergency-state-cancellation-timeout",
              "off-network-in-progress-imminent-peril-state-cancellation-timeout"),
          values(GROUP_INFO, UNSIGNED_BYTE, "on-network-group-priority"),
          values(
              GROUP_INFO,
              UNSIGNED_SHORT,
              "on-network-minimum-number-to-start",
              "level-within-group-hierarchy",
              "level-within-user-hierarchy"),
          values(
              GROUP_INFO,
              BOOLEAN,
              "protect-media",
              "protect-floor-control-signalling",
              "off-network-queue-usage"),
          values(
              GROUP_INFO,
              HEX_BINARY,
              "off-network-ProSe-layer-2-group-id",
              "off-network-ProSe-relay-service-code",
              "off-network-ProSe-signalling-PPPP",
              "off-network-ProSe-emergency-call-signalling-PPPP",
              "off-network-ProSe-imminent-peril-call-signalling-PPPP",
              "off-network-ProSe-media-PPPP",
              "off-network-ProSe-emergency-call-media-PPPP",
              "off-network-ProSe-imminent-peril-call-media-PPPP"),
          values(
              GROUP_INFO,
              STRING,
              "off-network-IP-multicast-address",
              "off-network-PDN-type",
              "on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members",
              "owner"));

  private static final List<Element> CONDITIONS = List.of(element("is-list-member").in(NAMESPACE));

  private static final List<Element> ACTIONS =
      join(
          values(
              NAMESPACE,
              BOOLEAN,
              "allow-initiate-conference",
              "join-handling",
              "allow-conference-state",
              "allow-invite-users-dynamically",
              "allow-anonymity"),
          values(
              GROUP_INFO,
              BOOLEAN,
              "allow-MCPTT-emergency-call",
              "allow-imminent-peril-call",
              "allow-MCPTT-emergency-alert",
              "on-network-allow-getting-member-list",
              "on-network-allow-getting-affiliation-list",
              "on-network-allow-conference-state"));

  private static final Element RULE_SET =
      RuleSets.of(CONDITIONS, join(ACTIONS, GroupExtensions.ACTIONS));

  private static final List<Element> SERVICE_EXTENSIONS =
      join(GROUP_SETTINGS, List.of(RULE_SET, SupportedServices.ALL), GroupExtensions.OF_GROUP);

  /** One product writes its members so. */
  private static final Element STRAY_MEMBER =
      element("entry", Rule.STRAY_MEMBER, ANY_ATTRIBUTE, many(element(Element.ANY)))
          .later()
          .in(RESOURCE_LISTS);

  private static final Element MEMBERS =
      element(
          "list",
          ANY_ATTRIBUTE,
          anyOrder(
              many(
                  element(
                      "entry",
                      URI,
                      ANY_ATTRIBUTE,
                      wildcard(
                          FOREIGN, optionals(join(MEMBER_SETTINGS, GroupExtensions.OF_MEMBER))))),
              many(element("external", ANY_ATTRIBUTE, many(FOREIGN))),
              many(FOREIGN)));

  private static final List<Child> SERVICE_CHILDREN =
      join(
          optionals(
              List.of(
                  DISPLAY_NAME,
                  MEMBERS,
                  value("invite-members", BOOLEAN),
                  value("max-participant-count", NON_NEGATIVE))),
          asExtensions(optionals(SERVICE_EXTENSIONS)),
          List.of(many(FOREIGN)));

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.GROUP,
          join(
              MEMBER_SETTINGS,
              GROUP_SETTINGS,
              CONDITIONS,
              ACTIONS,
              List.of(RULE_SET, STRAY_MEMBER),
              SupportedServices.GLOBALS,
              GroupExtensions.OF_MEMBER,
              GroupExtensions.OF_GROUP,
              GroupExtensions.ACTIONS,
              GroupExtensions.MEDIA),
          List.of(Attribute.LANGUAGE),
          ANY_ATTRIBUTE,
          element(
              "list-service", URI, ANY_ATTRIBUTE, anyOrder(SERVICE_CHILDREN.toArray(new Child[0]))),
          many(FOREIGN));

  private Group() {}
}
