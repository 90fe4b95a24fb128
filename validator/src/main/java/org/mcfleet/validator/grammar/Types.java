package org.mcfleet.validator.grammar;

import java.util.List;
import java.util.Optional;
import org.mcfleet.validator.grammar.ValueType.Values;

/** The types of value that several grammars use. */
public final class Types {
  static final long UNBOUNDED = Long.MAX_VALUE;

  static final ValueType STRING = ValueType.exact(Values.of(Form.ANY_TEXT, "text"));
  static final ValueType TOKEN = ValueType.trimmed(Values.of(Form.ANY_TEXT, "text"));

  public static final ValueType BOOLEAN =
      ValueType.trimmed(
          new Values(Form.WORD, 0, 0, List.of("true", "false", "1", "0"), "true or false"));
  public static final ValueType ANY_URI = ValueType.trimmed(Values.of(Form.ANY_URI, "a URI"));

  static final ValueType UNSIGNED_BYTE = integer(0, 255);
  static final ValueType UNSIGNED_SHORT = integer(0, 65_535);
  static final ValueType UNSIGNED_INT = integer(0, 0xFFFF_FFFFL);
  static final ValueType NON_NEGATIVE = integer(0, UNBOUNDED);
  static final ValueType POSITIVE = integer(1, UNBOUNDED);
  static final ValueType HEX_BINARY =
      ValueType.trimmed(Values.of(Form.HEX_BINARY, "pairs of hex digits"));
  static final ValueType DURATION =
      ValueType.trimmed(Values.of(Form.DURATION, "a duration such as PT30S"));
  static final ValueType LANGUAGE_TAG =
      ValueType.trimmed(Values.of(Form.LANGUAGE, "a language tag such as en-GB"));
  static final ValueType LANGUAGE = LANGUAGE_TAG.withDefault("");
  static final ValueType DOMAIN =
      ValueType.trimmed(Values.of(Form.DOMAIN_NAME, "a domain name such as metro.example.org"))
          .orElse(
              ValueProblem.DOMAIN_INVALID, Phrase.incorrect("domain name", Phrase.Detail.NOTHING));

  private Types() {}

  /** One of XML Schema's own types, by its local name, if it is one that can be checked here. */
  public static Optional<ValueType> builtIn(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "string", "normalizedString", "token", "anySimpleType" -> STRING;
          case "boolean" -> BOOLEAN;
          case "anyURI" -> ANY_URI;
          case "duration" -> DURATION;
          case "hexBinary" -> HEX_BINARY;
          case "integer" -> integer(Long.MIN_VALUE, UNBOUNDED);
          case "long" -> integer(-Long.MAX_VALUE + 1, Long.MAX_VALUE - 1);
          case "int" -> integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
          case "short" -> integer(Short.MIN_VALUE, Short.MAX_VALUE);
          case "byte" -> integer(Byte.MIN_VALUE, Byte.MAX_VALUE);
          case "nonNegativeInteger" -> NON_NEGATIVE;
          case "positiveInteger" -> POSITIVE;
          case "unsignedInt" -> UNSIGNED_INT;
          case "unsignedShort" -> UNSIGNED_SHORT;
          case "unsignedByte" -> UNSIGNED_BYTE;
          default -> null;
        });
  }

  static ValueType integer(long min, long max) {
    return ValueType.trimmed(new Values(Form.INTEGER, min, max, List.of(), ""));
  }

  static ValueType oneOf(String... words) {
    return ValueType.exact(words(words));
  }

  static Values words(String... words) {
    return new Values(Form.WORD, 0, 0, List.of(words), "");
  }

  static ValueType absoluteUri(Phrase phrase) {
    return ValueType.trimmed(
            Values.of(Form.ABSOLUTE_URI, "a URI with a scheme, such as sip:, tel: or https:"))
        .orElse(ValueProblem.URI_INVALID, phrase);
  }
}
