package org.mcfleet.readers.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.internal.CountOrShare;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.Source;
import org.mcfleet.readers.inventory.InventorySettings;
import org.mcfleet.readers.people.internal.GroupList;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.readers.text.Encoding;
import org.mcfleet.validator.grammar.internal.Definition;

/** Reads a fleet's settings. All that is wrong with them is one {@link Failure} of usage. */
public final class SettingsFile {
  static final String GENERATE = "generate";
  static final String RELEASE = "release";
  static final String MAX_CHANGES = "max-changes";
  static final int SIZE_LIMIT = 4 << 20;

  /** A comment, which any YAML can end with. It is part of the store's format. */
  private static final String ASKED_FOR_19 = "\n# run with --release 19\n";

  private static final List<String> KINDS =
      Stream.of(DocumentKind.values())
          .filter(kind -> Definition.of(kind).generator() != Definition.Generator.NONE)
          .map(String::valueOf)
          .toList();
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "domain",
                  "admin",
                  "defaults",
                  "profiles",
                  "groups",
                  "columns",
                  RoleSettings.ROLES,
                  RoleSettings.CONTACTS,
                  OverlaySettings.KEY,
                  SourceSettings.KEY,
                  GENERATE,
                  RELEASE,
                  MAX_CHANGES,
                  DocumentSections.NAMES_PROFILE,
                  DocumentSections.NAMESPACES),
              DocumentSections.KINDS.stream().map(String::valueOf))
          .toList();
  private static final List<String> PROFILE_KEYS =
      Stream.concat(
              InventorySettings.COLUMNS.stream(), Stream.of(DocumentSections.BY_PROFILE.toString()))
          .toList();
  private static final List<String> GROUP_KEYS =
      List.of(
          "uri",
          "name",
          Names.SERVICES,
          GroupRow.SHARED_WITH,
          DocumentSections.BY_GROUP.toString());

  private final SettingsErrors errors = new SettingsErrors();

  private final @Nullable Release asked;
  private BooleanSupplier mayHaveTable = () -> true;

  private SettingsFile(@Nullable Release asked) {
    this.asked = asked;
  }

  /** Reads a file in UTF-8 or UTF-16, with or without a byte-order mark. */
  public static Settings read(Path file) {
    return read(file, null);
  }

  /** The same, under this release if there is one. The file may name no other. */
  public static Settings read(Path file, @Nullable Release release) {
    return read(file, release, () -> false);
  }

  /**
   * The same, for settings whose profiles may name groups that only a groups table lists.
   *
   * @param mayHaveTable asked if such names are all that is wrong. If it is true, they are left for
   *     the run to check.
   */
  public static Settings read(Path file, @Nullable Release release, BooleanSupplier mayHaveTable) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw Failure.ofUsage(
          FileProblem.FILE_UNREADABLE.error(
              Position.of(name), "It is a folder.", "Name the settings file itself."));
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(SIZE_LIMIT + 1);
      if (bytes.length > SIZE_LIMIT) {
        throw Failure.ofUsage(
            SettingsProblem.SETTINGS_TOO_LARGE.error(
                Position.of(name),
                "The file is larger than the limit of " + (SIZE_LIMIT >> 20) + " MB.",
                "Check that this is the settings file."));
      }
      SettingsFile reading = new SettingsFile(release);
      reading.mayHaveTable = mayHaveTable;
      return reading.settings(name, Encoding.decode(name, bytes), true);
    } catch (IOException e) {
      throw FileProblem.cannotRead(name, e);
    }
  }

  /** Reads settings from their text, such as a {@link Settings#text()} that was kept. */
  public static Settings parse(String name, String text) {
    return parse(name, text, null);
  }

  /** The same, under this release if there is one. The text may name no other. */
  public static Settings parse(String name, String text, @Nullable Release release) {
    return new SettingsFile(release).settings(name, text, false);
  }

  /**
   * Reads settings that a store has kept. An element of a later release that is at fault is taken
   * as it was typed, as it was before such elements were checked.
   */
  public static Settings parseKept(String name, String text) {
    return parseKept(name, text, text.endsWith(ASKED_FOR_19) ? Release.R19 : null);
  }

  /** The text for a store to keep. It says so if the release came from outside the file. */
  public static String toKeep(Settings settings) {
    String text = settings.text();
    return settings.release() == Release.R19 && !namesRelease(text) ? text + ASKED_FOR_19 : text;
  }

  /** The same, under this release if there is one. */
  public static Settings parseKept(String name, String text, @Nullable Release release) {
    SettingsFile file = new SettingsFile(release);
    file.errors.excuseLaterElements();
    return file.settings(name, text, false);
  }

  private static boolean namesRelease(String text) {
    return YamlTree.parse("the settings", text, new SettingsErrors()) instanceof Section root
        && root.get(RELEASE) != null;
  }

  /** For mcfleet's own commands: the sources of settings that were read from this file. */
  public static List<Source> sourcesIn(Settings settings, Path file) {
    SettingsErrors errors = new SettingsErrors();
    Section root = errors.section(YamlTree.parse(file.toString(), settings.text(), errors));
    return new SourceSettings(errors)
        .in(root).stream().map(source -> source.besides(file)).toList();
  }

  /** Settings that a store has kept were sound in their day, and must stay usable. */
  private Settings settings(String name, String text, boolean isNew) {
    Setting tree = YamlTree.parse(name, text, errors);
    Section root = errors.section(tree);
    if (root != tree) {
      errors.failIfAny(); // Another kind of file: there is no more to say of it.
    }
    errors.allowOnly(root, KEYS);
    if (isNew) {
      Placeholders.check(root, errors);
    }
    Names names = new Names(errors);
    Domain domain = names.domain(root);
    Map<String, Section> profiles = names.sections(root, "profiles", PROFILE_KEYS);
    Map<String, Section> groupSections = names.sections(root, "groups", GROUP_KEYS);
    Map<String, Settings.Group> groups =
        names.groups(groupSections, domain, errors.excusesLaterElements());
    Map<String, Section> groupsByUri = new LinkedHashMap<>();
    groups.forEach((group, listed) -> groupsByUri.put(listed.uri(), groupSections.get(group)));
    Setting asking = root.get(GENERATE);
    Set<DocumentKind> generate = asking == null ? Settings.of(domain).generate() : generate(asking);
    Release release = release(root.get(RELEASE));
    CellSettings cells = new CellSettings(errors);
    Settings settings =
        new Settings(
            text,
            domain,
            cells.ofDefaults(errors.section(root, "defaults")),
            cells.ofProfiles(profiles),
            root.get("groups") == null ? null : groups,
            cells.ofColumns(errors.section(root, "columns")),
            generate,
            new DocumentSections(root, generate, release, errors)
                .bind(
                    profiles, groupsByUri, groups.values(), new RoleSettings(root, domain, errors)),
            release,
            new OverlaySettings(errors).read(root),
            maxChanges(root.get(MAX_CHANGES)));
    new SourceSettings(errors).in(root);
    List<Problem> inCells = InventorySettings.errorsIn(settings);
    if (errors.count() > 0 || !GroupList.mayMend(inCells) || !mayHaveTable.getAsBoolean()) {
      inCells.forEach(errors::add);
    }
    errors.failIfAny();
    return settings;
  }

  private Release release(@Nullable Setting setting) {
    String number = errors.text(setting);
    Release named = number == null ? null : Release.numbered(number).orElse(null);
    if (setting != null && number != null && named == null) {
      errors.invalid(
          setting,
          Problem.quote(number) + " is not a release that mcfleet knows.",
          "Write 13 or 19.");
    } else if (setting != null && named != null && asked != null && named != asked) {
      errors.invalid(
          setting,
          "It is " + named + ", and --release says " + asked + ".",
          "Leave --release out.");
    }
    return named != null ? named : Objects.requireNonNullElse(asked, Release.R13);
  }

  private @Nullable CountOrShare maxChanges(@Nullable Setting setting) {
    String text = errors.text(setting);
    CountOrShare limit = text == null ? null : CountOrShare.parse(text).orElse(null);
    if (setting != null && text != null && limit == null) {
      errors.invalid(
          setting,
          Problem.quote(text) + CountOrShare.NEITHER + ".",
          "For no limit, leave the key out.");
    }
    return limit;
  }

  private Set<DocumentKind> generate(Setting setting) {
    List<Setting> items = setting instanceof Items list ? list.items() : List.of(setting);
    if (items.isEmpty() || items.stream().anyMatch(Setting::isBlank)) {
      errors.invalid(
          setting, "A kind is missing.", "List some of " + String.join(", ", KINDS) + ".");
    }
    Set<DocumentKind> kinds = EnumSet.noneOf(DocumentKind.class);
    for (Setting item : items) {
      String label = item.isBlank() ? null : errors.text(item);
      if (label != null && KINDS.contains(label)) {
        kinds.add(DocumentKind.named(label).orElseThrow());
      } else if (label != null) {
        errors.invalid(
            item,
            Problem.quote(label) + " is not a kind that can be generated.",
            Spelling.suggestion(label, KINDS)
                .orElse("List some of [" + String.join(", ", KINDS) + "]."));
      }
    }
    return Collections.unmodifiableSet(kinds);
  }
}
