package org.mcfleet.readers.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.internal.Source;
import org.mcfleet.model.internal.Source.Database;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.readers.settings.Setting.Text;

/** Reads {@code sources}. No message quotes a value, since it may be a misplaced password. */
final class SourceSettings {
  static final String KEY = "sources";

  private static final String PASSWORD_ENV = "password-env";
  private static final List<String> KEYS = List.of("url", "query", "user", PASSWORD_ENV, "driver");
  private static final Pattern VARIABLE = Pattern.compile("[A-Za-z_]\\w*");

  /** As a parameter, before a host, or as Oracle's user/password@host. */
  private static final Pattern PASSWORD =
      Pattern.compile(
          "(?i)(?:password\\d?|passwd|pwd|secret|token)\\s*=|//[^/?;@]*:[^/?;]*@|:(?:thin|oci8?):[^@]*/[^@]*@");

  private final SettingsErrors errors;

  SourceSettings(SettingsErrors errors) {
    this.errors = errors;
  }

  /** The sound ones. A driver's jar is as it was typed. */
  List<Source> in(Section root) {
    List<Source> sources = new ArrayList<>();
    section(root.get(KEY), root)
        .entries()
        .forEach(
            (name, setting) -> {
              Section source = section(setting, root);
              errors.allowOnly(source, KEYS);
              Database database = database(source);
              String query = required(source, "query");
              if (database != null && query != null) {
                sources.add(new Source(name, database, query));
              }
            });
    return sources;
  }

  private Section section(@Nullable Setting setting, Section root) {
    if (setting instanceof Text && !setting.isBlank()) {
      errors.invalid(
          setting,
          "Found one value where keys with values are expected.",
          "Give each source a name, and under that its url and query.");
      return Section.empty(setting.place());
    }
    return setting == null ? Section.empty(root.place()) : errors.section(setting);
  }

  private @Nullable Database database(Section source) {
    String url = required(source, "url");
    String variable = optional(source, PASSWORD_ENV);
    String driver = optional(source, "driver");
    if (variable != null && !VARIABLE.matcher(variable).matches()) {
      refuse(
          source,
          PASSWORD_ENV,
          "It is not the name of an environment variable.",
          "Write the name alone, as in ASSETS_PASSWORD, and never the password.");
    }
    if (url == null) {
      return null;
    } else if (PASSWORD.matcher(url).find()) {
      refuse(
          source,
          "url",
          "It holds a password, and the store keeps the settings.",
          "Put the password in a variable that password-env names, or in .pgpass.");
    } else if (!url.startsWith("jdbc:")) {
      refuse(source, "url", "It is no JDBC URL.", "Write it as jdbc:postgresql://HOST/DATABASE.");
    } else if (driver == null
        && !url.startsWith(Database.POSTGRESQL)
        && !url.startsWith(Database.H2)) {
      refuse(
          source,
          "url",
          "It is neither PostgreSQL's nor H2's, and only their drivers are built in.",
          "Name that database's JDBC driver: \"driver: FILE.jar\".");
    }
    try {
      return new Database(
          url, optional(source, "user"), variable, driver == null ? null : Path.of(driver));
    } catch (InvalidPathException e) {
      refuse(source, "driver", "It is not a file's name.", "Name the driver's jar.");
      return null;
    }
  }

  private @Nullable String optional(Section source, String key) {
    Setting setting = source.get(key);
    String text = setting instanceof Text value ? value.text() : errors.text(setting);
    return text == null || text.isBlank() ? null : text.strip();
  }

  private @Nullable String required(Section source, String key) {
    Setting setting = source.get(key);
    if (setting == null || setting.isBlank() || (setting instanceof Text v && v.text().isBlank())) {
      errors.missing(
          source.place().child(key, source.place().position()),
          "The source has no " + key + ".",
          "Give it a url and a query.");
    }
    return optional(source, key);
  }

  private void refuse(Section source, String key, String message, String remedy) {
    errors.invalid(source.entries().getOrDefault(key, source), message, remedy);
  }
}
