package org.mcfleet.writers.dialect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.validator.grammar.Child;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.writers.tree.Element;

/** An element of a grammar at its place in a document, arranged for looking children up by name. */
final class Shape {
  private static final Map<DocumentKind, Shape> ROOTS = new ConcurrentHashMap<>();

  final org.mcfleet.validator.grammar.Element element;

  /** The names from below the root down to this element. */
  final List<String> path;

  final int rank;
  final boolean isFlag;
  final List<Shape> children = new ArrayList<>();
  final List<Shape> required = new ArrayList<>();

  /** Whether the legacy dialect may have the children in another order. */
  final boolean mayBeShuffled;

  private final Map<String, Shape> byName = new HashMap<>();

  private Shape(org.mcfleet.validator.grammar.Element element, List<String> path, int rank) {
    this.element = element;
    this.path = path;
    this.rank = rank;
    this.isFlag = element.value() != null && element.value().isBoolean();
    for (Child child : element.children()) {
      List<String> below = Stream.concat(path.stream(), Stream.of(child.name())).toList();
      Shape shape = new Shape(child.element(), below, child.rank());
      children.add(shape);
      byName.put(child.name(), shape);
      child.element().formerNames().forEach(name -> byName.put(name, shape));
      if (child.required() && !child.exclusive()) {
        required.add(shape);
      }
    }
    this.mayBeShuffled = children.stream().anyMatch(it -> it.element.has(Trait.LEGACY_MAY_MOVE));
  }

  static Shape of(DocumentKind kind) {
    Shape root = ROOTS.get(kind);
    return root != null
        ? root
        : ROOTS.computeIfAbsent(kind, key -> new Shape(Grammar.of(key).root(), List.of(), 0));
  }

  String name() {
    return element.name();
  }

  /** Whether the element has this name in either dialect. */
  boolean isCalled(String name) {
    return name().equals(name) || element.formerNames().contains(name);
  }

  /** The shape of a child, which may still have its legacy name; null if it is not declared. */
  @Nullable Shape childFor(Element child) {
    Shape shape = byName.get(child.name());
    return shape != null && shape.element.namespace().equals(child.namespace()) ? shape : null;
  }

  /** A child's place in the order. What is not declared comes last, as wildcards do. */
  static int rankOf(@Nullable Shape child) {
    return child == null ? Integer.MAX_VALUE : child.rank;
  }
}
