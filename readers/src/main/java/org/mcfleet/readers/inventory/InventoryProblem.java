package org.mcfleet.readers.inventory;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with an inventory's cells, or with the settings that stand in for them. */
public enum InventoryProblem implements ProblemCode {
  IMEI_SYNTAX,
  IMEI_LENGTH,
  IMEI_CHECK_DIGIT,
  IMEI_ROUNDED,
  IMEI_AMBIGUOUS,
  INSTANCE_ID_SYNTAX,
  TAC_SYNTAX,
  SERIAL_SYNTAX,
  ZEROS_RESTORED,
  DEVICE_MISSING,
  DEVICE_REPEATED,
  RANGE_INCOMPLETE,
  RANGE_REVERSED,
  RANGE_ACROSS_TACS,
  USER_SYNTAX,
  USER_ON_RANGE,
  TEXT_UNFIT,
  /**
   * Never given.
   *
   * @deprecated Any table may have it: see {@link org.mcfleet.readers.table.TableProblem}.
   */
  @Deprecated
  SPREADSHEET_ERROR,
  PROFILE_UNKNOWN,
  GROUP_MISSING,
  GROUP_UNKNOWN,
  GROUP_SYNTAX,
  GROUP_REPEATED,
  GROUP_LIMIT,
  PRIORITY_INVALID,
  NUMBER_INVALID,
  BOOLEAN_INVALID,
  RELAY_CODE_UNUSUAL,
  RELAY_OFF,
  COLUMN_SETTING,
  USER_COLUMN_RENAMED
}
