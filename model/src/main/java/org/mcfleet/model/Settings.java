package org.mcfleet.model;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.internal.CountOrShare;

/**
 * A fleet's settings file, read and checked for shape.
 *
 * @param text the file's decoded text, from which these settings can be read again; empty when
 *     there is no file
 * @param defaults inventory cells by column name, as typed
 * @param profiles each profile's inventory cells by column name, as typed
 * @param groups the listed groups by name, or null when any group is allowed
 * @param columns for each inventory column that has one, the header that stands for it
 * @param overlays in the order in which they apply
 * @param maxChanges how many documents a run may update or delete, or null for any number
 */
public record Settings(
    String text,
    Domain domain,
    Map<String, Value> defaults,
    Map<String, Map<String, Value>> profiles,
    @Nullable Map<String, Group> groups,
    Map<String, Value> columns,
    Set<DocumentKind> generate,
    DocumentSettings documents,
    Release release,
    List<Overlay> overlays,
    @Nullable CountOrShare maxChanges) {

  /** Settings with no overlays, and no limit on changes. */
  public Settings(
      String text,
      Domain domain,
      Map<String, Value> defaults,
      Map<String, Map<String, Value>> profiles,
      @Nullable Map<String, Group> groups,
      Map<String, Value> columns,
      Set<DocumentKind> generate,
      DocumentSettings documents,
      Release release) {
    this(
        text, domain, defaults, profiles, groups, columns, generate, documents, release, List.of(),
        null);
  }

  /** Settings under Release 13. */
  public Settings(
      String text,
      Domain domain,
      Map<String, Value> defaults,
      Map<String, Map<String, Value>> profiles,
      @Nullable Map<String, Group> groups,
      Map<String, Value> columns,
      Set<DocumentKind> generate,
      DocumentSettings documents) {
    this(text, domain, defaults, profiles, groups, columns, generate, documents, Release.R13);
  }

  /** A value as typed, and where. */
  public record Value(String text, Position position) {}

  /**
   * A listed group: its absolute URI, and its display name if it has one.
   *
   * @param services those that it has; empty if it has all that are generated
   * @param sharedWith the other fleets that may put members in it, or null if any may
   * @param isRow whether a groups table lists it, and not the file
   */
  public record Group(
      String uri,
      @Nullable String name,
      Set<DocumentKind.Service> services,
      @Nullable Set<String> sharedWith,
      boolean isRow) {
    public Group {
      services = Set.copyOf(services);
    }

    public Group(String uri, @Nullable String name, Set<DocumentKind.Service> services) {
      this(uri, name, services, null, false);
    }

    public Group(String uri, @Nullable String name) {
      this(uri, name, Set.of());
    }
  }

  /** The same settings, with another list of groups. */
  public Settings withGroups(Map<String, Group> listed) {
    return new Settings(
        text,
        domain,
        defaults,
        profiles,
        listed,
        columns,
        generate,
        documents,
        release,
        overlays,
        maxChanges);
  }

  /** The display name of each listed group that has one, by URI, in the order of the URIs. */
  public Map<String, String> groupNames() {
    Map<String, String> names = new LinkedHashMap<>();
    if (groups != null) {
      groups.values().stream()
          .filter(group -> group.name() != null)
          .sorted(Comparator.comparing(Group::uri))
          .forEach(group -> names.put(group.uri(), group.name()));
    }
    return names;
  }

  /** What {@code --domain} alone gives. */
  public static Settings of(Domain domain) {
    return of(domain, Release.R13);
  }

  /** What {@code --domain} and {@code --release} give. */
  public static Settings of(Domain domain, Release release) {
    return new Settings(
        "",
        domain,
        Map.of(),
        Map.of(),
        null,
        Map.of(),
        Set.of(DocumentKind.UE_CONFIG),
        DocumentSettings.NONE,
        release);
  }
}
