package org.mcfleet.readers.settings;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mcfleet.model.Words;
import org.mcfleet.model.XmlElement;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Rule;
import org.mcfleet.validator.grammar.ValueProblem;

/** Holds an element's children to the {@link Rule}s that are about how many there are. */
final class CountRules {
  private final SettingsErrors errors;

  CountRules(SettingsErrors errors) {
    this.errors = errors;
  }

  /** The children to write. If they are not {@code complete}, more may come from elsewhere. */
  List<XmlElement> checked(
      Element declared, List<XmlElement> children, Layers layers, boolean complete) {
    switch (declared.rule()) {
      case WITHDRAWN ->
          invalid(layers, "Release 19 has no place for it.", "Remove it, or stay with Release 13.");
      case NOT_EMPTY -> {
        if (complete && children.isEmpty()) {
          invalid(layers, "It cannot be empty.", "Give it a key, or leave it out.");
        }
      }
      case POLYGON -> {
        long corners = children.stream().filter(child -> child.name().equals("Corner")).count();
        if (complete && (corners < Rule.FEWEST_CORNERS || corners > Rule.MOST_CORNERS)) {
          invalid(
              layers,
              "It has " + Words.count(corners, "corner") + ".",
              "List from %s to %s.".formatted(Rule.FEWEST_CORNERS, Rule.MOST_CORNERS));
        }
      }
      case PAIRS -> {
        return complete && !children.isEmpty() ? inTurns(children, layers) : children;
      }
      default -> {}
    }
    List<String> ids =
        declared.name().equals("ruleset")
            ? children.stream().flatMap(rule -> rule.attribute("id").stream()).toList()
            : List.of();
    if (new HashSet<>(ids).size() < ids.size()) {
      errors.add(
          ValueProblem.RULE_ID_INVALID
              .error(
                  layers.place().position(),
                  "Two of its rules have the same id.",
                  "Give each rule its own.")
              .inField(layers.place().key()));
    }
    return children;
  }

  /** The settings give two lists, and the document takes one of each in turn. */
  private List<XmlElement> inTurns(List<XmlElement> children, Layers layers) {
    String first = children.get(0).name();
    int pairs = (int) children.stream().filter(child -> child.name().equals(first)).count();
    if (children.size() != 2 * pairs) {
      invalid(layers, "Its two lists differ in length.", "Give each " + first + " its partner.");
      return children;
    }
    return IntStream.range(0, 2 * pairs)
        .mapToObj(i -> children.get(i / 2 + (i % 2) * pairs))
        .toList();
  }

  private void invalid(Layers layers, String message, String remedy) {
    errors.add(SettingsProblem.SETTING_INVALID, layers.place(), message, remedy);
  }
}
