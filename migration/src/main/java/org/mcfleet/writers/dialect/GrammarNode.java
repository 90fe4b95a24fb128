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
final class GrammarNode {
  private static final Map<DocumentKind, GrammarNode> ROOTS = new ConcurrentHashMap<>();

  final org.mcfleet.validator.grammar.Element element;

  /** The names from below the root down to this element. */
  final List<String> path;

  final int rank;
  final boolean isFlag;
  final List<GrammarNode> children = new ArrayList<>();
  final List<GrammarNode> required = new ArrayList<>();

  /** Whether the legacy dialect may have the children in another order. */
  final boolean mayBeShuffled;

  private final Map<String, GrammarNode> byName = new HashMap<>();

  private GrammarNode(org.mcfleet.validator.grammar.Element element, List<String> path, int rank) {
    this.element = element;
    this.path = path;
    this.rank = rank;
    this.isFlag =
        element.value() != null && element.value().isBoolean() && !element.has(Trait.LATER_RELEASE);
    for (Child child : element.children()) {
      List<String> below = Stream.concat(path.stream(), Stream.of(child.name())).toList();
      GrammarNode node = new GrammarNode(child.element(), below, child.rank());
      children.add(node);
      byName.put(child.name(), node);
      child.element().formerNames().forEach(name -> byName.put(name, node));
      if (child.required() && !child.exclusive()) {
        required.add(node);
      }
    }
    this.mayBeShuffled = children.stream().anyMatch(it -> it.element.has(Trait.LEGACY_MAY_MOVE));
  }

  static GrammarNode of(DocumentKind kind) {
    GrammarNode root = ROOTS.get(kind);
    return root != null
        ? root
        : ROOTS.computeIfAbsent(kind, key -> new GrammarNode(Grammar.of(key).root(), List.of(), 0));
  }

  String name() {
    return element.name();
  }

  /** Whether the element has this name in either dialect. */
  boolean isCalled(String name) {
    return name().equals(name) || element.formerNames().contains(name);
  }

  /** The node of a child, which may still have its legacy name; null if it is not declared. */
  @Nullable GrammarNode childFor(Element child) {
    GrammarNode node = byName.get(child.name());
    return node != null && node.element.namespace().equals(child.namespace()) ? node : null;
  }

  /** A child's place in the order. What is not declared comes last, as wildcards do. */
  static int rankOf(@Nullable GrammarNode child) {
    return child == null ? Integer.MAX_VALUE : child.rank;
  }
}
