package org.mcfleet.validator.grammar;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an element may hold: a value, or children, or nothing.
 *
 * @param value the type of its text, or null if it holds no text
 * @param particles its children and its wildcard, in the order in which to write them
 * @param formerNames what the legacy dialect calls it
 * @param formerChildren children that only the legacy dialect has
 */
public record Element(
    String namespace,
    String name,
    @Nullable ValueType value,
    List<Child> particles,
    List<Attribute> attributes,
    Set<Trait> traits,
    Rule rule,
    List<String> formerNames,
    List<String> formerChildren)
    implements Part {

  /** The name of the wildcard for elements of any namespace but the parent's. */
  public static final String OTHER = "##other";

  /** The name of the wildcard for any element at all. */
  public static final String ANY = "##any";

  /** The name of the wildcard for any element, whose content is not checked either. */
  public static final String UNCHECKED = "##unchecked";

  public Element {
    particles = List.copyOf(particles);
    attributes = List.copyOf(attributes);
    traits = Set.copyOf(traits);
    formerNames = List.copyOf(formerNames);
    formerChildren = List.copyOf(formerChildren);
  }

  /** The children that have names, in the order in which to write them. */
  public List<Child> children() {
    return particles.stream().filter(child -> !child.element().isWildcard()).toList();
  }

  /** The child with this local name. One that may stand in two places gives its first. */
  public Optional<Child> child(String localName) {
    return particles.stream().filter(child -> child.name().equals(localName)).findFirst();
  }

  /** Where elements that are not declared may stand, if anywhere. */
  public Optional<Child> wildcard() {
    return particles.stream().filter(child -> child.element().isWildcard()).findFirst();
  }

  public Optional<Attribute> attribute(String qualifiedName) {
    return attributes.stream().filter(it -> it.qualifiedName().equals(qualifiedName)).findFirst();
  }

  public boolean isWildcard() {
    return name.startsWith("##");
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Gives this element, and all below it, a namespace wherever they have none yet. */
  Element in(String uri) {
    if (!namespace.isEmpty()) {
      return this;
    }
    List<Child> bound = new ArrayList<>();
    for (Child it : particles) {
      bound.add(
          new Child(it.element().in(uri), it.required(), it.repeats(), it.rank(), it.exclusive()));
    }
    return new Element(
        uri, name, value, bound, attributes, traits, rule, formerNames, formerChildren);
  }

  /** Marks this element, and all that it declares, as added after Release 13. */
  Element later() {
    if (has(Trait.LATER_RELEASE)) {
      return this;
    }
    List<Child> marked = new ArrayList<>();
    for (Child it : particles) {
      Element child = it.element().has(Trait.EXTENSION) ? it.element() : it.element().later();
      marked.add(new Child(child, it.required(), it.repeats(), it.rank(), it.exclusive()));
    }
    Set<Trait> more = EnumSet.of(Trait.LATER_RELEASE);
    more.addAll(traits);
    return new Element(
        namespace, name, value, marked, attributes, more, rule, formerNames, formerChildren);
  }

  Element with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Element(
        namespace, name, value, particles, attributes, more, rule, formerNames, formerChildren);
  }

  @Override
  public void addTo(Declaration declaration) {
    Outline.one(this).addTo(declaration);
  }

  @Override
  public String toString() {
    return name;
  }
}
