package org.mcfleet.readers.inventory;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Problem;

/** Reads which devices a row names, in exactly one of the four ways. */
final class DeviceCells {
  private static final int TAC_DIGITS = 8;
  private static final int SERIAL_DIGITS = 6;

  private final DeviceText deviceText;

  DeviceCells(boolean spareDigit) {
    deviceText = new DeviceText(spareDigit);
  }

  @Nullable Devices read(InventoryRow row, RowFindings findings) {
    String imei = row.cell(Column.IMEI);
    String instanceId = row.cell(Column.INSTANCE_ID);
    boolean range = row.has(Column.IMEI_FROM) || row.has(Column.IMEI_TO);
    boolean model =
        row.has(Column.TAC)
            || row.has(Column.SNR)
            || row.has(Column.SNR_FROM)
            || row.has(Column.SNR_TO);
    int ways =
        (imei.isEmpty() ? 0 : 1)
            + (instanceId.isEmpty() ? 0 : 1)
            + (range ? 1 : 0)
            + (model ? 1 : 0);
    if (ways == 0) {
      findings.error(
          InventoryProblem.DEVICE_MISSING,
          Column.IMEI.label(),
          "This row names no device.",
          "Fill in imei, imei_from and imei_to, tac, or instance_id.");
      return null;
    } else if (ways > 1) {
      refuseSeveralWays(row, findings);
      return null;
    } else if (range) {
      return range(row, findings);
    } else if (model) {
      return model(row, findings);
    }
    return imei.isEmpty()
        ? deviceText.device(instanceId, Column.INSTANCE_ID.label(), findings)
        : deviceText.device(imei, Column.IMEI.label(), findings);
  }

  private @Nullable Devices range(InventoryRow row, RowFindings findings) {
    if (!hasBoth(row, Column.IMEI_FROM, Column.IMEI_TO, findings)) {
      return null;
    }
    Imei from =
        deviceText.imei(row.cell(Column.IMEI_FROM), true, Column.IMEI_FROM.label(), findings);
    Imei to = deviceText.imei(row.cell(Column.IMEI_TO), false, Column.IMEI_TO.label(), findings);
    if (from == null || to == null) {
      return null;
    }
    if (from.tac() != to.tac()) {
      findings.error(
          InventoryProblem.RANGE_ACROSS_TACS,
          Column.IMEI_TO.label(),
          "The range from "
              + row.cell(Column.IMEI_FROM)
              + " to "
              + row.cell(Column.IMEI_TO)
              + " starts in TAC "
              + Imei.tacText(from.tac())
              + " and ends in TAC "
              + Imei.tacText(to.tac())
              + ".",
          "Give each TAC a row of its own.");
      return null;
    }
    if (from.serial() > to.serial()) {
      refuseReversed(row, Column.IMEI_FROM, Column.IMEI_TO, findings);
      return null;
    }
    return Devices.between(from.tac(), from.serial(), to.serial());
  }

  private static @Nullable Devices model(InventoryRow row, RowFindings findings) {
    boolean single = row.has(Column.SNR);
    boolean range = row.has(Column.SNR_FROM) || row.has(Column.SNR_TO);
    if (single && range) {
      refuseSeveralWays(row, findings);
      return null;
    }
    Column first = single ? Column.SNR : Column.SNR_FROM;
    Column last = single ? Column.SNR : Column.SNR_TO;
    if (!single && !range) {
      int tac = number(row, Column.TAC, findings);
      return tac < 0 ? null : new Devices.Model(tac);
    }
    if (!hasBoth(row, first, last, findings) || !hasBoth(row, Column.TAC, first, findings)) {
      return null;
    }
    int tac = number(row, Column.TAC, findings);
    int low = number(row, first, findings);
    int high = single ? low : number(row, last, findings);
    if (tac < 0 || low < 0 || high < 0) {
      return null;
    }
    if (low > high) {
      refuseReversed(row, first, last, findings);
      return null;
    }
    return Devices.between(tac, low, high);
  }

  /** A TAC or a serial number, or -1. */
  private static int number(InventoryRow row, Column column, RowFindings findings) {
    boolean tac = column == Column.TAC;
    int length = tac ? TAC_DIGITS : SERIAL_DIGITS;
    String text = row.cell(column);
    String digits = Digits.of(text);
    if (Digits.areRounded(text)) {
      DeviceText.refuseRounded(text, column.label(), findings);
      return -1;
    }
    if (!tac && Digits.mayBeSeveral(text)) {
      findings.error(
          InventoryProblem.SERIAL_SYNTAX,
          column.label(),
          Problem.quote(text) + " is not one serial number.",
          "Write its digits alone. Put a range's ends in snr_from and snr_to, and give each of a list its own row.");
      return -1;
    }
    if (digits == null || digits.length() > length) {
      findings.error(
          tac ? InventoryProblem.TAC_SYNTAX : InventoryProblem.SERIAL_SYNTAX,
          column.label(),
          Problem.quote(text) + " is not a " + (tac ? "TAC." : "serial number."),
          tac
              ? "Write the first 8 digits of the IMEI."
              : "Write the 6 digits that follow the TAC in the IMEI.");
      return -1;
    }
    if (digits.length() < length) {
      findings.warning(
          InventoryProblem.ZEROS_RESTORED,
          column.label(),
          digits
              + " has lost its leading zeros, and was read as "
              + "0".repeat(length - digits.length())
              + digits
              + ".",
          "Format the column as text to keep them.");
    }
    return Integer.parseInt(digits);
  }

  private static boolean hasBoth(InventoryRow row, Column one, Column other, RowFindings findings) {
    if (row.has(one) && row.has(other)) {
      return true;
    }
    Column given = row.has(one) ? one : other;
    Column lacking = row.has(one) ? other : one;
    findings.error(
        InventoryProblem.RANGE_INCOMPLETE,
        lacking.label(),
        "It is empty, but " + given.label() + " is " + Problem.quote(row.cell(given)) + ".",
        "Fill in both.");
    return false;
  }

  private static void refuseReversed(
      InventoryRow row, Column from, Column to, RowFindings findings) {
    findings.error(
        InventoryProblem.RANGE_REVERSED,
        from.label(),
        "The range is reversed: it runs from " + row.cell(from) + " down to " + row.cell(to) + ".",
        "Put the lower number in " + from.label() + ".");
  }

  private static void refuseSeveralWays(InventoryRow row, RowFindings findings) {
    List<Column> filled =
        EnumSet.range(Column.IMEI, Column.INSTANCE_ID).stream().filter(row::has).toList();
    findings.error(
        InventoryProblem.DEVICE_REPEATED,
        filled.get(0).label(),
        filled.stream()
            .map(column -> column.label() + " " + Problem.quote(row.cell(column)))
            .collect(
                Collectors.joining(", ", "This row names its devices in more than one way: ", ".")),
        "Keep one way, or pass a column over with --ignore-column.");
  }
}
