package org.mcfleet.writers.documents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Release;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Child;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.Rule;
import org.mcfleet.validator.grammar.Text;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.validator.grammar.ValueType;

/** Writes good settings at random by walking the grammars, with their keys in any order. */
final class RandomSettings {
  static final List<String> TEXTS = List.of("A & <b> 'c' \"d\"", "消防 إطفاء 🚒", "]]>", "no", "007");
  private static final List<String> VALUES =
      Stream.concat(
              TEXTS.stream(),
              Stream.of(
                  "0",
                  "4",
                  "10",
                  "255",
                  "65535",
                  "00101",
                  "310260",
                  "0A1B",
                  "true",
                  "false",
                  "PT30S",
                  "2027-04-01T06:00:00Z",
                  "en-GB",
                  "mcpttq",
                  "DedicatedGroup",
                  "sip:a&b@h",
                  "https://h:4430/p?q=1"))
          .toList();
  private static final Set<String> NOT_SETTABLE =
      Set.of(
          "domain",
          "XUI-URI",
          "Instance-ID-URN",
          "mcptt-UE-id",
          "MCPTTUserID",
          "MCVideoUserID",
          "MCDataUserID",
          "mcvideo-UE-id",
          "Prioritized-MCVIDEO-Group",
          "Relay-Service",
          "Relayed-MCVIDEO-Group",
          "uri",
          "mcvideo-mcvideo-id",
          "mcdata-mcdata-id");

  private final Random random;
  private Grammar grammar = Grammar.of(DocumentKind.GROUP);
  private int extensionDepth;
  private int rules;

  /** Every element and attribute that was set, and every one that could have been. */
  final Set<String> set = new TreeSet<>();

  final Set<String> settable = new TreeSet<>();

  RandomSettings(Random random) {
    this.random = random;
  }

  /** A kind's section, in YAML's flow style. */
  String section(DocumentKind kind) {
    grammar = Grammar.of(kind, Release.R19);
    return content(grammar.root());
  }

  private String content(Element element) {
    List<String> keys = new ArrayList<>();
    for (Attribute attribute : element.attributes()) {
      boolean filled =
          attribute.name().equals("user-profile-index")
              && element.name().matches("mc.*-user-profile");
      if (!filled && chooses(element, attribute.name(), attribute.required())) {
        keys.add(attribute.qualifiedName() + ": " + value(attribute.type(), attribute.name()));
      }
    }
    if (element.value() != null) {
      keys.add("'#text': " + value(element.value(), element.name()));
    }
    if (element.name().equals("anyExt")
        && element.namespace().equals(grammar.kind().namespace())
        && extensionDepth == 0
        && element.children().isEmpty()) {
      keys.addAll(extensions(element));
    }
    List<Child> choice = element.children().stream().filter(Child::exclusive).toList();
    boolean isList = element.rule() == Rule.NOT_EMPTY;
    Child chosen = choice.isEmpty() || isList ? null : pick(choice);
    Set<String> met = new HashSet<>();
    for (Child child : element.children()) {
      if (!met.add(child.name())
          || (child.name().equals("name") && element.name().startsWith("mcvideo"))) {
        continue;
      }
      if (child.exclusive() && !child.equals(chosen)) {
        keys.add(child.name() + ": ~");
      } else if (!isOnlyIn19(element, child)
          && chooses(
              element,
              child.name(),
              child.required()
                  || isList
                  || child.name().equals("Corner")
                  || child.name().equals("uri-entry")
                  || child.name().equals(Grammar.SERVICE_PARAMETERS))) {
        keys.add(child.name() + ": " + occurrences(element, child));
      }
    }
    if (element.wildcard().isPresent()
        && choice.isEmpty()
        && !element.name().endsWith("PLMN")
        && random.nextInt(4) == 0) {
      keys.add("acme:own: {'@acme:a': 1, acme:list: [%s, {}]}".formatted(quoted(pick(TEXTS))));
    }
    if (element.has(Trait.ANY_ATTRIBUTE) && random.nextInt(4) == 0) {
      keys.add("'@acme:note': " + quoted(pick(TEXTS)));
    }
    Collections.shuffle(keys, random);
    return "{" + String.join(", ", keys) + "}";
  }

  /** What Release 13's schemas have no wildcard for. */
  private boolean isOnlyIn19(Element parent, Child child) {
    return child.element().has(Trait.LATER_RELEASE)
        && (parent.name().endsWith("PLMN") || child.name().equals("default-pqi"))
        && !parent.has(Trait.LATER_RELEASE);
  }

  /** A few of the standard's own extensions. */
  private List<String> extensions(Element anyExt) {
    List<Element> globals =
        grammar.globals().stream()
            .skip(1)
            .filter(
                it ->
                    it.namespace().equals(anyExt.namespace())
                        && it.rule() != Rule.WITHDRAWN
                        && !it.name().equals("anyExt"))
            .toList();
    Map<String, String> keys = new TreeMap<>();
    extensionDepth++;
    for (int i = 0; i < 2 && !globals.isEmpty() && random.nextInt(3) == 0; i++) {
      Element global = pick(globals);
      if (!keys.containsKey(global.name())) {
        keys.put(global.name(), global.name() + ": " + content(global));
      }
    }
    extensionDepth--;
    return List.copyOf(keys.values());
  }

  private String occurrences(Element parent, Child child) {
    if (child.name().equals("Corner") || parent.rule() == Rule.PAIRS) {
      return "["
          + content(child.element())
          + ", "
          + content(child.element())
          + ", "
          + content(child.element())
          + "]";
    }
    boolean single =
        child.name().equals("anyExt")
            || child.name().equals("Default-user-profile")
            || parent.name().equals("list");
    return child.repeats() && !single && random.nextInt(4) == 0
        ? "[" + content(child.element()) + ", " + content(child.element()) + "]"
        : content(child.element());
  }

  private boolean chooses(Element parent, String name, boolean required) {
    if (NOT_SETTABLE.contains(name) && !(required && extensionDepth > 0)) {
      return false;
    }
    if (extensionDepth == 0) {
      settable.add(parent.name() + "/" + name);
    }
    boolean chosen = required || random.nextInt(3) > 0;
    if (chosen) {
      set.add(parent.name() + "/" + name);
    }
    return chosen;
  }

  private String value(ValueType type, String name) {
    if (type.isUnique()) {
      return "rule" + rules++;
    }
    if (name.equals("uri-entry")) {
      return random.nextBoolean() && grammar.kind().scope() == DocumentKind.Scope.USER
          ? DocumentSettings.FIRST_GROUP
          : "'tel:+112'";
    }
    return quoted(pick(VALUES.stream().filter(value -> type.accepts(Text.of(value))).toList()));
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }
}
