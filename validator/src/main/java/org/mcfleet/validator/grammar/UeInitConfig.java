package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.DeviceParts.INDEXED;
import static org.mcfleet.validator.grammar.DeviceParts.NAME;
import static org.mcfleet.validator.grammar.DeviceParts.ROOT_ATTRIBUTES;
import static org.mcfleet.validator.grammar.DeviceParts.UE_ID;
import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.anyOrder;
import static org.mcfleet.validator.grammar.Outline.attribute;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.elements;
import static org.mcfleet.validator.grammar.Outline.formerly;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.later;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.one;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.optionalAttribute;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Outline.values;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Trait.COUNT_IS_SEMANTIC;
import static org.mcfleet.validator.grammar.Trait.EXPECTED;
import static org.mcfleet.validator.grammar.Trait.LEGACY_MAY_OMIT;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.BOOLEAN;
import static org.mcfleet.validator.grammar.Types.STRING;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_BYTE;
import static org.mcfleet.validator.grammar.Types.absoluteUri;
import static org.mcfleet.validator.grammar.Types.integer;
import static org.mcfleet.validator.grammar.ValueProblem.COUNTER_INVALID;
import static org.mcfleet.validator.grammar.ValueProblem.PLMN_DASHED;
import static org.mcfleet.validator.grammar.ValueProblem.PLMN_INVALID;
import static org.mcfleet.validator.grammar.ValueProblem.TIMER_INVALID;

import java.util.List;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.grammar.Phrase.Detail;
import org.mcfleet.validator.grammar.ValueType.NearMiss;
import org.mcfleet.validator.grammar.ValueType.Values;
import org.mcfleet.validator.internal.StockRemedy;

/** The UE initial configuration (TS 24.484). */
final class UeInitConfig {
  private static final String NAMESPACE = DocumentKind.UE_INIT_CONFIG.namespace();
  private static final Part LATER_EXTENSIONS =
      all(optional(ANY_EXT.later()), many(FOREIGN.later()));

  private static final Element SERVICE =
      element(
          "service",
          value("MCPTT-to-con-ref", STRING),
          value("MC-common-core-to-con-ref", STRING),
          value("MC-ID-to-con-ref", STRING),
          EXTENSIONS);

  private static final Element VISITED_NETWORK =
      element(
          "VPLMN",
          formerly("VPLM"),
          plmn(Phrase.incorrect("VPLMN value", Detail.VALUE)),
          ANY_ATTRIBUTE,
          SERVICE,
          LATER_EXTENSIONS);

  private static final Element HOME_NETWORK =
      element(
          "HPLMN",
          formerly("HPLM"),
          plmn(Phrase.incorrect("HPLMN value", Detail.NOTHING)),
          SERVICE,
          many(VISITED_NETWORK),
          LATER_EXTENSIONS);

  private static final Element SERVERS =
      element(
          "App-Server-Info",
          formerly("AppServerInfo"),
          value("idms-auth-endpoint", uri("identity management server URI")),
          value("idms-token-endpoint", uri("identity management server URI")),
          value("http-proxy", ANY_URI, LEGACY_MAY_OMIT),
          value("gms", uri("group management server URI")),
          value("cms", uri("configuration management server URI")),
          value("kms", uri("key management server URI")),
          element(
              "tls-tunnel-auth-method",
              LEGACY_MAY_OMIT,
              value("mutual-authentication", BOOLEAN),
              optional(value("x509", STRING)),
              optional(value("key", STRING)),
              EXTENSIONS),
          EXTENSIONS);

  private static final Element ON_NETWORK =
      element(
          "on-network",
          INDEXED,
          COUNT_IS_SEMANTIC,
          element(
              "Timers",
              timer("T100", 255),
              timer("T101", 255),
              timer("T103", 255),
              timer("T104", 255),
              timer("T132", 255),
              EXTENSIONS),
          HOME_NETWORK,
          SERVERS,
          value("GMS-URI", uri("GMS-URI")),
          value("group-creation-XUI", uri("group creation XUI")),
          value("GMS-XCAP-root-URI", uri("GMS XCAP root URI")),
          value("CMS-XCAP-root-URI", uri("CMS XCAP root URI")),
          value("integrity-protection-enabled", BOOLEAN, LEGACY_MAY_OMIT),
          value("confidentiality-protection-enabled", BOOLEAN, LEGACY_MAY_OMIT),
          EXTENSIONS);

