package org.mcfleet.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.model.FileProblem;
import org.mcfleet.xcap.BearerToken;

/** Reads secrets from files and the environment. A command line would show them to every user. */
public final class Secrets {
  private Secrets() {}

  /** The text of the file if one is named, and otherwise of the variable, unless that is empty. */
  static Optional<String> text(@Nullable Path file, String variable, Console console) {
    if (file == null) {
      return Optional.ofNullable(console.environment().get(variable))
          .filter(text -> !text.isEmpty());
    }
    return Optional.of(text(file));
  }

  static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8).replaceAll("\\A\\x{FEFF}|\\R\\z", "");
    } catch (IOException e) {
      throw FileProblem.cannotRead(file.toString(), e);
    }
  }

  public static @Nullable BearerToken token(@Nullable Path file, String variable, Console console) {
    return text(file, variable, console)
        .map(text -> new BearerToken(text, file == null ? variable : file.toString()))
        .orElse(null);
  }
}
