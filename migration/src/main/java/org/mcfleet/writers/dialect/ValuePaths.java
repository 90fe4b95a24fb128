package org.mcfleet.writers.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.model.Spelling;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.validator.grammar.ValueType;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.derive.DeviceIds;

/** Finds in the grammars the values that a path of {@code --set} names. */
final class ValuePaths {
  /** A value's place, and its type unless it is an extension or free text. */
  record Target(
      DocumentKind kind, List<String> path, @Nullable String attribute, @Nullable ValueType type) {

    /** Refuses a value that would reject every document that it is put in. */
    void check(String argument, String value) {
      String name = attribute != null ? attribute : path.get(path.size() - 1);
      // An instance ID is read as freely here as in a document.
      if (type != null && !name.equals(DeviceIds.INSTANCE_ID)) {
        Optional<Problem> problem = type.check(name, value, Position.NOWHERE);
        if (problem.isPresent() && problem.get().isError()) {
          throw refusal(argument, problem.get().message(), problem.get().remedy());
        }
      }
    }

    @Override
    public String toString() {
      return Stream.concat(path.stream(), Stream.ofNullable(attribute).map(name -> "@" + name))
          .collect(Collectors.joining("/", kind + "/", ""));
    }
  }

  private final DocumentKind kind;
  private final List<String> steps;
  private final Set<String> known;
  private final Release release;
  private final List<Target> elements = new ArrayList<>();
  private final List<Target> attributes = new ArrayList<>();

  private ValuePaths(DocumentKind kind, List<String> steps, Set<String> known, Release release) {
    this.release = release;
    this.kind = kind;
    this.steps = steps;
    this.known = known;
  }

  /** At most one target of each kind, and at least one in all. */
  static List<Target> resolve(String argument, String path) {
    List<String> steps =
        Pattern.compile("[/.:]+|(?=@)")
            .splitAsStream(path)
            .filter(step -> !step.isEmpty())
            .toList();
    Set<String> known = new TreeSet<>();
    // What Release 19 has added must not give a second meaning to a path that had one.
    List<Target> targets = targetsOf(argument, steps, known, Release.R13);
    if (targets.isEmpty()) {
      targets = targetsOf(argument, steps, known, Release.R19);
    }
    if (targets.isEmpty()) {
      String remedy =
          steps.stream()
              .map(step -> step.replace("@", ""))
              .filter(step -> !known.contains(step))
              .flatMap(step -> Spelling.nearest(step, known).stream())
              .map(nearest -> "Did you mean " + nearest + "?")
              .findFirst()
              .orElse("Name an element that holds a value, or an attribute, like HPLMN/@PLMN.");
      throw refusal(argument, "No kind of document has a value at that path.", remedy);
    }
    return targets;
  }

  private static List<Target> targetsOf(
      String argument, List<String> steps, Set<String> known, Release release) {
    List<Target> targets = new ArrayList<>();
    for (DocumentKind kind : DocumentKind.values()) {
      List<Target> found =
          steps.isEmpty() ? List.of() : new ValuePaths(kind, steps, known, release).search();
      if (found.size() <= 1) {
        targets.addAll(found);
      } else if (kind.firstRelease() == Release.R13 || targets.isEmpty()) {
        throw refusal(argument, "It could mean any of " + found + ".", "Name one of them.");
      }
    }
    return targets;
  }

  static Failure refusal(String argument, String message, String remedy) {
    return Failure.ofUsage(
        DialectProblem.SET_INVALID
            .error(Problem.quote(argument) + ": " + message, remedy)
            .inField("--set"));
  }

  private List<Target> search() {
    visit(List.of(GrammarNode.of(kind)));
    return elements.isEmpty() ? attributes : elements;
  }

  private void visit(List<GrammarNode> trail) {
    GrammarNode node = trail.get(trail.size() - 1);
    known.add(node.name());
    boolean holdsText =
        node.element.value() != null
            || (kind.isForDevices() && node.isCalled(Definition.of(kind).idElement()));
    if (holdsText && endsWith(trail, steps)) {
      elements.add(new Target(kind, node.path, null, node.element.value()));
    }
    String last = steps.get(steps.size() - 1);
    for (var attribute : node.element.attributes()) {
      known.add(attribute.name());
      if (attribute.namespace().isEmpty()
          && attribute.name().equals(last.replace("@", ""))
          && endsWith(trail, steps.subList(0, steps.size() - 1))) {
        attributes.add(new Target(kind, node.path, attribute.name(), attribute.type()));
      }
    }
    int inside = steps.indexOf("anyExt") + 1;
    if (inside > 0 && inside < steps.size() && endsWith(trail, steps.subList(0, inside))) {
      boolean isAttribute = last.startsWith("@");
      List<String> path = new ArrayList<>(node.path);
      path.addAll(steps.subList(inside, steps.size() - (isAttribute ? 1 : 0)));
      elements.add(new Target(kind, path, isAttribute ? last.substring(1) : null, null));
    }
    node.children.stream()
        .filter(child -> release == Release.R19 || !child.element.has(Trait.LATER_RELEASE))
        .forEach(child -> visit(Stream.concat(trail.stream(), Stream.of(child)).toList()));
  }

  /** The root goes by its own name or its kind's, and the settings skip a service's parameters. */
  private boolean endsWith(List<GrammarNode> trail, List<String> names) {
    int at = trail.size() - 1;
    for (int i = names.size() - 1; i >= 0; i--, at--) {
      String name = names.get(i);
      if (at == 1
          && trail.get(at).isCalled(Grammar.SERVICE_PARAMETERS)
          && !trail.get(at).isCalled(name)) {
        at--;
      }
      if (at < 0 || !(trail.get(at).isCalled(name) || (at == 0 && name.equals(kind.toString())))) {
        return false;
      }
    }
    return true;
  }
}
