package org.mcfleet.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.function.UnaryOperator;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;

/**
 * A subject as ASCII text that sorts alike in Java and in both databases. Within a kind the
 * domain's default comes first. Within a TAC the whole model comes first, then its ranges, then its
 * devices. A user's profiles are neighbours. These keys are stored, so their spelling is part of
 * the format.
 */
public final class SubjectKey {
  private static final char RANGE = ':';
  private static final char DEVICE = '=';
  private static final int TAC_LENGTH = 8;
  private static final int SERIAL_LENGTH = 6;

  private SubjectKey() {}

  /** What every key of a kind starts with. */
  public static String prefix(DocumentKind kind) {
    if (!kind.isStored()) {
      throw new IllegalArgumentException(kind + " is not stored");
    }
    return kind.keyPrefix();
  }

  /** What every key of a table's rows starts with. Rows sort before all else, which needs them. */
  public static String prefix(Subject.Table table) {
    return table == Subject.Table.USERS ? "@user " : "@group ";
  }

  /** Whether this is the key of a user's or a group's row. */
  public static boolean isRow(String key) {
    return key.startsWith("@");
  }

  public static String of(Subject subject) {
    if (subject instanceof Subject.Row row) {
      return prefix(row.table()) + escape(row.uri());
    }
    String prefix = prefix(subject.kind());
    if (subject instanceof Subject.ForDevices forDevices) {
      return prefix + spell(forDevices.devices());
    } else if (subject instanceof Subject.Profile profile) {
      return prefix + escape(profile.user()) + ' ' + profile.index();
    } else if (subject instanceof Subject.Group group) {
      return prefix + escape(group.uri());
    }
    return prefix;
  }

  public static Subject parse(String key) {
    if (isRow(key)) {
      for (Subject.Table table : Subject.Table.values()) {
        if (key.startsWith(prefix(table))) {
          String uri = key.substring(prefix(table).length());
          return new Subject.Row(table, URLDecoder.decode(uri, UTF_8));
        }
      }
    }
    DocumentKind kind = kindOf(key);
    int at = kind.keyPrefix().length();
    return switch (kind.scope()) {
      case DEVICES -> new Subject.ForDevices(kind, devices(key, at));
      case USER -> {
        int end = key.lastIndexOf(' ');
        yield new Subject.Profile(
            kind,
            URLDecoder.decode(key.substring(at, end), UTF_8),
            Integer.parseInt(key.substring(end + 1)));
      }
      case GROUP -> new Subject.Group(URLDecoder.decode(key.substring(at), UTF_8));
      case DOMAIN -> new Subject.Service(kind);
      case NONE -> throw new AssertionError(kind + " has no keys");
    };
  }

  /** The key with its user's or its group's URI spelt anew. Any other key stays as it is. */
  public static String respelt(String key, UnaryOperator<String> spelling) {
    if (!isRow(key) && kindOf(key).isForDevices()) {
      return key;
    }
    int start = key.indexOf(' ') + 1;
    int end = (key + ' ').indexOf(' ', start);
    String uri = URLDecoder.decode(key.substring(start, end), UTF_8);
    return uri.isEmpty()
        ? key
        : key.substring(0, start) + escape(spelling.apply(uri)) + key.substring(end);
  }

  private static DocumentKind kindOf(String key) {
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      if (key.startsWith(kind.keyPrefix())) {
        return kind;
      }
    }
    throw new IllegalArgumentException("Not a subject: " + key);
  }

  /** The least text above the keys of a model and its ranges, and below those of its devices. */
  static String afterRanges(DocumentKind kind, int tac) {
    return prefix(kind) + Imei.tacText(tac) + DEVICE;
  }

  private static String spell(Devices devices) {
    if (devices instanceof Imei imei) {
      return Imei.tacText(imei.tac()) + DEVICE + Imei.serialText(imei.serial());
    } else if (devices instanceof Devices.Range range) {
      return Imei.tacText(range.tac())
          + RANGE
          + Imei.serialText(range.low())
          + '-'
          + Imei.serialText(range.high());
    } else if (devices instanceof Devices.Model model) {
      return Imei.tacText(model.tac());
    }
    return devices instanceof Device device ? device.instanceId() : "*";
  }

  private static Devices devices(String key, int at) {
    if (key.charAt(at) == '*') {
      return Devices.ALL;
    } else if (key.charAt(at) == 'u') {
      return Device.fromInstanceId(key.substring(at)).orElseThrow();
    }
    int mark = at + TAC_LENGTH;
    int tac = Integer.parseInt(key, at, mark, 10);
    if (mark == key.length()) {
      return new Devices.Model(tac);
    }
    int low = Integer.parseInt(key, mark + 1, mark + 1 + SERIAL_LENGTH, 10);
    return Devices.between(
        tac, low, Integer.parseInt(key, key.length() - SERIAL_LENGTH, key.length(), 10));
  }

  private static boolean isPlain(int c) {
    return c > ' ' && c < 0x7F && c != '%' && c != '+';
  }

  private static String escape(String text) {
    int plain = 0;
    while (plain < text.length() && isPlain(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder(text.length());
    for (byte b : text.getBytes(UTF_8)) {
      if (isPlain(b)) {
        escaped.append((char) b);
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits(b));
      }
    }
    return escaped.toString();
  }
}
