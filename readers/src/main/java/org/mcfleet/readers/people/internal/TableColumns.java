package org.mcfleet.readers.people.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.readers.settings.GroupTemplates;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.ColumnType;
import org.mcfleet.readers.table.NamedColumns;
import org.mcfleet.readers.table.Vocabulary;

/** The headers of the users table, or of the groups table. Thread-safe. */
public final class TableColumns implements Vocabulary {
  static final TableColumns USERS =
      new TableColumns(TableColumns::ofUsers, List.of(UserRow.USER), TableColumns::typeInUsers);
  static final TableColumns GROUPS =
      new TableColumns(
          TableColumns::ofGroups,
          List.of(GroupRow.GROUP, GroupRow.URI),
          TableColumns::typeInGroups);

  private final Supplier<Map<String, List<String>>> aliases;
  private final List<String> keyColumns;
  private final Function<String, ColumnType> types;

  /** Made when it is first needed, since the groups' columns come from a grammar. */
  private volatile @Nullable NamedColumns named;

  private TableColumns(
      Supplier<Map<String, List<String>>> aliases,
      List<String> keyColumns,
      Function<String, ColumnType> types) {
    this.aliases = aliases;
    this.keyColumns = keyColumns;
    this.types = types;
  }

  public static TableColumns of(Subject.Table table) {
    return table == Subject.Table.USERS ? USERS : GROUPS;
  }

  /**
   * The column that a name in {@code --column} or under {@code columns} stands for in a table, if
   * any. {@code users.name} is for that table alone.
   */
  public static @Nullable String mapped(Subject.Table table, String name) {
    String own = table + ".";
    return of(table)
        .columnOf(Cells.key(name.startsWith(own) ? name.substring(own.length()) : name));
  }

  /** Whether such a name stands for a column of either table. */
  public static boolean isMapped(String name) {
    return mapped(Subject.Table.USERS, name) != null || mapped(Subject.Table.GROUPS, name) != null;
  }

  @Override
  public @Nullable String columnOf(String key) {
    return named().columnOf(key);
  }

  @Override
  public @Nullable String meantBy(String key, Set<String> found) {
    return named().meantBy(key, found);
  }

  @Override
  public ColumnType typeOf(String column) {
    return types.apply(column);
  }

  @Override
  public List<String> keyColumns() {
    return keyColumns;
  }

  @Override
  public @Nullable String bareColumn() {
    return null;
  }

  private NamedColumns named() {
    NamedColumns known = named;
    if (known == null) {
      known = new NamedColumns(aliases.get(), keyColumns);
      named = known;
    }
    return known;
  }

  private static Map<String, List<String>> ofUsers() {
    return Map.of(
        UserRow.USER,
        List.of(
            "MCPTT ID",
            "MCPTT user",
            "MCPTT user ID",
            "MC service ID",
            "XUI-URI",
            "XUI",
            "User URI"),
        UserRow.NAME,
        List.of("Display name", "Full name", "UserAlias"),
        UserRow.ROLE,
        List.of("Role name"),
        UserRow.GROUPS,
        List.of("Group", "Talkgroups", "Talkgroup", "MCPTT groups", "MCPTT group"),
        UserRow.EMERGENCY_GROUP,
        List.of("Emergency talkgroup"),
        UserRow.CONTACTS,
        List.of("PrivateCallList"),
        UserRow.ENABLED,
        List.of(),
        UserRow.FUNCTIONAL_ALIASES,
        List.of("Functional alias", "FunctionalAliasList"),
        UserRow.SERVICES,
        List.of());
  }

  private static ColumnType typeInUsers(String column) {
    return switch (column) {
      case UserRow.NAME -> ColumnType.TEXT;
      case UserRow.ENABLED, UserRow.SERVICES -> ColumnType.VALUE;
      default -> ColumnType.IDENTITY;
    };
  }

  private static Map<String, List<String>> ofGroups() {
    Map<String, List<String>> columns = new HashMap<>();
    GroupTemplates.elements().forEach(name -> columns.put(name, List.of()));
    columns.put(GroupRow.GROUP, List.of("Talkgroup", "MCPTT group"));
    columns.put(GroupRow.NAME, List.of("Display name"));
    columns.put(GroupRow.URI, List.of("Group URI", "MCPTT-Group-ID"));
    columns.put(GroupRow.SHARED_WITH, List.of());
    columns.put(GroupRow.SERVICES, List.of());
    return columns;
  }

  private static ColumnType typeInGroups(String column) {
    return switch (column) {
      case GroupRow.NAME -> ColumnType.TEXT;
      case GroupRow.GROUP, GroupRow.URI, GroupRow.SHARED_WITH -> ColumnType.IDENTITY;
      default -> GroupTemplates.holdsText(column) ? ColumnType.TEXT : ColumnType.VALUE;
    };
  }
}
