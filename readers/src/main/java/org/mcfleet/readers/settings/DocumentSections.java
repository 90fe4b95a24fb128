package org.mcfleet.readers.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.XmlElement;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.validator.grammar.internal.Definition;

/** Binds the sections that describe whole documents, and the overrides of profiles and groups. */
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

  private final Section root;
  private final Set<DocumentKind> generate;
  private final SettingsErrors errors;
  private final Prefixes prefixes;
  private final Map<DocumentKind, XmlElement> given = new EnumMap<>(DocumentKind.class);
  private final Map<DocumentKind, XmlElement> templates = new EnumMap<>(DocumentKind.class);

  /** Loaded apart, since a fleet that generates only UE configurations needs none. */
  static final class Defaults {
    static final Section ALL = load();

    private static Section load() {
      try (InputStream in = DocumentSections.class.getResourceAsStream("defaults.yaml")) {
        String text = new String(requireNonNull(in).readAllBytes(), UTF_8);
        return (Section) YamlTree.parse("(built-in defaults)", text, new SettingsErrors());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  DocumentSections(Section root, Set<DocumentKind> generate, SettingsErrors errors) {
    this.root = root;
    this.generate = generate;
    this.errors = errors;
    this.prefixes = new Prefixes(errors.section(root, NAMESPACES), errors);
  }

  /** Takes the sections of the profiles by name, and those of the listed groups by URI. */
  DocumentSettings bind(Map<String, Section> profiles, Map<String, Section> groups) {
    Map<String, XmlElement> byProfile = bind(BY_PROFILE, profiles);
    Map<String, XmlElement> byGroup = bind(BY_GROUP, groups);
    for (DocumentKind kind : KINDS) {
      if (kind != BY_PROFILE && kind != BY_GROUP) {
        bind(kind, Map.of());
      }
    }
    return new DocumentSettings(
        Map.copyOf(given), Map.copyOf(templates), byProfile, byGroup, namesUserProfile());
  }

  /** Binds a kind's section, and returns the template of each owner that overrides it. */
  private Map<String, XmlElement> bind(DocumentKind kind, Map<String, Section> owners) {
    String key = kind.toString();
    Section section = sectionOf(kind);
    List<Section> layers = new ArrayList<>(List.of(section));
    int before = errors.count();
    if (root.get(key) != null) {
      given.put(kind, new Binder(kind, false, prefixes, errors).root(layers));
    }
    boolean generated = generate.contains(kind);
    if (generated) {
      layers.add(0, errors.section(Defaults.ALL, key));
      templates.put(kind, new Binder(kind, true, prefixes, errors).root(layers));
    }
    Map<String, XmlElement> overridden = new HashMap<>();
    Binder binder = null;
    for (Map.Entry<String, Section> owner : owners.entrySet()) {
      if (owner.getValue().get(key) != null) {
        // What the section itself lacks is said once, and not again for each owner.
        boolean complete = generated && errors.count() == before;
        binder = binder == null ? new Binder(kind, complete, prefixes, errors) : binder;
        List<Section> own = new ArrayList<>(layers);
        own.add(errors.section(owner.getValue(), key));
        overridden.put(owner.getKey(), binder.root(own));
      }
    }
    return generated ? Map.copyOf(overridden) : Map.of();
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
