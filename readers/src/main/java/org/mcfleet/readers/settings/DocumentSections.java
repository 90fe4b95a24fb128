package org.mcfleet.readers.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Release;
import org.mcfleet.model.Role;
import org.mcfleet.model.Settings;
import org.mcfleet.model.XmlElement;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.internal.Definition;

/**
 * Binds the sections that describe whole documents, and the overrides of profiles, groups and
 * roles.
 */
final class DocumentSections {
  static final String NAMESPACES = "namespaces";
  static final String NAMES_PROFILE = "default-user-profile";

  /** The kinds that have a section. */
  static final List<DocumentKind> KINDS =
      Stream.of(DocumentKind.values()).filter(kind -> Definition.of(kind).shape() != null).toList();

  /** The kind whose section a profile may override. */
  static final DocumentKind BY_PROFILE = DocumentKind.UE_INIT_CONFIG;

  /** The kind whose section a group may override. */
  static final DocumentKind BY_GROUP = DocumentKind.GROUP;

  /** The kinds whose sections a role may override. */
  static final List<DocumentKind> BY_ROLE =
      KINDS.stream().filter(kind -> kind.scope() == DocumentKind.Scope.USER).toList();

  private final Section root;
  private final Set<DocumentKind> generate;
  private final Release release;
  private final Defaults defaults;
  private final Map<String, Set<DocumentKind.Service>> services = new HashMap<>();
  private final SettingsErrors errors;
  private final Prefixes prefixes;
  private final Map<DocumentKind, XmlElement> given = new EnumMap<>(DocumentKind.class);
  private final Map<DocumentKind, XmlElement> templates = new EnumMap<>(DocumentKind.class);

  DocumentSections(
      Section root, Set<DocumentKind> generate, Release release, SettingsErrors errors) {
    this.release = release;
    this.defaults = new Defaults(root);
    this.root = root;
    this.generate = generate;
    this.errors = errors;
    this.prefixes = new Prefixes(errors.section(root, NAMESPACES), errors);
  }

  /** Takes the sections of the profiles by name, and those of the listed groups by URI. */
  DocumentSettings bind(
      Map<String, Section> profiles,
      Map<String, Section> groups,
      Collection<Settings.Group> listed,
      RoleSettings roles) {
    listed.stream()
        .filter(group -> !group.services().isEmpty())
        .forEach(group -> services.put(group.uri(), group.services()));
    Map<String, XmlElement> byProfile = bind(BY_PROFILE, profiles);
    Map<String, XmlElement> byGroup = bind(BY_GROUP, groups);
    Map<DocumentKind, Map<String, XmlElement>> byRole = new EnumMap<>(DocumentKind.class);
    for (DocumentKind kind : KINDS) {
      if (BY_ROLE.contains(kind)) {
        byRole.put(kind, bind(kind, roles.sections()));
      } else if (kind != BY_PROFILE && kind != BY_GROUP) {
        bind(kind, Map.of());
      }
    }
    return new DocumentSettings(
        Map.copyOf(given),
        Map.copyOf(templates),
        byProfile,
        byGroup,
        namesUserProfile(),
        roles.roles(byRole, this::member),
        roles.lists());
  }

  /**
   * What gives the template of a group with some services, or the usual ones, and its own section.
   */
  BiFunction<Set<DocumentKind.Service>, Section, XmlElement> groupBinder() {
    Section section = sectionOf(BY_GROUP);
    Binder binder = binder(grammarFor(BY_GROUP, section), generate.contains(BY_GROUP));
    return (own, overrides) -> {
      List<Section> layers =
          layers(BY_GROUP, own.isEmpty() ? Definition.servicesOf(generate) : own, section);
      layers.add(overrides);
      return binder.root(layers);
    };
  }

