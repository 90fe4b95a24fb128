package org.mcfleet.validator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Child;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Rule;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.validator.grammar.ValueType;

/**
 * An element's declaration, compiled. Each child has a rank and one bit, so order and counts are
 * checked with a comparison and a mask, and checking goes on sensibly after any fault.
 */
final class Table {
  /** For an element that nobody declared: anything goes, but known elements within are checked. */
  static final Table LAX = new Table(open(Element.ANY));

  /** For an element whose content is not checked at all. */
  static final Table SKIP = new Table(open(Element.UNCHECKED));

  /**
   * One child or wildcard.
   *
   * @param excludes the bits of the children after which it may not come
   * @param next the index of the child that is likely to follow it
   * @param table its own declaration; for a wildcard, what is used unless the element is a global
   */
  record Place(
      Child child,
      String namespace,
      String name,
      int rank,
      long bit,
      long excludes,
      int next,
      Table table) {}

  final Element element;
  final @Nullable ValueType value;
  final Rule rule;
  final Attribute[] attributes;
  final int requiredAttributes;
  final boolean takesAnyAttribute;
  final boolean takesPlainAttribute;
  final boolean isChildless;
  final Place[] places;

  /** The bits of the children whose absence is reported. */
  final long expected;

  private final NameTable<Place> named;
  private final @Nullable Place wildcard;
  private final boolean wildcardIsForeign;

  Table(Element element) {
    this.element = element;
    this.value = element.value();

    this.rule = element.rule();
    this.attributes = element.attributes().toArray(new Attribute[0]);
    this.takesAnyAttribute = element.has(Trait.ANY_ATTRIBUTE);
    this.takesPlainAttribute = takesAnyAttribute && !element.has(Trait.FOREIGN_ATTRIBUTE);
    int required = 0;
    for (Attribute attribute : attributes) {
      required += attribute.required() ? 1 : 0;
    }
    this.requiredAttributes = required;

    List<Child> children = new ArrayList<>();
    for (Child child : element.particles()) {
      if (!child.element().has(Trait.EXTENSION)) {
        children.add(child);
      }
    }
    if (children.size() > Long.SIZE) {
      throw new IllegalArgumentException(element + " has more children than a mask has bits");
    }
    this.named = new NameTable<>(children.size());
    this.places = new Place[children.size()];
    Place open = null;
    long mask = 0;
    for (int i = 0; i < children.size(); i++) {
      Place place = place(children, i);
      Element child = place.child().element();
      places[i] = place;
      mask |= place.child().required() || child.has(Trait.EXPECTED) ? place.bit() : 0;
      if (child.isWildcard()) {
        open = open == null ? place : open;
      } else if (named.get(place.namespace(), place.name()) == null) {
        named.put(child.namespace(), child.name(), place);
      }
    }
    this.expected = mask;
    this.isChildless = children.isEmpty();
    this.wildcard = open;
    this.wildcardIsForeign = open != null && open.child().name().equals(Element.OTHER);
  }

  /** A table for an undeclared element that says by {@code xsi:type} what it holds. */
  static Table ofValue(ValueType type) {
    return new Table(undeclared(Element.ANY, type));
  }

  /** The child of this name, which is interned, looking first at the likeliest index. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Place named(String namespace, String name, int likely) {
    if (likely < places.length
        && places[likely].name() == name
        && places[likely].namespace() == namespace) {
      return places[likely];
    }
    return named.get(namespace, name);
  }

  /** The wildcard's place, if an element of this namespace may stand there. */
  @Nullable Place wildcardFor(String namespace) {
    Place open = wildcard;
    boolean barred =
        open != null
            && wildcardIsForeign
            && (namespace.isEmpty() || namespace.equals(open.namespace()));
    return barred ? null : open;
  }

  /** The second place of a child that may stand in two, or null. */
  @Nullable Place after(Place first) {
    for (Place place : places) {
      if (place.rank() > first.rank() && place.name().equals(first.name())) {
        return place;
      }
    }
    return null;
  }

  boolean isOpen() {
    return this == LAX || this == SKIP;
  }

  private static Place place(List<Child> children, int index) {
    Child child = children.get(index);
    long excludes = child.repeats() ? 0 : 1L << index;
    for (int i = 0; i < children.size(); i++) {
      Child other = children.get(i);
      boolean clashes = other.rank() == child.rank() && (child.exclusive() || other.exclusive());
      excludes |= i != index && clashes ? 1L << i : 0;
    }
    Table table =
        switch (child.name()) {
          case Element.UNCHECKED -> SKIP;
          case Element.ANY, Element.OTHER -> LAX;
          default -> new Table(child.element());
        };
    String namespace = child.element().namespace().intern();
    int next = child.repeats() && child.required() ? index : index + 1;
    return new Place(
        child, namespace, child.name().intern(), child.rank(), 1L << index, excludes, next, table);
  }

  private static Element open(String name) {
    return undeclared(name, null);
  }

  private static Element undeclared(String name, @Nullable ValueType type) {
    Set<Trait> traits = type == null ? Set.of(Trait.ANY_ATTRIBUTE) : Set.of();
    return new Element(
        "", name, type, List.of(), List.of(), traits, Rule.NONE, List.of(), List.of());
  }
}
