package org.mcfleet.readers.legacy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.inventory.DeviceText;
import org.mcfleet.readers.inventory.InventoryProblem;

/**
 * Reads the text of a legacy {@code mcptt-UE-id}: a device, a range, or a list of those. The ID map
 * comes first, for the whole text and for each item. Thread-safe.
 */
public final class LegacyIds {
  private static final Pattern ITEMS = Pattern.compile("[,;]");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern SPACED_JOINT = Pattern.compile(" ?(\\.\\.|-) ?");
  private static final Pattern IMEISV = Pattern.compile("(?:\\D*\\d){14}\\D+\\d\\d|\\D*\\d{16}");
  private static final Pattern HALVES = Pattern.compile("(?:\\D*+\\d){7}\\D++(?:\\d\\D*+){7}");
  private static final int LONGEST_ITEM = 100;

  private final IdMap map;
  private final boolean spareDigit;

  public LegacyIds(IdMap map, boolean spareDigit) {
    this.map = map;
    this.spareDigit = spareDigit;
  }

  /** All that the text names, or an error if any part of it stays unread. */
  public Outcome<List<Devices>> read(String text) {
    List<Devices> listed = new ArrayList<>(1);
    List<Problem> problems = new ArrayList<>(0);
    if (!readDevice(text, listed, problems)) {
      for (String item : ITEMS.split(text, -1)) {
        if (!item.isBlank()) {
          readItem(SPACE.matcher(item.trim()).replaceAll(" "), listed, problems);
        }
      }
    }
    if (listed.isEmpty() && !Problem.anyError(problems)) {
      problems.add(unread(text));
    }
    return new Outcome<>(
        Position.NOWHERE, Problem.anyError(problems) ? null : listed, List.of(), problems);
  }

  /** A space parts an IMEI's digits, or stands beside a range's joint, or else makes a list. */
  private void readItem(String item, List<Devices> listed, List<Problem> problems) {
    if (readDevice(item, listed, problems) || readRange(item, listed, problems)) {
      return;
    }
    List<String> unread = new ArrayList<>();
    String[] words = SPACE.split(SPACED_JOINT.matcher(item).replaceAll("$1"), -1);
    for (String word : words) {
      if (!readDevice(word, listed, problems) && !readRange(word, listed, problems)) {
        unread.add(word);
      }
    }
    if (!unread.isEmpty()) {
      problems.add(unread(unread.size() == words.length ? item : unread.get(0)));
    }
  }

  private boolean readDevice(String text, List<Devices> listed, List<Problem> problems) {
    Device device = map.deviceOf(text);
    if (device == null && isWhole(text) && !isListOfMapped(text)) {
      Outcome<Device> outcome = DeviceText.read(text, spareDigit, Position.NOWHERE);
      device = outcome.value();
      if (device != null) {
        problems.addAll(outcome.problems());
      }
    }
    return device != null && listed.add(device);
  }

  /** An operator's own numbers may add up to as many digits as an IMEI has. */
  private boolean isListOfMapped(String text) {
    return !map.isEmpty()
        && SPACE.matcher(text).find()
        && SPACE.splitAsStream(text.trim()).allMatch(word -> map.deviceOf(word) != null);
  }

  /** A dash may also part an IMEI's digits, so the joint is the one with a whole IMEI each side. */
  private boolean readRange(String text, List<Devices> listed, List<Problem> problems) {
    Set<List<Imei>> readings = new HashSet<>();
    for (int at = 1; at < text.length() && text.length() <= LONGEST_ITEM; at++) {
      int width = text.startsWith("..", at) ? 2 : text.charAt(at) == '-' ? 1 : 0;
      Imei low = width == 0 ? null : bound(text.substring(0, at).trim());
      Imei high = low == null ? null : bound(text.substring(at + width).trim());
      if (low != null && high != null) {
        readings.add(List.of(low, high));
      }
    }
    if (readings.size() > 1) {
      readings.removeIf(ends -> ends.get(0).tac() != ends.get(1).tac());
    }
    if (readings.size() != 1) {
      return false;
    }
    Imei low = readings.iterator().next().get(0);
    Imei high = readings.iterator().next().get(1);
    if (low.tac() != high.tac()) {
      problems.add(
          badRange(text, "crosses from one TAC to another", "Write a range for each TAC."));
    } else if (low.serial() > high.serial()) {
      problems.add(badRange(text, "ends before it starts", "Put the lower IMEI first."));
    } else {
      listed.add(Devices.between(low.tac(), low.serial(), high.serial()));
    }
    return true;
  }

  private @Nullable Imei bound(String text) {
    // A range often starts at a round number: the dash says that no spreadsheet has rounded it.
    String dashed = text.replaceFirst("(?<!\\d)(\\d{2})(\\d{12})", "$1-$2");
    return isWhole(text)
            && DeviceText.read(dashed, spareDigit, Position.NOWHERE).value() instanceof Imei imei
        ? imei
        : null;
  }

  /**
   * Two TACs, or an IMEI and one more digit, also have 16 digits, and are no IMEISV. Two numbers of
   * seven digits have 14, and no check digit would show that they are no IMEI.
   */
  private static boolean isWhole(String text) {
    if (text.length() > LONGEST_ITEM || text.contains(",") || text.contains("..")) {
      return false;
    }
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
      letters += Character.isLetter(text.charAt(i)) ? 1 : 0;
    }
    if (letters > "imei".length() || digits == text.length()) {
      return true;
    }
    return digits == 16 ? IMEISV.matcher(text).matches() : !HALVES.matcher(text).matches();
  }

  private Problem unread(String text) {
    Problem cause =
        DeviceText.read(text, spareDigit, Position.NOWHERE).problems().stream()
            .filter(
                problem ->
                    problem.isError()
                        && !problem.code().equals(InventoryProblem.IMEI_SYNTAX.code()))
            .findFirst()
            .orElse(null);
    if (cause != null && cause.code().equals(InventoryProblem.IMEI_CHECK_DIGIT.code())) {
      return cause;
    }
    return IdProblem.LEGACY_ID_UNREAD.error(
        Position.NOWHERE,
        Problem.quote(text)
            + " is no IMEI, instance ID or range of IMEIs."
            + (cause == null ? "" : " " + cause.message()),
        "Correct it, or give its device in a table that --id-map names.");
  }

  private static Problem badRange(String text, String fault, String remedy) {
    return IdProblem.LEGACY_RANGE_INVALID.error(
        Position.NOWHERE, "The range " + Problem.quote(text) + " " + fault + ".", remedy);
  }
}
