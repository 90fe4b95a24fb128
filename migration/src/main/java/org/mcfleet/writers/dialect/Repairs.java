package org.mcfleet.writers.dialect;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcfleet.model.Uris;
import org.mcfleet.validator.grammar.Namespaces;
import org.mcfleet.writers.tree.Element;

/** Mends the values that are misspelt in a way that has only one meaning. */
final class Repairs {
  private static final Pattern DECIMAL = Pattern.compile("\\+?0*([0-9]+)(?:\\.0*)?");
  private static final Pattern DASHED_PLMN = Pattern.compile("([0-9]{3})-([0-9]{2,3})");
  private static final Map<String, String> FLAGS =
      Map.of("1", "true", "true", "true", "0", "false", "false", "false");
  private static final int TAC_DIGITS = 8;
  private static final int SERIAL_DIGITS = 6;

  private Repairs() {}

  static void flags(WorkingCopy copy) {
    for (int i = 0; i < copy.flags.size(); i++) {
      Element flag = copy.flags.get(i);
      String meant = FLAGS.get(flag.value().toLowerCase(Locale.ROOT));
      if (meant != null && !meant.equals(flag.value())) {
        copy.replaceValue(Change.Rule.BOOLEAN, flag, meant);
      }
    }
  }

  /** The schemas call a TAC and a serial number decimals, so some software writes them as such. */
  static void leadingZeros(WorkingCopy copy, Element imeiRange) {
    imeiRange.children("TAC").forEach(tac -> pad(copy, tac, TAC_DIGITS));
    Stream.of(
            imeiRange.select("SNR"),
            imeiRange.select("SNR-range", "Low-SNR"),
            imeiRange.select("SNR-range", "High-SNR"))
        .flatMap(List::stream)
        .forEach(serial -> pad(copy, serial, SERIAL_DIGITS));
  }

  private static void pad(WorkingCopy copy, Element element, int digits) {
    Matcher decimal = DECIMAL.matcher(element.value());
    if (decimal.matches() && decimal.group(1).length() <= digits) {
      String padded = "0".repeat(digits - decimal.group(1).length()) + decimal.group(1);
      if (!padded.equals(element.value())) {
        copy.replaceValue(Change.Rule.LEADING_ZEROS, element, padded);
      }
    }
  }

  static void plmns(WorkingCopy copy) {
    for (Element home : copy.root.select("on-network", "HPLMN")) {
      plmn(copy, home);
      home.children("VPLMN").forEach(visited -> plmn(copy, visited));
    }
  }

  private static void plmn(WorkingCopy copy, Element network) {
    Matcher dashed = DASHED_PLMN.matcher(Objects.toString(network.attribute("PLMN"), ""));
    if (dashed.matches()) {
      copy.replaceAttribute(
          Change.Rule.PLMN_DASH, network, "PLMN", dashed.group(1) + dashed.group(2));
    }
  }

  /** One product writes a group's members in the namespace of resource lists. */
  static void members(WorkingCopy copy) {
    for (Element list : copy.root.select(copy.idElement(), "list")) {
      List<Element> children = List.copyOf(list.children());
      if (children.stream().anyMatch(Repairs::isStrayMember)) {
        list.removeAll(children);
        children.forEach(
            child -> list.add(isStrayMember(child) ? member(copy, list, child) : child));
      }
    }
  }

  private static boolean isStrayMember(Element element) {
    return element.name().equals("entry")
        && element.namespace().equals(Namespaces.RESOURCE_LISTS)
        && element.allText().isBlank()
        && Uris.isAbsolute(Objects.toString(element.attribute("uri"), "").trim());
  }

  private static Element member(WorkingCopy copy, Element list, Element stray) {
    Element member = list.create(stray.name());
    member.indentLike(stray);
    member.inheritNotes(stray);
    stray.attributes().stream()
        .filter(it -> !it.isDeclaration() || !it.name().equals(list.prefix()))
        .forEach(member::add);
    stray.children().forEach(member::add);
    copy.repaired(
        Change.Rule.MEMBER_NAMESPACE, stray, stray.name(), stray.namespace(), list.namespace());
    return member;
  }

  /** The element stands wherever a wildcard lets it. */
  static void requestTypes(WorkingCopy copy) {
    requestTypes(copy, copy.root);
  }

  private static void requestTypes(WorkingCopy copy, Element element) {
    if (copy.root.owns(element)
        && element.name().equals("request-type")
        && element.text().equals("fa-group- binding-req")) {
      copy.dialect = Dialect.LEGACY;
      copy.replaceValue(Change.Rule.REQUEST_TYPE, element, "fa-group-binding-req");
    }
    element.children().forEach(child -> requestTypes(copy, child));
  }
}