  private static final Element OFF_NETWORK =
      element(
          "off-network",
          INDEXED,
          COUNT_IS_SEMANTIC,
          EXPECTED,
          element(
              "Timers",
              timer("TFG1", 65_535),
              timer("TFG2", 65_535),
              timer("TFG3", 65_535),
              timer("TFG4", 60),
              timer("TFG5", 255),
              timer("TFG11", 65_535),
              timer("TFG12", 65_535),
              timer("TFG13", 255),
              timer("TFG14", 255),
              timer("TFP1", 65_535),
              timer("TFP2", 60),
              timer("TFP3", 65_535),
              timer("TFP4", 65_535),
              timer("TFP5", 600),
              timer("TFP6", 65_535),
              timer("TFP7", 255),
              timer("TFB1", 600),
              timer("TFB2", 10),
              timer("TFB3", 60),
              timer("T201", 65_535),
              timer("T203", 255),
              timer("T204", 255),
              timer("T205", 255),
              timer("T230", 255),
              timer("T233", 255),
              timer("TFE1", 65_535),
              timer("TFE2", 10),
              EXTENSIONS),
          element(
              "Counters",
              counter("CFP1"),
              counter("CFP3"),
              counter("CFP4"),
              counter("CFP6"),
              counter("CFG11", formerly("CFP11")),
              counter("CFG12", formerly("CFP12")),
              counter("C201"),
              counter("C204"),
              counter("C205"),
              EXTENSIONS),
          EXTENSIONS);

  private static final Element DEFAULT_PROFILE =
      element(
          "Default-user-profile",
          attribute("User-ID", uri("User ID URI")),
          attribute("user-profile-index", UNSIGNED_BYTE),
          INDEXED);

  private static final Part CONTENT =
      anyOrder(
          many(UE_ID),
          many(NAME),
          many(DEFAULT_PROFILE),
          one(ON_NETWORK),
          optional(OFF_NETWORK),
          many(ANY_EXT),
          many(FOREIGN));

  private static final Element SLICE =
      element(
          "SNSSAI",
          attribute("SNSSAI", STRING),
          optional(value("NSSAA-Server", ANY_URI)),
          optional(element("credentials", optional(value("ID", STRING)), EXTENSIONS)),
          EXTENSIONS);

  /** What later releases put in an {@code anyExt}: each service's server, and network slices. */
  static final List<Element> LATER =
      later(
          NAMESPACE,
          join(
              elements(
                  all(
                      value("IPv6-Required", BOOLEAN),
                      value("Server-URI", ANY_URI),
                      optional(ANY_EXT)),
                  "MCPTT-Service-Details",
                  "MCVideo-Service-Details",
                  "MCData-Service-Details",
                  "MCCommonCore-Service-Details",
                  "MCIdM-Service-Details"),
              values(
                  NAMESPACE,
                  STRING,
                  "MCPTT-ref-SNSSAI",
                  "MCVideo-ref-SNSSAI",
                  "MCData-ref-SNSSAI",
                  "MC-common-core-ref-SNSSAI",
                  "MC-ID-ref-SNSSAI",
                  "Idm-Client-Id",
                  "mcServiceUELabel"),
              List.of(SLICE, value("lms", ANY_URI))));

  static final Grammar GRAMMAR =
      Grammar.declare(
          DocumentKind.UE_INIT_CONFIG,
          LATER,
          List.of(Attribute.LANGUAGE),
          ROOT_ATTRIBUTES,
          CONTENT);

  /**
   * A profile may hold the initial configuration of a partner's system, whose domain is not ours.
   */
  static final class OfPartner {
    static final Element ROOT =
        element(
                DocumentKind.UE_INIT_CONFIG.root(),
                attribute("domain", ANY_URI),
                optionalAttribute("XUI-URI", ANY_URI),
                optionalAttribute("Instance-ID-URN", ANY_URI),
                ANY_ATTRIBUTE,
                CONTENT)
            .later()
            .in(NAMESPACE);

    private OfPartner() {}
  }

  private UeInitConfig() {}

  private static Element timer(String name, int max) {
    return value(
        name, integer(0, max).orElse(TIMER_INVALID, Phrase.incorrect("timer value", Detail.NAME)));
  }

  private static Element counter(String name, Part... parts) {
    Phrase phrase = Phrase.incorrect("counter value", Detail.NAME);
    return value(name, UNSIGNED_BYTE.orElse(COUNTER_INVALID, phrase), parts);
  }

  private static ValueType uri(String what) {
    return absoluteUri(Phrase.incorrect(what, Detail.NOTHING));
  }

  private static Attribute plmn(Phrase phrase) {
    return attribute(
        "PLMN",
        ValueType.exact(new Values(Form.DIGITS, 5, 6, List.of(), "5 or 6 digits"))
            .orElse(PLMN_INVALID, phrase)
            .noting(
                new NearMiss(
                    Values.of(Form.DASHED_PLMN, ""),
                    Problem.Severity.WARNING,
                    PLMN_DASHED,
                    "has a dash, but a PLMN is 5 or 6 digits.",
                    StockRemedy.REMOVE_DASH.text())));
  }
}
