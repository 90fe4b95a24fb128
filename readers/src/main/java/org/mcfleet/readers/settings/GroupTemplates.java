package org.mcfleet.readers.settings;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.XmlElement;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.validator.grammar.Child;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.ValueType;
import org.mcfleet.validator.grammar.internal.Definition;

/**
 * Lays a row of the groups table over the settings' {@code group} section, just as a listed group's
 * own section is laid over it. Thread-safe.
 */
public final class GroupTemplates {
  private static final String FILE = "settings";
  private static final Setting.Place ROW = new Setting.Place(Position.of(FILE), "");
  private static final List<String> ACTIONS = List.of("ruleset", "rule", "actions");
  private static final int MOST_REMEMBERED = 1000;

  /** The elements that a column can set, each with the names that lead to its parent. */
  private static final Map<String, Settable> ELEMENTS = settable();

  private final Settings settings;
  private final Map<List<Object>, Outcome<XmlElement>> bound = new HashMap<>();
  private @Nullable Binding binding;

  private record Settable(List<String> parents, Element element) {}

  private record Binding(
      BiFunction<Set<Service>, Section, XmlElement> binder, SettingsErrors errors) {}

  public GroupTemplates(Settings settings) {
    this.settings = settings;
  }

  /** The names of the elements that a row can set. */
  public static List<String> elements() {
    return List.copyOf(ELEMENTS.keySet());
  }

  /** Whether such an element takes any text, and so no number or flag. */
  public static boolean holdsText(String name) {
    Settable settable = ELEMENTS.get(name);
    ValueType type = settable == null ? null : settable.element().value();
    return type != null && type.acceptsAnything();
  }

  /**
   * The template of a group with these values. A problem's field is the element's name.
   *
   * @param services empty for all that are generated
   */
  public synchronized Outcome<XmlElement> bind(Set<Service> services, Map<String, String> values) {
    if (bound.size() == MOST_REMEMBERED) {
      bound.clear();
    }
    return bound.computeIfAbsent(
        List.of(services, Map.copyOf(values)), first -> bindAnew(services, values));
  }

  private Outcome<XmlElement> bindAnew(Set<Service> services, Map<String, String> values) {
    Binding current = binding != null ? binding : start();
    XmlElement root = current.binder().apply(services, section(values, 0));
    List<Problem> problems = current.errors().drain();
    binding = current;
    return new Outcome<XmlElement>(
        Position.NOWHERE, Problem.anyError(problems) ? null : root, List.of(), problems);
  }

  private Binding start() {
    SettingsErrors errors = new SettingsErrors();
    Section root =
        settings.text().isEmpty()
            ? Section.empty(ROW)
            : errors.section(YamlTree.parse(FILE, settings.text(), errors));
    return new Binding(
        new DocumentSections(root, settings.generate(), settings.release(), errors).groupBinder(),
        errors);
  }

  /** The values that belong at this depth of the way to a rule's actions, or below it. */
  private static Section section(Map<String, String> values, int depth) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    for (Map.Entry<String, String> value : values.entrySet()) {
      Settable settable = ELEMENTS.get(value.getKey());
      int own = settable == null ? 0 : settable.parents().size();
      if (own == depth) {
        Setting.Place place = new Setting.Place(ROW.position(), value.getKey());
        entries.put(value.getKey(), new Setting.Text(place, value.getValue(), true));
      } else if (own > depth) {
        entries.computeIfAbsent(ACTIONS.get(depth), first -> section(values, depth + 1));
      }
    }
    return new Section(ROW, entries);
  }

  private static Map<String, Settable> settable() {
    Map<String, Settable> all = new LinkedHashMap<>();
    Element parent =
        child(Grammar.of(DocumentKind.GROUP).root(), Definition.of(DocumentKind.GROUP).idElement());
    addLeaves(parent, List.of(), all);
    for (String name : ACTIONS) {
      parent = child(parent, name);
    }
    addLeaves(parent, ACTIONS, all);
    all.remove("display-name");
    return all;
  }

  private static void addLeaves(Element parent, List<String> parents, Map<String, Settable> all) {
    for (Child child : parent.children()) {
      Element element = child.element();
      if (element.value() != null || element.particles().isEmpty()) {
        all.putIfAbsent(child.name(), new Settable(parents, element));
      }
    }
  }

  private static Element child(Element parent, String name) {
    return parent.child(name).orElseThrow().element();
  }
}
