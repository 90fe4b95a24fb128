package org.mcfleet.model.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A query whose answer is read as a table: one of {@code sources} in the settings. */
public record Source(String name, Database database, String query) {
  /** What stands before a source's name where a file's is expected. */
  public static final String PREFIX = "sql:";

  /**
   * Where a query runs, and as whom. It holds no password.
   *
   * @param passwordVariable the environment variable that has the password
   * @param driver the jar of a driver that is not built in
   */
  public record Database(
      String url, @Nullable String user, @Nullable String passwordVariable, @Nullable Path driver) {
    public static final String POSTGRESQL = "jdbc:postgresql:";
    public static final String H2 = "jdbc:h2:";
  }

  /** The same, with its driver's name taken as relative to this file's folder. */
  public Source besides(Path settings) {
    Path driver = database.driver();
    Path jar = driver == null ? null : settings.resolveSibling(driver);
    return new Source(
        name,
        new Database(database.url(), database.user(), database.passwordVariable(), jar),
        query);
  }

  /** As the command line names it. */
  @Override
  public String toString() {
    return PREFIX + name;
  }
}
