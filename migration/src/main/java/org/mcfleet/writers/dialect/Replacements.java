package org.mcfleet.writers.dialect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/** The values that {@code --set PATH=VALUE} replaces across an archive. Immutable. */
public final class Replacements {

  private static final Pattern ARGUMENT =
      Pattern.compile("([^=\\[]+)(?:\\[([^\\]]*)\\])?=(.*)", Pattern.DOTALL);

  private final List<ValueReplacement> all;

  private Replacements(List<ValueReplacement> all) {
    this.all = all;
  }

  /**
   * Reads arguments such as {@code HPLMN/@PLMN=00101}, or {@code HPLMN/@PLMN[string]=00101} for one
   * old value only. A path may leave out its first steps, as long as it has one meaning in a kind.
   *
   * @throws Failure of usage, if one names no value or several, or its value is not valid there
   */
  public static Replacements parse(List<String> arguments) {
    List<ValueReplacement> all = new ArrayList<>();
    for (String argument : arguments) {
      Matcher parts = ARGUMENT.matcher(argument);
      if (!parts.matches()) {
        throw ValuePaths.refusal(
            argument, "It is not PATH=VALUE.", "Write it like HPLMN/@PLMN=00101.");
      }
      for (ValuePaths.Target target : ValuePaths.resolve(argument, parts.group(1).strip())) {
        target.check(argument, parts.group(3));
        all.add(
            new ValueReplacement(
                argument,
                target.kind(),
                target.path(),
                target.attribute(),
                parts.group(2),
                parts.group(3)));
      }
    }
    return new Replacements(List.copyOf(all));
  }

  /** The warning for an argument that no document had a value for. */
  public static Problem unused(String argument) {
    return DialectProblem.SET_UNUSED
        .warning(
            Position.NOWHERE,
            "No document has a value for " + Problem.quote(argument) + " to replace.",
            "Check the path, or leave it out.")
        .inField("--set");
  }

  /** Replaces values in the order given, and returns the arguments that found one. */
  List<String> applyTo(WorkingCopy copy) {
    if (all.isEmpty()) {
      return List.of();
    }
    List<String> used = new ArrayList<>();
    for (ValueReplacement replacement : all) {
      if (replacement.kind() == copy.kind && replacement.applyTo(copy, copy.root, 0)) {
        used.add(replacement.typed());
      }
    }
    return used;
  }

  /** Whether a value at or below this place is always replaced. */
  boolean reach(DocumentKind kind, GrammarNode node) {
    return all.stream()
        .anyMatch(
            it ->
                it.kind() == kind
                    && it.only() == null
                    && Collections.indexOfSubList(it.path(), node.path) == 0);
  }
}
