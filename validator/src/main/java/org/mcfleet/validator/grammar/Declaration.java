package org.mcfleet.validator.grammar;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers an element's parts. */
final class Declaration {
  private final List<Child> particles = new ArrayList<>();
  final List<Attribute> attributes = new ArrayList<>();
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  final List<String> formerNames = new ArrayList<>();
  final List<String> formerChildren = new ArrayList<>();
  @Nullable ValueType value;
  Rule rule = Rule.NONE;
  private int nextRank;

  /** Adds children that share the next place in the order. */
  void addPlace(List<Child> children, boolean exclusive) {
    for (Child child : children) {
      particles.add(
          new Child(
              child.element(),
              child.required(),
              child.repeats(),
              nextRank,
              exclusive || child.exclusive()));
    }
    nextRank++;
  }

  Element named(String name) {
    return new Element(
        "", name, value, particles, attributes, traits, rule, formerNames, formerChildren);
  }
}
