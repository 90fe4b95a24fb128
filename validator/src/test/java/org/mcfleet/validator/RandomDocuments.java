package org.mcfleet.validator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mcfleet.model.Position;
import org.mcfleet.model.Release;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Child;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.Namespaces;
import org.mcfleet.validator.grammar.Rule;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.validator.grammar.ValueType;

/** Grows random documents from a grammar, and mutates them. */
final class RandomDocuments {
  private static final String DECLARATIONS =
      " xmlns:v='urn:vendor' xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";
  static final List<String> VALUES =
      List.of(
          ("| |0|1|-0|+3|4|5|8|11|16|61|255|256|257|601|65535|65536|-1|007|1.0|1e1|1 2|\u0663|99999999999999999999"
                  + "|true|false|TRUE| true |yes|PT30S|-P1Y2M3DT4H5M6.7S|P|PT|P1S|PT1.S|PT.5S|P1DT|P1M1Y|PT1.5M|P2147483648D"
                  + "|0A1B2C|abc|en|en-GB|en_GB|abcdefghi|de-1996|1a|en-|35209900|000017|999999|00101|001-01"
                  + "|sip:a@b|sip:c@d|tel:+1|sip:|a b|%|%41|a#b#c|:|https://h:1/p?q#f|https://|//|http://[::1]/|/[|metro.example.org"
                  + "|urn:gsma:imei:35209900-176148-0|urn:uuid:2f6b8c4e-1a2b-4c3d-9e8f-0a1b2c3d4e5f|mcpttp|mcpttq"
                  + "|2027-04-01T06:00:00Z|2027-02-30T06:00:00|16777215|16777216|4294967296|xs:int|xs:string|xs:gYear|v:type| Normal|DedicatedGroup ")
              .split("\\|", -1));
  private static final List<String> ODD_ATTRIBUTES =
      List.of("xml:lang", "v:odd", "odd", "xsi:nil", "xsi:type", "xsi:schemaLocation", "xsi:odd");

  /** An element of a document. An empty namespace is no namespace. */
  static final class Node {
    final Map<String, String> attributes = new TreeMap<>();
    final List<Node> children = new ArrayList<>();
    String namespace;
    String name;
    String text = "";

    Node(String namespace, String name) {
      this.namespace = namespace;
      this.name = name;
    }
  }

  private final Random random;
  private final Grammar grammar;
  private final Release release;
  private final List<Element> globals;
  private final List<String> elementNames;
  private final List<String> attributeNames;
  private final List<String> values;
  private final Map<ValueType, List<String>> fitting = new HashMap<>();

  /** The names and words come from the reference schema, so they include any that we overlooked. */
  RandomDocuments(
      long seed,
      Grammar grammar,
      Release release,
      List<String> elements,
      List<String> attributes,
      List<String> words) {
    this.random = new Random(seed);
    this.grammar = grammar;
    this.release = release;
    this.globals = grammar.globals().stream().skip(1).filter(this::isInRelease).toList();
    this.elementNames = elements;
    this.attributeNames = Stream.concat(attributes.stream(), ODD_ATTRIBUTES.stream()).toList();
    this.values = Stream.concat(VALUES.stream(), words.stream()).toList();
  }

  Node grow() {
    return grow(grammar.root(), 0);
  }

  void mutate(Node root) {
    List<Node> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    Node node = pick(all);
    Node parent = pick(all.stream().filter(it -> it == root || !it.children.isEmpty()).toList());
    List<Node> children = parent.children;
    Node child = children.isEmpty() ? new Node(root.namespace, "anyExt") : pick(children);
    switch (random.nextInt(12)) {
      case 0 -> children.remove(child);
      case 1 -> insert(children, child);
      case 2 -> {
        children.remove(child);
        insert(children, child);
      }
      case 3 -> child.name = pick(elementNames);
      case 4 -> child.namespace = pick(List.of("", "urn:vendor"));
      case 5 -> insert(children, leaf(root.namespace, pick(elementNames)));
      case 6 ->
          insert(
              node.children,
              random.nextBoolean()
                  ? new Node(root.namespace, "anyExt")
                  : leaf("urn:vendor", "odd"));
      case 7 -> node.attributes.put(pick(attributeNames), pick(values));
      case 8 -> node.attributes.keySet().removeIf(name -> random.nextBoolean());
      case 9 ->
          node.attributes.replaceAll((name, value) -> random.nextBoolean() ? value : pick(values));
      default -> node.text = pick(values);
    }
  }

