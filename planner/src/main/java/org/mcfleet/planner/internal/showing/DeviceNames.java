package org.mcfleet.planner.internal.showing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.readers.inventory.DeviceText;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.Catalogue.Index;

/** Reads a device, a range or a model as an operator types it, or as a preview prints it. */
final class DeviceNames {
  private static final Pattern MODEL = Pattern.compile("(?i)(?:tac ?|imei-)?(\\d{8})");
  private static final Pattern SERIALS =
      Pattern.compile("(?i)(?:tac ?|imei-)(\\d{8})(?: from |-)(\\d{6})(?: to |-)(\\d{6})");
  private static final Pattern ENDS =
      Pattern.compile("(?i)(?:range )?(.+?) ?(?:\\.\\.| to ) ?(.+)");
  private static final Pattern DEVICE_LIKE =
      Pattern.compile("(?i)(urn:|imei\\W).*|\\d[-\\d ./]{11,}");
  private static final int TAC_DIGITS = 8;
  private static final int IMEI_DIGITS = 14;

  private DeviceNames() {}

  static @Nullable Devices read(String typed) {
    Matcher model = MODEL.matcher(typed);
    Matcher serials = SERIALS.matcher(typed);
    Matcher ends = ENDS.matcher(typed);
    if (model.matches()) {
      return new Devices.Model(Integer.parseInt(model.group(1)));
    } else if (serials.matches()) {
      return between(
          serials.group(1) + "-" + serials.group(2), serials.group(1) + "-" + serials.group(3));
    }
    return ends.matches() ? between(ends.group(1), ends.group(2)) : device(typed).value();
  }

  /** What is wrong with text that is meant as a device, if anything. */
  static Optional<Problem> fault(String typed) {
    return device(typed).problems().stream()
        .filter(problem -> problem.isError() && DEVICE_LIKE.matcher(typed).matches())
        .findFirst();
  }

  /** The devices with entries of their own whose IMEIs are one slip from the digits typed. */
  static List<String> nearest(String typed, Shelf shelf) {
    String digits = typed.replaceAll("\\D", "");
    if (!DEVICE_LIKE.matcher(typed).matches()
        || digits.length() < IMEI_DIGITS
        || digits.length() > IMEI_DIGITS + 2) {
      return List.of();
    }
    String key =
        SubjectKey.of(
            new Subject.ForDevices(
                Draft.Row.KIND,
                new Imei(
                    Integer.parseInt(digits, 0, TAC_DIGITS, 10),
                    Integer.parseInt(digits, TAC_DIGITS, IMEI_DIGITS, 10))));
    String prefix = SubjectKey.prefix(Draft.Row.KIND);
    return new NameTree(shelf.catalogue, Index.SUBJECTS, prefix, "")
        .near(key.substring(prefix.length())).stream()
            .map(near -> ((Subject.ForDevices) SubjectKey.parse(near)).devices())
            .filter(Imei.class::isInstance)
            .map(Object::toString)
            .filter(
                imei ->
                    Spelling.slips(
                            digits,
                            digits.length() == IMEI_DIGITS ? imei.substring(0, IMEI_DIGITS) : imei)
                        <= 1)
            .sorted()
            .toList();
  }

  private static @Nullable Devices between(String first, String last) {
    return end(first) instanceof Imei low
            && end(last) instanceof Imei high
            && low.tac() == high.tac()
            && low.serial() <= high.serial()
        ? Devices.between(low.tac(), low.serial(), high.serial())
        : null;
  }

  // A dash tells the reader that a round number is not a rounded one.
  private static @Nullable Device end(String text) {
    return device(text.replaceFirst("^(\\d{8})(\\d{6})", "$1-$2-").replaceFirst("-$", "")).value();
  }

  // Devices and network exports give 0 in place of the check digit.
  private static Outcome<Device> device(String text) {
    return DeviceText.read(text, true, Position.NOWHERE);
  }
}
