package org.mcfleet.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** A device named by its 8-digit type allocation code and 6-digit serial number. */
public record Imei(int tac, int serial) implements Device {
  public static final int LAST_SERIAL = 999_999;
  private static final int LAST_TAC = 99_999_999;
  private static final byte[] INSTANCE_ID =
      (InstanceIds.IMEI_PREFIX + "00000000-000000-0").getBytes(ISO_8859_1);

  public Imei {
    if (!isTac(tac) || !isSerial(serial)) {
      throw new IllegalArgumentException("Not an IMEI: " + tac + " " + serial);
    }
  }

  static boolean isTac(int value) {
    return value >= 0 && value <= LAST_TAC;
  }

  static boolean isSerial(int value) {
    return value >= 0 && value <= LAST_SERIAL;
  }

  /** A TAC with its leading zeros. */
  public static String tacText(int tac) {
    return Integer.toString(LAST_TAC + 1 + tac).substring(1);
  }

  /** A serial number with its leading zeros. */
  public static String serialText(int serial) {
    return Integer.toString(LAST_SERIAL + 1 + serial).substring(1);
  }

  /** The Luhn check digit of the 14 digits. */
  public int checkDigit() {
    int sum = 0;
    for (long rest = tac * (LAST_SERIAL + 1L) + serial; rest > 0; rest /= 100) {
      int doubled = (int) (rest % 10) * 2;
      sum += doubled / 10 + doubled % 10 + (int) (rest / 10 % 10);
    }
    return (10 - sum % 10) % 10;
  }

  // Devices transmit 0 in place of the check digit (TS 23.003).
  @Override
  public String instanceId() {
    byte[] id = INSTANCE_ID.clone();
    int at = InstanceIds.IMEI_PREFIX.length();
    putDigits(id, at + 8, tac);
    putDigits(id, at + 15, serial);
    return new String(id, ISO_8859_1);
  }

  private static void putDigits(byte[] text, int end, int number) {
    for (int at = end, rest = number; rest > 0; rest /= 10) {
      text[--at] = (byte) ('0' + rest % 10);
    }
  }

  /** The 15 digits on the device's label. */
  @Override
  public String toString() {
    return tacText(tac) + serialText(serial) + checkDigit();
  }
}