  static String text(Node root) {
    StringBuilder xml = new StringBuilder();
    write(root, xml);
    return xml.insert(root.name.length() + 1, DECLARATIONS).toString();
  }

  private static void write(Node node, StringBuilder xml) {
    xml.append('<').append(node.name).append(" xmlns='").append(node.namespace).append('\'');
    node.attributes.forEach(
        (name, value) -> xml.append(' ').append(name).append("='").append(value).append('\''));
    xml.append('>').append(node.text);
    node.children.forEach(child -> write(child, xml.append('\n')));
    xml.append("</").append(node.name).append('>');
  }

  private Node grow(Element element, int depth) {
    if (element.isWildcard()) {
      boolean known = element.name().equals(Element.ANY) && !globals.isEmpty() && depth < 7;
      return known ? grow(pick(globals), depth + 3) : leaf("urn:vendor", "odd");
    }
    Node node = new Node(element.namespace(), element.name());
    node.text = element.value() == null ? "" : valueOf(element.value());
    for (Attribute attribute : element.attributes()) {
      if (attribute.required() || random.nextBoolean()) {
        node.attributes.put(attribute.qualifiedName(), valueOf(attribute.type()));
      }
    }
    int chosenRank = -1;
    for (Child child : element.particles()) {
      boolean barred = !isInRelease(child.element()) || child.rank() == chosenRank;
      boolean extension =
          child.element().isWildcard()
              || child.name().equals("anyExt")
              || child.element().has(Trait.EXTENSION);
      if (child.required() || (!barred && random.nextInt(extension ? 8 : 2) == 0)) {
        chosenRank = child.exclusive() ? child.rank() : chosenRank;
        int count = child.element().rule() == Rule.CORNER ? 2 + random.nextInt(15) : 1;
        for (int i = 0; i < count; i++) {
          node.children.add(grow(child.element(), depth + 1));
        }
      }
    }
    // Most of Release 19 stands in an anyExt, which would otherwise seldom hold anything.
    if (release == Release.R19
        && element.name().equals("anyExt")
        && depth < 5
        && !globals.isEmpty()) {
      node.children.add(grow(pick(globals), depth + 2));
    }
    return node;
  }

  private boolean isInRelease(Element element) {
    return release == Release.R19 || !element.has(Trait.LATER_RELEASE);
  }

  /** Leaves a group with one element of another namespace, and returns that. */
  Node onlyExtensionOf(Node group) {
    Node extension =
        grow(
            pick(
                globals.stream()
                    .filter(
                        it ->
                            !it.namespace().equals(group.namespace)
                                && !it.namespace().equals(Namespaces.RESOURCE_LISTS))
                    .toList()),
            3);
    Node service = new Node(group.namespace, "list-service");
    service.attributes.put("uri", "sip:a@b");
    service.children.add(extension);
    group.children.clear();
    group.children.add(service);
    return extension;
  }

  private String valueOf(ValueType type) {
    return pick(
        fitting.computeIfAbsent(
            type,
            it ->
                values.stream()
                    .filter(value -> it.check("", value, Position.NOWHERE).isEmpty())
                    .toList()));
  }

  private Node leaf(String namespace, String name) {
    Node node = new Node(namespace, name);
    node.text = random.nextBoolean() ? "" : pick(values);
    return node;
  }

  private void insert(List<Node> children, Node child) {
    children.add(random.nextInt(children.size() + 1), child);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
