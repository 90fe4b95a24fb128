package org.mcfleet.readers.settings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;
import org.mcfleet.readers.settings.Keys.Gathered;
import org.mcfleet.readers.settings.Setting.Place;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.readers.settings.Setting.Text;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Child;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.validator.grammar.internal.Shape;

/** Makes one kind's elements from its settings by walking its grammar, which gives their order. */
final class Binder {
  /** In a path, it stands for the slash after an element of a later release. */
  private static final String BELOW_LATER = "/+";

  private final Grammar grammar;
  private final Shape shape;
  private final Keys keys;
  private final Values values;
  private final SettingsErrors errors;
  private final CountRules counts;
  private final boolean complete;

  // Thousands of groups may each change one value, and share the rest.
  private final Map<XmlElement, XmlElement> shared = new HashMap<>();

  // By path. What a group does not mention has the same layers as in the group before it.
  private final Map<String, Bound> lastBound = new HashMap<>();

  private record Bound(Layers layers, XmlElement element) {}

  /** If the result is to be {@code complete}, whatever the grammar requires must be there. */
  Binder(Grammar grammar, boolean complete, Keys keys, SettingsErrors errors) {
    this.grammar = grammar;
    this.shape = requireNonNull(Definition.of(grammar.kind()).shape());
    this.keys = keys;
    this.values = new Values(grammar.kind().scope() == DocumentKind.Scope.USER, errors);
    this.errors = errors;
    this.counts = new CountRules(errors);
    this.complete = complete;
  }

  /** The root element that these sections give, the weakest first. The last is the user's. */
  XmlElement root(List<Section> sections) {
    Place place = sections.get(sections.size() - 1).place();
    Layers layers = new Layers(sections.stream().map(this::wrapped).toList(), place);
    return element(keys.of(grammar.root()), grammar.root(), layers, "");
  }

  /** The section as the root element's content. */
  private Setting wrapped(Section section) {
    return shape.wrapper().isEmpty() || section.get(shape.wrapper()) != null
        ? section
        : new Section(section.place(), Map.of(shape.wrapper(), section));
  }

  private XmlElement elementOrLast(Key key, Element declared, Layers layers, String path) {
    Bound last = lastBound.get(path);
    if (last == null || !last.layers().haveSameSettings(layers)) {
      last = new Bound(layers, element(key, declared, layers, path));
      lastBound.put(path, last);
    }
    return last.element();
  }

  private XmlElement element(Key key, @Nullable Element declared, Layers layers, String path) {
    int before = errors.count();
    XmlElement element = bind(key, declared, layers, path);
    if (errors.count() > before
        && errors.excusesLaterElements()
        && isLater(declared)
        && !path.contains(BELOW_LATER)) {
      errors.keepFirst(before);
      lastBound.clear();
      return bind(key, null, layers, path);
    }
    return element;
  }

  private static boolean isLater(@Nullable Element declared) {
    return declared != null && declared.has(Trait.LATER_RELEASE);
  }

  private XmlElement bind(Key key, @Nullable Element declared, Layers layers, String path) {
    Gathered said = keys.gather(declared, layers);
    List<XmlAttribute> attributes = attributes(declared, said, layers, path);
    String text = text(declared, layers.child(Key.TEXT.name(), said.take(Key.TEXT)));
    List<XmlElement> children =
        declared == null ? extensions(said, layers) : children(declared, said, layers, path);
    if (declared != null) {
      children = counts.checked(declared, children, layers, complete);
    }
    if (!text.isEmpty() && !children.isEmpty()) {
      invalid(layers, "It has both text and elements.", "Keep one or the other.");
      text = "";
    }
    var element =
        new XmlElement(key.namespace(), key.prefix(), key.name(), attributes, text, children);
    return shared.computeIfAbsent(element, first -> first);
  }

  private String text(@Nullable Element declared, Layers layers) {
    boolean absent = layers.settings().isEmpty();
    Setting text = absent ? new Text(layers.place(), "", false) : layers.top();
    if (declared == null || declared.value() == null) {
      return values.checked(null, "", text);
    }
    if (absent && !complete) {
      return "";
    }
    return isLater(declared)
        ? values.checkedLater(declared.value(), declared.name(), text)
        : values.checked(declared.value(), declared.name(), text);
  }

  private List<XmlAttribute> attributes(
      @Nullable Element declared, Gathered said, Layers parent, String path) {
    Map<Key, @Nullable Attribute> all = new LinkedHashMap<>();
    if (declared != null) {
      declared.attributes().forEach(attribute -> all.put(Key.of(attribute), attribute));
    }
    for (Key key : said.settings().keySet()) {
      if (key.role() == Key.Role.ATTRIBUTE) {
        all.putIfAbsent(key, key.equals(Key.of(Attribute.LANGUAGE)) ? Attribute.LANGUAGE : null);
      }
    }
    List<XmlAttribute> attributes = new ArrayList<>();
    all.forEach(
        (key, attribute) -> {
          Layers layers = parent.child(key.name(), said.take(key));
          if (key.namespace().isEmpty() && isFilled(layers, path + "/" + key.name())) {
            return;
          }
          if (!layers.settings().isEmpty() && !(layers.top() instanceof Setting.Omitted)) {
            String value =
                values.checked(
                    attribute == null ? null : attribute.type(), key.name(), layers.top());
            attributes.add(new XmlAttribute(key.namespace(), key.prefix(), key.name(), value));
          } else if (attribute != null && attribute.required() && expects(key, said)) {
            missing(layers, attribute.type().expected());
          }
        });
    return attributes;
  }

