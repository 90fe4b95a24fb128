package org.mcfleet.writers.dialect;

import java.util.HexFormat;
import java.util.List;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;

/**
 * Names a document that lists several devices, ranges or models by a hash of them, in any order.
 * Stores and servers hold these names, so what is hashed must never change.
 */
final class MasterName {
  private MasterName() {}

  /** The last segment of the path. Only a document for devices has several subjects. */
  static String of(List<Subject> subjects) {
    String[] keys =
        subjects.stream()
            .map(subject -> key(((Subject.ForDevices) subject).devices()))
            .sorted()
            .toArray(String[]::new);
    return "master-" + HexFormat.of().toHexDigits(Fingerprint.of(keys).high()) + ".xml";
  }

  private static String key(Devices devices) {
    if (devices instanceof Imei imei) {
      return "device " + digits(imei.tac(), imei.serial());
    } else if (devices instanceof Device.Uuid uuid) {
      return "device " + uuid.instanceId();
    } else if (devices instanceof Devices.Range range) {
      return "range "
          + digits(range.tac(), range.low())
          + " to "
          + digits(range.tac(), range.high());
    } else if (devices instanceof Devices.Model model) {
      return "TAC " + Imei.tacText(model.tac());
    }
    throw new IllegalArgumentException("A document cannot list " + devices);
  }

  private static String digits(int tac, int serial) {
    return Imei.tacText(tac) + Imei.serialText(serial) + new Imei(tac, serial).checkDigit();
  }
}
