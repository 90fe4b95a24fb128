package org.mcfleet.store;

import java.net.URL;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mcfleet.model.Failure;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.H2Engine;
import org.mcfleet.store.internal.database.PostgresEngine;

/** Where a store is: a folder for H2, or a {@code jdbc:postgresql:} URL. It prints no password. */
public final class StoreLocation {
  private static final Pattern URL = Pattern.compile("(?s)jdbc:.*|[A-Za-z][A-Za-z0-9+.-]+://.*");

  private final Engine engine;

  private StoreLocation(Engine engine) {
    this.engine = engine;
  }

  /** Reads what {@code --store} takes. The environment may give PostgreSQL's user and password. */
  public static StoreLocation parse(String text, Map<String, String> environment) {
    if (text.startsWith("jdbc:postgresql:")) {
      return new StoreLocation(new PostgresEngine(text, environment));
    }
    // H2 reads what follows a semicolon as settings, and has no way to escape one.
    if (text.isBlank()
        || URL.matcher(text).matches()
        || Path.of(text).toAbsolutePath().toString().contains(";")) {
      throw Failure.ofUsage(
          StoreProblem.STORE_LOCATION.error(
              "The store is neither a folder with no semicolon in its path nor a PostgreSQL URL.",
              "Give a folder, or jdbc:postgresql://HOST/DATABASE?user=NAME."));
    }
    return new StoreLocation(new H2Engine(Path.of(text)));
  }

  /** The text with the password of any URL in it hidden. */
  public static String withoutPasswords(String text) {
    return text.replaceAll("(?i)(password=)[^&\\s]+", "$1***")
        .replaceAll("(://[^/\\s:@]*:)[^/\\s]*@", "$1***@");
  }

  /** Whether it is an H2 store, which one process has to itself while it may write. */
  public boolean isEmbedded() {
    return engine instanceof H2Engine;
  }

  /** Whether there was no store here until it was opened through this location. */
  public boolean wasCreated() {
    return engine.hasCreated();
  }

  /** What an H2 store keeps in its folder, which may hold the operator's files too. */
  public List<Path> files() {
    return engine.files();
  }

  /** Whether a failure may pass by itself, as a lost connection or a restart does. */
  public static boolean isPassing(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql && PostgresEngine.isPassing(sql)) {
        return true;
      }
    }
    return false;
  }

  /** The failure to report for an exception that a user of the writer's connection met. */
  public Failure explain(SQLException cause) {
    return engine.explain(cause);
  }

  Engine engine() {
    return engine;
  }

  @Override
  public String toString() {
    return engine.name();
  }
}
