package org.mcfleet.model;

import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The syntax of instance IDs: RFC 7254 for an IMEI, RFC 4122 for a UUID. */
final class InstanceIds {
  static final String IMEI_PREFIX = "urn:gsma:imei:";
  static final String UUID_PREFIX = "urn:uuid:";

  private static final String IMEI_SHAPE = "99999999-999999-0";
  private static final String UUID_SHAPE = "ffffffff-ffff-ffff-ffff-ffffffffffff";

  private InstanceIds() {}

  static @Nullable Device parse(String text) {
    if (matches(text, IMEI_PREFIX, IMEI_SHAPE)) {
      int at = IMEI_PREFIX.length();
      return new Imei(
          Integer.parseInt(text, at, at + 8, 10), Integer.parseInt(text, at + 9, at + 15, 10));
    }
    if (matches(text, UUID_PREFIX, UUID_SHAPE)) {
      return new Device.Uuid(UUID.fromString(text.substring(UUID_PREFIX.length())));
    }
    return null;
  }

  static boolean isOne(CharSequence text) {
    return matches(text, IMEI_PREFIX, IMEI_SHAPE) || matches(text, UUID_PREFIX, UUID_SHAPE);
  }

  private static boolean matches(CharSequence text, String prefix, String shape) {
    if (text.length() != prefix.length() + shape.length()) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      char found = text.charAt(i);
      if ((found >= 'A' && found <= 'Z' ? found - 'A' + 'a' : found) != prefix.charAt(i)) {
        return false;
      }
    }
    for (int i = 0; i < shape.length(); i++) {
      char found = text.charAt(prefix.length() + i);
      boolean fits =
          switch (shape.charAt(i)) {
            case '9' -> found >= '0' && found <= '9';
            case 'f' -> HexFormat.isHexDigit(found);
            default -> found == shape.charAt(i);
          };
      if (!fits) {
        return false;
      }
    }
    return true;
  }
}
