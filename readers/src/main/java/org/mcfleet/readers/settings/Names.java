package org.mcfleet.readers.settings;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.Uris;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.ServiceNames;
import org.mcfleet.readers.inventory.AddressText;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Section;

/** Reads the parts of the settings that name things: the domain, profiles and groups. */
final class Names {
  /** Stands in for a domain that is missing or wrong, so that the rest can still be checked. */
  private static final String NO_DOMAIN = "invalid";

  static final String SERVICES = "services";

  private final SettingsErrors errors;

  Names(SettingsErrors errors) {
    this.errors = errors;
  }

  Domain domain(Section root) {
    Domain domain = Domain.named(domainName(root));
    Setting admin = root.get("admin");
    String typed = errors.text(admin);
    return admin == null || typed == null
        ? domain
        : new Domain(domain.name(), uri(typed, admin, domain, "Write it as sip:admin@DOMAIN."));
  }

  private String domainName(Section root) {
    String example = "Write it as \"domain: metro.example.org\".";
    Setting setting = root.get("domain");
    if (setting == null || setting.isBlank()) {
      boolean misspelt = Spelling.nearest("domain", root.entries().keySet()).isPresent();
      if (setting != null || !misspelt) {
        errors.missing(
            setting == null
                ? root.place().child("domain", root.place().position())
                : setting.place(),
            "The settings name no domain.",
            example);
      }
      return NO_DOMAIN;
    }
    String name = errors.text(setting);
    if (name != null && !Domain.isName(name)) {
      errors.invalid(setting, Problem.quote(name) + " is not a domain name.", example);
      return NO_DOMAIN;
    }
    return name == null ? NO_DOMAIN : name.toLowerCase(Locale.ROOT);
  }

  /**
   * The sections under a key, by name. Inventories may spell a name in any case, so no two may
   * differ in case alone.
   */
  Map<String, Section> sections(Section root, String key, List<String> allowed) {
    Map<String, Section> sections = new LinkedHashMap<>();
    Map<String, Setting> seen = new HashMap<>();
    for (Map.Entry<String, Setting> entry : entries(root, key)) {
      Section section = errors.section(entry.getValue());
      errors.allowOnly(section, allowed);
      Setting first = seen.putIfAbsent(entry.getKey().toLowerCase(Locale.ROOT), section);
      if (first != null) {
        String name = "The name " + Problem.quote(entry.getKey()) + ", in whatever case,";
        errors.repeated(name, section, first, "Rename or remove one of them.");
      } else if (entry.getKey().isBlank()) {
        errors.invalid(section, "The name is empty.", "Give it one.");
      } else {
        sections.put(entry.getKey(), section);
      }
    }
    return sections;
  }

  /** A list of bare names stands for as many empty sections. */
  private List<Map.Entry<String, Setting>> entries(Section root, String key) {
    if (!(root.get(key) instanceof Items list)) {
      return List.copyOf(errors.section(root, key).entries().entrySet());
    }
    List<Map.Entry<String, Setting>> entries = new ArrayList<>();
    for (Setting item : list.items()) {
      if (item instanceof Setting.Text name) {
        entries.add(Map.entry(name.text(), Section.empty(item.place())));
      } else {
        errors.invalid(item, "A list here holds names alone.", "Remove the dash before each name.");
      }
    }
    return entries;
  }

  /** Settings that a store has kept may list a group twice, as two spellings of its URI. */
  Map<String, Settings.Group> groups(Map<String, Section> sections, Domain domain, boolean isKept) {
    Map<String, Settings.Group> groups = new LinkedHashMap<>();
    Map<String, Setting> seen = new HashMap<>();
    sections.forEach(
        (name, section) -> {
          Setting given = section.get("uri");
          Setting source = Objects.requireNonNullElse(given, section);
          String typed = Objects.requireNonNullElse(errors.text(given), name);
          String uri = uri(typed, source, domain, "Give the group a uri such as sip:NAME@DOMAIN.");
          Setting first = seen.putIfAbsent(Uris.folded(uri), source);
          if (first != null && !isKept) {
            errors.repeated("The group " + uri, source, first, "List each group once.");
          }
          String display = errors.text(section.get("name"));
          groups.put(
              name,
              new Settings.Group(
                  uri,
                  "".equals(display) ? null : display,
                  services(section.get(SERVICES)),
                  sharedWith(section.get(GroupRow.SHARED_WITH)),
                  false));
        });
    return Collections.unmodifiableMap(groups);
  }

  private @Nullable Set<String> sharedWith(@Nullable Setting setting) {
    if (setting == null) {
      return null;
    }
    List<Setting> items = setting instanceof Items list ? list.items() : List.of(setting);
    List<String> fleets = new ArrayList<>();
    for (Setting item : items) {
      String typed = Objects.requireNonNullElse(errors.text(item), "");
      Stream.of(typed.split("[,;|]", -1))
          .map(String::strip)
          .filter(not(String::isEmpty))
          .forEach(fleets::add);
    }
    if (items.isEmpty()
        || (fleets.size() > 1 && fleets.stream().anyMatch(GroupRow.NOBODY::equalsIgnoreCase))) {
      errors.invalid(
          setting,
          "It does not say which fleets the group is shared with.",
          "List the fleets, write none alone, or leave the key out for any fleet.");
    }
    return GroupRow.sharedWith(fleets);
  }

  private Set<DocumentKind.Service> services(@Nullable Setting setting) {
    Set<DocumentKind.Service> services = EnumSet.noneOf(DocumentKind.Service.class);
    if (setting == null) {
      return services;
    }
    String remedy = "List some of " + ServiceNames.ALL + ".";
    List<Setting> items = setting instanceof Items list ? list.items() : List.of(setting);
    if (items.isEmpty() || items.stream().anyMatch(Setting::isBlank)) {
      errors.invalid(setting, "A service is missing.", remedy);
    }
    for (Setting item : items) {
      String name = item.isBlank() ? null : errors.text(item);
      if (name != null && ServiceNames.ALL.contains(name.toLowerCase(Locale.ROOT))) {
        services.add(DocumentKind.Service.valueOf(name.toUpperCase(Locale.ROOT)));
      } else if (name != null) {
        errors.invalid(
            item,
            Problem.quote(name) + " is not a service.",
            Spelling.suggestion(name, ServiceNames.ALL).orElse(remedy));
      }
    }
    return services;
  }

  private String uri(String typed, Setting setting, Domain domain, String remedy) {
    Optional<String> uri = AddressText.uriOf(typed, domain);
    if (uri.isEmpty()) {
      errors.invalid(setting, Problem.quote(typed) + " cannot be made a URI.", remedy);
    }
    return uri.orElse(typed);
  }
}