  /** A role's keys for its users' entries, which are those of a group's {@code list.entry}. */
  private Role.MemberEntry member(Section typed) {
    Section list = new Section(typed.place(), Map.of("entry", typed));
    XmlElement group =
        binder(Grammar.of(BY_GROUP, release), false)
            .root(List.of(new Section(typed.place(), Map.of("list", list))));
    XmlElement entry =
        group.find(Definition.of(BY_GROUP).idElement(), "list", "entry").orElseThrow();
    if (!entry.attributes().isEmpty()) {
      errors.invalid(
          typed, "A role sets only the elements of a member's entry.", "Remove the attribute.");
    }
    return new Role.MemberEntry(
        entry.children(),
        typed.entries().keySet().stream().map(key -> key.substring(key.indexOf(':') + 1)).toList());
  }

  /** Binds a kind's section, and returns the template of each owner that overrides it. */
  private Map<String, XmlElement> bind(DocumentKind kind, Map<String, Section> owners) {
    String key = kind.toString();
    Section typed = sectionOf(kind);
    boolean generated = generate.contains(kind);
    if (!generated
        && root.get(key) == null
        && owners.values().stream().allMatch(it -> it.get(key) == null)) {
      return Map.of();
    }
    Section section = inRelease(kind, typed);
    Grammar grammar = grammarFor(kind, section);
    Set<DocumentKind.Service> usual = Definition.servicesOf(generate);
    int before = errors.count();
    if (root.get(key) != null) {
      given.put(kind, binder(grammar, false).root(List.of(section)));
    }
    if (generated) {
      templates.put(kind, binder(grammar, true).root(layers(kind, usual, section)));
    }
    // What the section itself lacks is said once, and not again for each owner.
    Binder binder = binder(grammar, generated && errors.count() == before);
    Map<String, XmlElement> overridden = new HashMap<>();
    owners.forEach(
        (name, owner) -> {
          Set<DocumentKind.Service> own =
              kind == BY_GROUP ? services.getOrDefault(name, usual) : usual;
          if (owner.get(key) != null || !own.equals(usual)) {
            List<Section> layers = layers(kind, own, section);
            layers.add(inRelease(kind, errors.section(owner, key)));
            overridden.put(name, binder.root(layers));
          }
        });
    return generated ? Map.copyOf(overridden) : Map.of();
  }

  private Section inRelease(DocumentKind kind, Section typed) {
    return release == Release.R19 && Grammar.differsByRelease(kind)
        ? GroupServers.raised(typed)
        : typed;
  }

  private List<Section> layers(
      DocumentKind kind, Set<DocumentKind.Service> ofGroup, Section section) {
    List<Section> layers =
        new ArrayList<>(generate.contains(kind) ? defaults.of(kind, ofGroup) : List.of());
    layers.add(section);
    return layers;
  }

  /** Under Release 13, what Release 19 changed may be in either form. */
  private Grammar grammarFor(DocumentKind kind, Section section) {
    return Grammar.of(
        kind,
        Grammar.differsByRelease(kind) && GroupServers.areRaisedIn(section)
            ? Release.R19
            : release);
  }

  private Binder binder(Grammar grammar, boolean complete) {
    boolean isStrict = release == Release.R19 || grammar.kind().firstRelease() == Release.R19;
    return new Binder(grammar, complete, new Keys(grammar, isStrict, prefixes, errors), errors);
  }

  /** A section that is absent is reported at the line that asks for its kind. */
  private Section sectionOf(DocumentKind kind) {
    Setting asking = root.get(SettingsFile.GENERATE);
    return root.get(kind.toString()) == null && asking != null
        ? Section.empty(root.place().child(kind.toString(), asking.place().position()))
        : errors.section(root, kind.toString());
  }

  private boolean namesUserProfile() {
    Setting setting = root.get(NAMES_PROFILE);
    boolean names = errors.flag(setting);
    if (setting != null && names && !generate.contains(DocumentKind.UE_INIT_CONFIG)) {
      errors.invalid(
          setting,
          "It is an initial configuration that names the profile, and none is generated.",
          "Add ue-init-config to \"generate\".");
    }
    return names;
  }
}
