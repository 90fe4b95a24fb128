package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.INDEX;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.anyOrder;
import static org.mcfleet.validator.grammar.Outline.attribute;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optionalAttribute;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.ANY_URI;
import static org.mcfleet.validator.grammar.Types.DOMAIN;
import static org.mcfleet.validator.grammar.Types.TOKEN;
import static org.mcfleet.validator.grammar.ValueProblem.INSTANCE_URN_INVALID;
import static org.mcfleet.validator.grammar.ValueProblem.SERIAL_DIGITS;
import static org.mcfleet.validator.grammar.ValueProblem.TAC_DIGITS;

import java.util.List;
import org.mcfleet.validator.grammar.Phrase.Detail;
import org.mcfleet.validator.grammar.ValueType.Values;

/** What the documents for devices have in common. */
final class DeviceParts {
  static final Part INDEXED = all(INDEX, ANY_ATTRIBUTE);

  static final Part ROOT_ATTRIBUTES =
      all(
          attribute("domain", DOMAIN),
          optionalAttribute("XUI-URI", ANY_URI),
          optionalAttribute("Instance-ID-URN", ANY_URI),
          ANY_ATTRIBUTE);

  static final Element NAME = value("name", TOKEN, Attribute.LANGUAGE, INDEX);

  private static final ValueType INSTANCE_ID =
      ValueType.trimmed(
              Values.of(
                  Form.INSTANCE_ID, "urn:gsma:imei:TTTTTTTT-SSSSSS-0, or urn:uuid: and a UUID"))
          .orElse(INSTANCE_URN_INVALID, Phrase.incorrect("Instance ID URN", Detail.VALUE));
  private static final ValueType TAC =
      digits(8, "8 digits")
          .orElse(TAC_DIGITS, Phrase.incorrect("Type Allocation Code", Detail.VALUE));
  private static final ValueType SERIAL =
      digits(6, "6 digits").orElse(SERIAL_DIGITS, Phrase.incorrect("Serial Number", Detail.VALUE));
  private static final ValueType SERIAL_BOUND = SERIAL.orElse(SERIAL_DIGITS, Phrase.SERIAL_RANGE);

  private static final Element SERIAL_RANGE =
      element(
          "SNR-range",
          INDEXED,
          value("Low-SNR", SERIAL_BOUND, INDEXED, Rule.LOW_SERIAL),
          value("High-SNR", SERIAL_BOUND, INDEXED, Rule.HIGH_SERIAL),
          EXTENSIONS);

  private static final Element IMEI_RANGE =
      element(
          "IMEI-range",
          INDEXED,
          Rule.DEVICES,
          value("TAC", TAC, INDEXED),
          anyOrder(many(value("SNR", SERIAL, INDEXED)), many(SERIAL_RANGE)),
          EXTENSIONS);

  static final Element UE_ID = deviceList("mcptt-UE-id");

  private DeviceParts() {}

  static Element deviceList(String name) {
    return element(
        name,
        INDEXED,
        Rule.DEVICE_LIST,
        anyOrder(
            many(value("Instance-ID-URN", INSTANCE_ID, Rule.DEVICES)),
            many(IMEI_RANGE),
            many(ANY_EXT),
            many(FOREIGN)));
  }

  private static ValueType digits(int count, String description) {
    return ValueType.trimmed(new Values(Form.DIGITS, count, count, List.of(), description));
  }
}
