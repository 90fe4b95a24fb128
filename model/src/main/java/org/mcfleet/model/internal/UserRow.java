package org.mcfleet.model.internal;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.RowCells;

/**
 * A row of the users table, as the store keeps it. A text is empty where none was given.
 *
 * @param groups the URIs in its own cell, without the role's or the devices'
 * @param contacts users' URIs, and the names of lists in the settings
 * @param enabled null if the row does not say
 * @param services empty if the user has all that are generated
 */
public record UserRow(
    String uri,
    String name,
    String role,
    List<String> groups,
    String emergencyGroup,
    List<String> contacts,
    @Nullable Boolean enabled,
    List<String> functionalAliases,
    Set<Service> services) {
  public static final String USER = "user";
  public static final String NAME = "name";
  public static final String ROLE = "role";
  public static final String GROUPS = "groups";
  public static final String EMERGENCY_GROUP = "emergency_group";
  public static final String CONTACTS = "contacts";
  public static final String ENABLED = "enabled";
  public static final String FUNCTIONAL_ALIASES = "functional_aliases";
  public static final String SERVICES = "services";

  /** Reads an entry's groups and cells. */
  public static UserRow of(String uri, List<String> groups, RowCells cells) {
    String enabled = text(cells, ENABLED);
    return new UserRow(
        uri,
        text(cells, NAME),
        text(cells, ROLE),
        groups,
        text(cells, EMERGENCY_GROUP),
        cells.list(CONTACTS),
        enabled.isEmpty() ? null : Boolean.valueOf(enabled),
        cells.list(FUNCTIONAL_ALIASES),
        ServiceNames.of(cells.list(SERVICES)));
  }

  /** Whether a contact is a list in the settings. Every URI has a colon, and no list's name has. */
  public static boolean isList(String contact) {
    return contact.indexOf(':') < 0;
  }

  private static String text(RowCells cells, String column) {
    return Objects.requireNonNullElse(cells.get(column), "");
  }
}
