package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.anyOf;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.ServiceParts.ALIAS_PRIORITY;
import static org.mcfleet.validator.grammar.ServiceParts.AUTHORIZATION_LIMIT;
import static org.mcfleet.validator.grammar.ServiceParts.RESOURCE_PRIORITIES;
import static org.mcfleet.validator.grammar.ServiceParts.SIGNALLING_PROTECTION;
import static org.mcfleet.validator.grammar.ServiceParts.adHoc;
import static org.mcfleet.validator.grammar.ServiceParts.count;
import static org.mcfleet.validator.grammar.ServiceParts.functionalAliases;
import static org.mcfleet.validator.grammar.ServiceParts.parameters;
import static org.mcfleet.validator.grammar.ServiceParts.serverProtection;
import static org.mcfleet.validator.grammar.ServiceParts.time;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_INT;

import java.util.List;
import org.mcfleet.model.DocumentKind;

/** The MCData service configuration (TS 24.484, 10.4). */
final class McDataServiceConfig {
  private static final String SERVICE = "mcdata";

  private static final Element COMMON =
      section(
          "common",
          optional(
              section(
                  "tx-and-rx-control",
                  time("time-temp-data-waiting"),
                  time("time-periodic-announcement"))));

  private static final Element ON_NETWORK =
      section(
          "on-network",
          optional(
              section(
                  "tx-and-rx-control",
                  limit("max-data-size-sds-bytes"),
                  limit("max-payload-size-sds-cplane-bytes"),
                  limit("max-data-size-fd-bytes"),
                  limit("max-data-size-auto-recv-bytes"))),
          SIGNALLING_PROTECTION,
          serverProtection(SERVICE),
          section(
              "file-availability",
              value("default-file-availability", UNSIGNED_INT),
              limit("max-file-availability")));

  private static final Part PACKET_PRIORITIES =
      all(count("mcdata-one-to-one-call-signalling"), count("mcdata-one-to-one-call-media"));

  private static final Element OFF_NETWORK =
      section(
          "off-network",
          optional(section("default-prose-per-packet-priority", PACKET_PRIORITIES)),
          optional(section("default-pqi", PACKET_PRIORITIES)));

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.MCDATA_SERVICE_CONFIG,
          join(
              RESOURCE_PRIORITIES,
              List.of(
                  functionalAliases(SERVICE, ALIAS_PRIORITY),
                  AUTHORIZATION_LIMIT,
                  adHoc("data-comn"),
                  element("notificationserver-hostname-list", anyOf(value("ns-entry", ANY_URI))))),
          List.of(Attribute.LANGUAGE),
          ANY_ATTRIBUTE,
          parameters(COMMON, ON_NETWORK, OFF_NETWORK),
          EXTENSIONS);

  private McDataServiceConfig() {}

  private static Child limit(String name) {
    return optional(value(name, UNSIGNED_INT));
  }
}
