package org.mcfleet.readers.inventory;

import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.SpreadsheetText;
import org.mcfleet.model.Words;
import org.mcfleet.readers.table.Cells;

/** Reads a device's IMEI or instance ID as people type it and spreadsheets save it. */
public final class DeviceText {
  private static final String IMEI_PREFIX = "imei:";
  private static final int LONGEST_IMEI = 16;
  private static final int UUID_LENGTH = 36;

  /** A spreadsheet keeps six digits of a long number that it shows as {@code 3.52099E+14}. */
  private static final int KEPT_DIGITS = 6;

  private static final int SUSPECT_ZEROS = 5;
  private static final String EXPORT_AS_TEXT = "Format the column as text and export it again.";

  private final boolean spareDigit;

  /** With {@code spareDigit}, a final 0 may stand in place of the check digit. */
  DeviceText(boolean spareDigit) {
    this.spareDigit = spareDigit;
  }

  /**
   * Reads an IMEI of 14, 15 or 16 digits, an instance ID, or a bare UUID.
   *
   * @param spareDigit whether a final 0 may stand in place of the check digit
   */
  public static Outcome<Device> read(String text, boolean spareDigit, Position position) {
    RowFindings findings = new RowFindings(position);
    String cleaned = Cells.trim(SpreadsheetText.unprotect(Cells.trim(text)));
    Device device = new DeviceText(spareDigit).device(cleaned, "", findings);
    return findings.outcome(device, device);
  }

  @Nullable Device device(String text, String field, RowFindings findings) {
    boolean bareUuid = text.length() == UUID_LENGTH && text.charAt(8) == '-';
    if (!bareUuid && !text.regionMatches(true, 0, "urn:", 0, 4)) {
      return imei(text, false, field, findings);
    }
    Device device = Device.fromInstanceId(bareUuid ? "urn:uuid:" + text : text).orElse(null);
    if (device == null) {
      findings.error(
          InventoryProblem.INSTANCE_ID_SYNTAX,
          field,
          Problem.quote(text) + " is not an instance ID.",
          "Write urn:gsma:imei:TTTTTTTT-SSSSSS-0, which always ends in 0, or urn:uuid: and a UUID.");
    }
    return device;
  }

  /** Reads an IMEI. One that starts a range often ends in zeros, and is not suspected for it. */
  @Nullable Imei imei(String text, boolean startsRange, String field, RowFindings findings) {
    boolean prefixed = text.regionMatches(true, 0, IMEI_PREFIX, 0, IMEI_PREFIX.length());
    String digits = Digits.of(prefixed ? text.substring(IMEI_PREFIX.length()) : text);
    int imeis = digits == null || digits.length() > LONGEST_IMEI ? Digits.countImeis(text) : 1;
    if (imeis > 1) {
      findings.error(
          InventoryProblem.IMEI_SYNTAX,
          field,
          Problem.quote(text)
              + " holds "
              + (imeis == 2 ? "two" : imeis)
              + " IMEIs, as a device with several SIMs has.",
          "Keep the one that the device's MCPTT client uses, or give each a row of its own.");
      return null;
    }
    if (digits == null) {
      refuseText(text, field, findings);
      return null;
    }
    if (!hasLength(digits, field, findings)) {
      return null;
    }
    if (digits.length() != 15 && Digits.mayBeTwoNumbers(text)) {
      findings.error(
          InventoryProblem.IMEI_SYNTAX,
          field,
          Problem.quote(text) + " may be two numbers, and not one IMEI.",
          "Give each device a row of its own, or use imei_from and imei_to. If it is one IMEI, write its digits alone.");
      return null;
    }
    Imei imei = new Imei(Integer.parseInt(digits, 0, 8, 10), Integer.parseInt(digits, 8, 14, 10));
    if (digits.length() == 15 && !hasCheckDigit(digits, imei, field, findings)) {
      return null;
    }
    // Dashes show that the cell was text, which no spreadsheet rounds.
    if (!startsRange && zeros(digits) >= digits.length() - KEPT_DIGITS && text.indexOf('-') < 0) {
      String message = digits + " looks like a number that a spreadsheet has rounded.";
      String remedy =
          EXPORT_AS_TEXT + " If it is right, write it with dashes: " + dashed(digits) + ".";
      if (digits.length() > 14) {
        findings.error(InventoryProblem.IMEI_ROUNDED, field, message, remedy);
        return null;
      }
      // Many TACs end in 00, and lists that count from serial number 0 are written in 14 digits.
      findings.warning(InventoryProblem.IMEI_ROUNDED, field, message, remedy);
    }
    return imei;
  }

  private static void refuseText(String text, String field, RowFindings findings) {
    if (Digits.areRounded(text)) {
      refuseRounded(text, field, findings);
    } else {
      findings.error(
          InventoryProblem.IMEI_SYNTAX,
          field,
          Problem.quote(text) + " is not an IMEI.",
          "Write the 15 digits on the device's label.");
    }
  }

  static void refuseRounded(String number, String field, RowFindings findings) {
    findings.error(
        InventoryProblem.IMEI_ROUNDED,
        field,
        number + " is a rounded number, and its last digits are lost.",
        EXPORT_AS_TEXT);
  }

  private static boolean hasLength(String digits, String field, RowFindings findings) {
    if (digits.length() < 14 || digits.length() > LONGEST_IMEI) {
      findings.error(
          InventoryProblem.IMEI_LENGTH,
          field,
          Problem.quote(digits)
              + " has "
              + Words.count(digits.length(), "digit")
              + ", and an IMEI has 14, 15 or 16.",
          digits.length() < 14
              ? "If it has lost its leading zeros, format the column as text and export it again."
              : "Compare it with the device's label.");
      return false;
    }
    if (digits.length() == 14 && digits.charAt(0) == '1') {
      findings.error(
          InventoryProblem.IMEI_AMBIGUOUS,
          field,
          digits + " is ambiguous: it may be 0" + digits + " without its leading zero.",
          "Write all 15 digits, in a column formatted as text.");
      return false;
    }
    return true;
  }

  private boolean hasCheckDigit(String digits, Imei imei, String field, RowFindings findings) {
    int last = digits.charAt(14) - '0';
    if (last == imei.checkDigit()) {
      return true;
    }
    if (zeros(digits) >= SUSPECT_ZEROS) {
      refuseRounded(digits, field, findings);
      return false;
    }
    if (last == 0 && spareDigit) {
      return true;
    }
    findings.error(
        InventoryProblem.IMEI_CHECK_DIGIT,
        field,
        digits + " ends in " + last + ", but its check digit is " + imei.checkDigit() + ".",
        "Compare it with the device's label."
            + (last == 0
                ? " If it comes from a network, where IMEIs end in 0, use --spare-digit."
                : ""));
    return false;
  }

  private static int zeros(String digits) {
    int end = digits.length();
    while (end > 0 && digits.charAt(end - 1) == '0') {
      end--;
    }
    return digits.length() - end;
  }

  private static String dashed(String digits) {
    String rest = digits.length() > 14 ? "-" + digits.substring(14) : "";
    return digits.substring(0, 8) + "-" + digits.substring(8, 14) + rest;
  }
}
