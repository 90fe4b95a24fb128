package org.mcfleet.validator.grammar;

import java.util.ArrayList;
import java.util.List;

/**
 * The words in which grammars are written. An element's children stand in the order given, once
 * each unless they say otherwise.
 */
final class Outline {
  static final Attribute INDEX = optionalAttribute("index", Types.STRING);
  static final Element FOREIGN = element(Element.OTHER);
  static final Element ANY_EXT = element("anyExt", many(element(Element.ANY)));

  /** The usual end of a list of children: {@code anyExt}, then elements of other namespaces. */
  static final Part EXTENSIONS = all(optional(ANY_EXT), many(FOREIGN));

  private record All(List<Part> parts) implements Part {
    @Override
    public void addTo(Declaration declaration) {
      for (Part part : parts) {
        part.addTo(declaration);
      }
    }
  }

  private record Place(List<Child> children, boolean exclusive) implements Part {
    @Override
    public void addTo(Declaration declaration) {
      declaration.addPlace(children, exclusive);
    }
  }

  private record Former(String name, boolean isChild) implements Part {
    @Override
    public void addTo(Declaration declaration) {
      (isChild ? declaration.formerChildren : declaration.formerNames).add(name);
    }
  }

  private Outline() {}

  static Element element(String name, Part... parts) {
    Declaration declaration = new Declaration();
    all(parts).addTo(declaration);
    return declaration.named(name);
  }

  /** An element that holds text. */
  static Element value(String name, ValueType type, Part... parts) {
    Declaration declaration = new Declaration();
    declaration.value = type;
    all(parts).addTo(declaration);
    return declaration.named(name);
  }

  static Attribute attribute(String name, ValueType type) {
    return new Attribute("", name, type, true);
  }

  static Attribute optionalAttribute(String name, ValueType type) {
    return new Attribute("", name, type, false);
  }

  static Child one(Element element) {
    return new Child(element, true, false, 0, false);
  }

  static Child optional(Element element) {
    return new Child(element, false, false, 0, false);
  }

  static Child many(Element element) {
    return new Child(element, false, true, 0, false);
  }

  static Child oneOrMore(Element element) {
    return new Child(element, true, true, 0, false);
  }

  /** Among children in any order: one that has no other beside it. */
  static Child alone(Element element) {
    return new Child(element, false, false, 0, true);
  }

  /** Two children that take turns, once or more. */
  static Part pairs(String first, ValueType firstType, String second, ValueType secondType) {
    return all(
        Rule.PAIRS,
        anyOrder(
            oneOrMore(value(first, firstType, Rule.FIRST_OF_PAIR)),
            oneOrMore(value(second, secondType, Rule.SECOND_OF_PAIR))));
  }

  /** An element that is open to extension in the usual way. */
  static Element section(String name, Part... parts) {
    return element(name, all(parts), EXTENSIONS, Trait.ANY_ATTRIBUTE);
  }

  /** Any number of these, and of extensions, in any order. */
  static Part anyOf(Element... elements) {
    List<Child> children = new ArrayList<>();
    for (Element element : join(List.of(elements), List.of(ANY_EXT, FOREIGN))) {
      children.add(element.has(Trait.EXTENSION) ? optional(element) : many(element));
    }
    return all(Trait.ANY_ATTRIBUTE, new Place(children, false));
  }

  /** Several parts under one name, for what a schema calls a type or a group. */
  static Part all(Part... parts) {
    return new All(List.of(parts));
  }

  static Part anyOrder(Child... children) {
    return new Place(List.of(children), false);
  }

  /** At most one of these. */
  static Part choice(Child... children) {
    return new Place(List.of(children), true);
  }

  /** A wildcard, and the elements that are known to stand in it. */
  static Part wildcard(Element wildcard, List<Child> known) {
    List<Child> children = new ArrayList<>(asExtensions(known));
    children.add(many(wildcard));
    return new Place(children, false);
  }

  /** An {@code anyExt} in which these elements are known to stand. */
  static Element anyExt(List<Element> known) {
    return element("anyExt", wildcard(element(Element.ANY), optionals(known)));
  }

  static List<Child> asExtensions(List<Child> known) {
    List<Child> children = new ArrayList<>();
    for (Child it : known) {
      children.add(
          new Child(it.element().with(Trait.EXTENSION), it.required(), it.repeats(), 0, false));
    }
    return children;
  }

  static List<Child> optionals(List<Element> elements) {
    List<Child> children = new ArrayList<>();
    for (Element element : elements) {
      children.add(optional(element));
    }
    return children;
  }

  /** Elements of one namespace and one type. */
  static List<Element> values(String namespace, ValueType type, String... names) {
    List<Element> elements = new ArrayList<>();
    for (String name : names) {
      elements.add(value(name, type).in(namespace));
    }
    return elements;
  }

  /** Elements of one content. */
  static List<Element> elements(Part content, String... names) {
    List<Element> elements = new ArrayList<>();
    for (String name : names) {
      elements.add(element(name, content));
    }
    return elements;
  }

  /** Elements that a release after 13 added, in this namespace unless they have another. */
  static List<Element> later(String namespace, List<Element> elements) {
    List<Element> marked = new ArrayList<>();
    for (Element element : elements) {
      marked.add(element.later().in(namespace));
    }
    return marked;
  }

  @SafeVarargs
  static <T> List<T> join(List<T>... lists) {
    List<T> joined = new ArrayList<>();
    for (List<T> list : lists) {
      joined.addAll(list);
    }
    return List.copyOf(joined);
  }

  /** What the legacy dialect calls this element. */
  static Part formerly(String name) {
    return new Former(name, false);
  }

  /** A child that only the legacy dialect has. */
  static Part formerChild(String name) {
    return new Former(name, true);
  }
}
