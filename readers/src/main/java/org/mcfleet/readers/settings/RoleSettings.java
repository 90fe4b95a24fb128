package org.mcfleet.readers.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Role;
import org.mcfleet.model.Settings;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.readers.inventory.CellRules;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Section;

/** Reads {@code roles} and {@code contacts}. A table may spell the names of either in any case. */
final class RoleSettings {
  static final String ROLES = "roles";
  static final String CONTACTS = "contacts";
  static final String MEMBER = "member";

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(UserRow.GROUPS, UserRow.EMERGENCY_GROUP, UserRow.CONTACTS, MEMBER),
              DocumentSections.BY_ROLE.stream().map(String::valueOf))
          .toList();

  private final SettingsErrors errors;
  private final CellRules rules;
  private final Map<String, Section> sections;
  private final SortedMap<String, List<Settings.Value>> lists =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  RoleSettings(Section root, Domain domain, SettingsErrors errors) {
    this.errors = errors;
    this.rules = new CellRules(Settings.of(domain));
    this.sections = new Names(errors).sections(root, ROLES, KEYS);
    Map<String, Setting> typed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    errors.section(root, CONTACTS).entries().forEach((name, list) -> declare(name, list, typed));
    typed.keySet().forEach(name -> lists.put(name, List.of()));
    typed.forEach((name, list) -> lists.put(name, contacts(list, false)));
  }

  /** Each role's own section, by its name. */
  Map<String, Section> sections() {
    return sections;
  }

  /** The users of each list. */
  Map<String, List<Settings.Value>> lists() {
    return Collections.unmodifiableMap(lists);
  }

  /**
   * The roles, by name.
   *
   * @param templates for each kind of profile, those of the roles that change it
   * @param member binds a role's {@link #MEMBER}
   */
  Map<String, Role> roles(
      Map<DocumentKind, Map<String, XmlElement>> templates,
      Function<Section, Role.MemberEntry> member) {
    Map<String, Role> roles = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sections.forEach(
        (name, section) -> {
          Map<DocumentKind, XmlElement> own = new EnumMap<>(DocumentKind.class);
          templates.forEach((kind, byRole) -> own.compute(kind, (key, none) -> byRole.get(name)));
          roles.put(
              name,
              new Role(
                  name,
                  values(section.get(UserRow.GROUPS)),
                  value(section.get(UserRow.EMERGENCY_GROUP)),
                  contacts(section.get(UserRow.CONTACTS), true),
                  Collections.unmodifiableMap(own),
                  section.get(MEMBER) == null
                      ? Role.MemberEntry.NONE
                      : member.apply(errors.section(section, MEMBER))));
        });
    return Collections.unmodifiableMap(roles);
  }

  private void declare(String name, Setting list, Map<String, Setting> typed) {
    Setting first = typed.putIfAbsent(name, list);
    if (first != null) {
      String what = "The name " + Problem.quote(name) + ", in whatever case,";
      errors.repeated(what, list, first, "Rename or remove one of them.");
    } else if (name.isBlank()
        || !UserRow.isList(name)
        || name.contains("|")
        || name.contains("\n")) {
      errors.invalid(
          list,
          Problem.quote(name) + " cannot be the name of a list.",
          "Give it a name with no colon and no bar.");
    }
  }

  private List<Settings.Value> contacts(@Nullable Setting setting, boolean takesLists) {
    List<Settings.Value> contacts = new ArrayList<>();
    for (Setting item : items(setting)) {
      Settings.Value typed = value(item);
      if (typed != null && lists.containsKey(typed.text())) {
        contacts.add(typed);
        if (!takesLists) {
          errors.invalid(
              item,
              Problem.quote(typed.text()) + " is a list, and a list holds only users.",
              "Name both lists in the role, or write the user's whole URI.");
        }
      } else if (typed != null) {
        CellRules.Reading reading = rules.at(typed.position());
        String uri = reading.user(typed.text(), item.place().key());
        reading.problems().stream().filter(Problem::isError).forEach(errors::add);
        if (uri != null) {
          contacts.add(new Settings.Value(uri, typed.position()));
        }
      }
    }
    return List.copyOf(contacts);
  }

  private List<Settings.Value> values(@Nullable Setting setting) {
    return items(setting).stream().flatMap(item -> Stream.ofNullable(value(item))).toList();
  }

  private Settings.@Nullable Value value(@Nullable Setting setting) {
    String text = errors.text(setting);
    return setting == null || text == null || text.isBlank()
        ? null
        : new Settings.Value(text.strip(), setting.place().position());
  }

  private static List<Setting> items(@Nullable Setting setting) {
    if (setting instanceof Items list) {
      return list.items();
    }
    return setting == null ? List.of() : List.of(setting);
  }
}
