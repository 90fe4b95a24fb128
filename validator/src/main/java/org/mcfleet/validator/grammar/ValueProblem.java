package org.mcfleet.validator.grammar;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with one value. */
public enum ValueProblem implements ProblemCode {
  /** It breaks its type in the schema, and no further rule concerns it. */
  VALUE_INVALID,
  VALUE_OUT_OF_RANGE,
  TIMER_INVALID,
  COUNTER_INVALID,
  FLAG_INVALID,
  DOMAIN_INVALID,
  URI_INVALID,
  INSTANCE_URN_INVALID,
  TAC_DIGITS,
  SERIAL_DIGITS,
  PLMN_INVALID,
  PLMN_DASHED,
  RELAY_CODE_EMPTY,
  RELAY_CODE_UNUSUAL,
  RESOURCE_PRIORITY_INVALID,
  LEGACY_VALUE,
  RULE_ID_INVALID,
  LANGUAGE_INVALID;

  /** Whether Release 13 lets a problem of this code pass, wherever it is. */
  public static boolean isLater(String code) {
    return RULE_ID_INVALID.code().equals(code) || LANGUAGE_INVALID.code().equals(code);
  }
}
