package org.mcfleet.store.internal.database;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.store.StoreProblem;

/**
 * Which schema of a PostgreSQL database is the store. Its tables are found through the whole search
 * path, so that need not be the current schema.
 */
public final class SearchPath {
  /** The number of the schema whose tables a connection really writes. */
  public static final String STORE_SCHEMA =
      "(SELECT relnamespace FROM pg_class WHERE oid = 'mcfleet_store'::regclass)";

  /** A path that the URL gave, and where the store is or else would be created. */
  private static final String NAMED =
      """
      SELECT p.setting, n.nspname FROM pg_settings p, pg_namespace n
      WHERE p.name = 'search_path' AND p.source = 'client' AND n.oid = COALESCE(
        (SELECT relnamespace FROM pg_class WHERE oid = to_regclass('mcfleet_store')),
        (SELECT oid FROM pg_namespace WHERE nspname = current_schema()))
      """;

  private static final Pattern FIRST_OF_SEVERAL =
      Pattern.compile("\\s*(?:\"((?:[^\"]|\"\")*)\"|([^,\\s]+))\\s*,");

  private record Named(String path, String found) {}

  private SearchPath() {}

  /** The name of the schema of a store that exists. */
  static String storeSchema(Sql sql) {
    return sql.one("SELECT nspname FROM pg_namespace WHERE oid = " + STORE_SCHEMA, Sql.TEXT);
  }

  /** Fails if the URL names a schema, and the connection would fall through it to another. */
  static void check(Sql sql) {
    sql.first(NAMED, row -> new Named(row.getString(1), row.getString(2)))
        .ifPresent(named -> check(named, sql.engine().name()));
  }

  private static void check(Named named, String store) {
    Matcher first = FIRST_OF_SEVERAL.matcher(named.path());
    if (!first.lookingAt()) {
      return;
    }
    String wanted =
        first.group(1) != null
            ? first.group(1).replace("\"\"", "\"")
            : first.group(2).toLowerCase(Locale.ROOT);
    boolean namesNoStore = wanted.equals("$user") || wanted.startsWith("pg_");
    if (!namesNoStore && !wanted.equals(named.found())) {
      throw Failure.ofUsage(
          StoreProblem.STORE_LOCATION.error(
              Position.of(store),
              "Schema %s holds no store, so this URL would lead to the one in schema %s."
                  .formatted(wanted, named.found()),
              "Name one schema: currentSchema=%s for a store of its own, or currentSchema=%s."
                  .formatted(wanted, named.found())));
    }
  }
}
