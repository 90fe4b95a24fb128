package org.mcfleet.writers.dialect;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcfleet.writers.tree.Element;

/** Mends the values that are misspelt in a way that has only one meaning. */
final class Repairs {
  private static final Pattern DECIMAL = Pattern.compile("\\+?0*([0-9]+)(?:\\.0*)?");
  private static final Pattern DASHED_PLMN = Pattern.compile("([0-9]{3})-([0-9]{2,3})");
  private static final int TAC_DIGITS = 8;
  private static final int SERIAL_DIGITS = 6;

  private Repairs() {}

  static void flags(Draft draft) {
    for (int i = 0; i < draft.flags.size(); i++) {
      Element flag = draft.flags.get(i);
      switch (flag.value()) {
        case "1" -> draft.replaceValue(Change.Rule.BOOLEAN, flag, "true");
        case "0" -> draft.replaceValue(Change.Rule.BOOLEAN, flag, "false");
        default -> {}
      }
    }
  }

  /** The schemas call a TAC and a serial number decimals, so some software writes them as such. */
  static void leadingZeros(Draft draft, Element imeiRange) {
    imeiRange.children("TAC").forEach(tac -> pad(draft, tac, TAC_DIGITS));
    Stream.of(
            imeiRange.select("SNR"),
            imeiRange.select("SNR-range", "Low-SNR"),
            imeiRange.select("SNR-range", "High-SNR"))
        .flatMap(List::stream)
        .forEach(serial -> pad(draft, serial, SERIAL_DIGITS));
  }

  private static void pad(Draft draft, Element element, int digits) {
    Matcher decimal = DECIMAL.matcher(element.value());
    if (decimal.matches() && decimal.group(1).length() <= digits) {
      String padded = "0".repeat(digits - decimal.group(1).length()) + decimal.group(1);
      if (!padded.equals(element.value())) {
        draft.replaceValue(Change.Rule.LEADING_ZEROS, element, padded);
      }
    }
  }

  static void plmns(Draft draft) {
    for (Element home : draft.root.select("on-network", "HPLMN")) {
      plmn(draft, home);
      home.children("VPLMN").forEach(visited -> plmn(draft, visited));
    }
  }

  private static void plmn(Draft draft, Element network) {
    Matcher dashed = DASHED_PLMN.matcher(Objects.toString(network.attribute("PLMN"), ""));
    if (dashed.matches()) {
      draft.replaceAttribute(
          Change.Rule.PLMN_DASH, network, "PLMN", dashed.group(1) + dashed.group(2));
    }
  }

  /** The element stands wherever a wildcard lets it. */
  static void requestTypes(Draft draft, Element element) {
    if (draft.root.owns(element)
        && element.name().equals("request-type")
        && element.text().equals("fa-group- binding-req")) {
      draft.dialect = Dialect.LEGACY;
      draft.replaceValue(Change.Rule.REQUEST_TYPE, element, "fa-group-binding-req");
    }
    element.children().forEach(child -> requestTypes(draft, child));
  }
}