  private List<XmlElement> children(Element parent, Gathered said, Layers layers, String path) {
    // Declared children are taken first, so that the wildcard gets what is left.
    Map<String, List<XmlElement>> byName = new HashMap<>();
    List<Child> places = placesIn(parent);
    for (Child child : places) {
      List<Setting> settings = said.take(keys.of(child.element()));
      if (child.required() || !settings.isEmpty()) {
        Layers own = layers.child(child.name(), settings);
        String at = path + (isLater(parent) ? BELOW_LATER : "/") + child.name();
        byName.put(child.name(), isFilled(own, at) ? List.of() : occurrences(child, own, said, at));
      }
    }
    List<XmlElement> children = new ArrayList<>();
    List<String> chosen = new ArrayList<>();
    boolean hasChoice = false;
    for (Child child : places) {
      List<XmlElement> own =
          child.element().isWildcard()
              ? extensions(said, layers)
              : byName.getOrDefault(child.name(), List.of());
      if (child.element().isWildcard() && !child.repeats() && own.size() > 1) {
        invalid(layers, "It takes only one extension.", "Keep one.");
      }
      if (!own.isEmpty()) {
        chosen.add(own.get(0).name());
        hasChoice |= child.exclusive();
      }
      children.addAll(own);
    }
    if (hasChoice && chosen.size() > 1) {
      invalid(
          layers,
          "It takes only one of " + String.join(" and ", chosen) + ".",
          "Remove one, or set it to ~ if it is inherited.");
    }
    return children;
  }

  /** The children that are written in the grammar's order. One with two places takes the last. */
  private static List<Child> placesIn(Element parent) {
    Map<String, Child> byName = new LinkedHashMap<>();
    for (Child child : parent.particles()) {
      if (!Keys.isLoose(child)) {
        byName.remove(child.name());
        byName.put(child.name(), child);
      }
    }
    return List.copyOf(byName.values());
  }

  private List<XmlElement> occurrences(Child child, Layers layers, Gathered siblings, String path) {
    Key key = keys.of(child.element());
    Element declared = child.element();
    List<XmlElement> elements = new ArrayList<>();
    for (Layers one : layers.occurrences()) {
      if (!isMarker(declared)) {
        elements.add(elementOrLast(key, declared, one, path));
      } else if (values.isPresent(one.top())) {
        elements.add(element(key, declared, new Layers(List.of(), one.place()), path));
      }
    }
    if (!child.repeats() || shape.single().contains(path)) {
      if (elements.size() > 1) {
        invalid(layers, "There can be only one " + child.name() + ".", "Remove the list.");
      } else if (!Definition.isGroupId(child.name())
          && elements.stream().anyMatch(Values::standsForEachGroup)) {
        invalid(
            layers,
            "There can be only one entry here.",
            "Use " + DocumentSettings.FIRST_GROUP + ".");
      }
    }
    boolean required =
        (child.required() && !shape.supplied().contains(path)) || shape.needed().contains(path);
    if (elements.isEmpty() && required && expects(key, siblings)) {
      reportAbsent(key, declared, layers, path);
    }
    return elements;
  }

  /** Names each value that is missing, rather than the element that would hold them. */
  private void reportAbsent(Key key, Element declared, Layers layers, String path) {
    if (!layers.settings().isEmpty()) {
      invalid(layers, "The document cannot do without it.", "Give it a value.");
    } else if (declared.value() != null) {
      missing(layers, declared.value().expected());
    } else if (declared.children().stream().anyMatch(Child::required)) {
      element(key, declared, layers, path);
    } else {
      missing(layers, "keys with values, or {}");
    }
  }

  /** The elements that stand in a wildcard. The grammar checks those that it knows. */
  private List<XmlElement> extensions(Gathered said, Layers parent) {
    List<XmlElement> elements = new ArrayList<>();
    for (Key key : List.copyOf(said.settings().keySet())) {
      Element known = grammar.global(key.namespace(), key.name()).orElse(null);
      for (Layers one : parent.child(key.name(), said.take(key)).occurrences()) {
        if (known == null || !isMarker(known)) {
          elements.add(element(key, known, one, key.name()));
        } else if (values.isPresent(one.top())) {
          elements.add(element(key, known, new Layers(List.of(), one.place()), key.name()));
        }
      }
    }
    return elements;
  }

  /** An element that is always empty says all by being there, so it is set by true or false. */
  private static boolean isMarker(Element declared) {
    return declared.value() == null
        && declared.particles().isEmpty()
        && declared.attributes().isEmpty();
  }

  private boolean isFilled(Layers layers, String path) {
    boolean filled = shape.filled().contains(path);
    if (filled && !layers.settings().isEmpty()) {
      invalid(
          layers, "mcfleet writes this itself, from the domain and the inventory.", "Remove it.");
    }
    return filled;
  }

  private boolean expects(Key key, Gathered said) {
    return complete && !said.meant().contains(key.name());
  }

  private void missing(Layers layers, String expected) {
    boolean isServer =
        layers.place().key().matches(".*GroupInfo\\.(GMS|IdMS|GroupKMS)[\\w-]*\\.uri-entry");
    errors.missing(
        layers.place(),
        "The " + grammar.kind() + " document needs it, and it has no default.",
        "Set it to "
            + expected
            + (isServer ? ", or give App-Server-Info under ue-init-config." : "."));
  }

  private void invalid(Layers layers, String message, String remedy) {
    errors.add(SettingsProblem.SETTING_INVALID, layers.place(), message, remedy);
  }
}
