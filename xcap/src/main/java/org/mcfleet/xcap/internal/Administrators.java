package org.mcfleet.xcap.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.xcap.XcapProblem;

/** The administrators who have names, by their tokens. Immutable. */
public final class Administrators {
  public static final Administrators NONE = new Administrators();

  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]{0,63}");
  private static final Pattern TOKEN = Pattern.compile("[!-~]{16,}");

  /** By hash, so that the time that a look-up takes tells nothing of a token. */
  private final Map<Fingerprint, Caller.Administrator> byToken = new HashMap<>();

  private Administrators() {}

  /**
   * Reads lines of {@code NAME TOKEN FLEETS}. No message quotes a line, which holds a secret.
   *
   * @param taken whether a token is already someone else's
   */
  public static Administrators parse(String text, String file, Predicate<String> taken) {
    Administrators all = new Administrators();
    List<String> lines = text.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
        all.add(lines.get(i).split("\\s+", 3), new Position(file, i + 1), taken);
      }
    }
    return all;
  }

  public boolean isEmpty() {
    return byToken.isEmpty();
  }

  public Caller.@Nullable Administrator holderOf(String token) {
    return byToken.isEmpty() ? null : byToken.get(Fingerprint.of(token));
  }

  private void add(String[] fields, Position line, Predicate<String> taken) {
    if (fields.length < 3) {
      throw unusable(line, "The line lacks a name, a token or the fleets.");
    } else if (!NAME.matcher(fields[0]).matches()) {
      throw unusable(line, "The name is not up to 64 letters, digits and . _ @ + -.");
    } else if (!TOKEN.matcher(fields[1]).matches()) {
      throw unusable(line, "The token is not 16 or more characters of ASCII.");
    } else if (taken.test(fields[1]) || holderOf(fields[1]) != null) {
      throw unusable(line, "Another administrator has this token.");
    }
    List<String> fleets = Stream.of(fields[2].split(",", -1)).map(String::strip).toList();
    if (fleets.contains("") || (fleets.contains("*") && fleets.size() > 1)) {
      throw unusable(line, "The fleets are neither a list of names nor a lone *.");
    }
    Author author = new Author(fields[0], fleets.contains("*") ? null : fleets);
    byToken.put(Fingerprint.of(fields[1]), new Caller.Administrator(author));
  }

  private static Failure unusable(Position line, String message) {
    return Failure.ofUsage(
        XcapProblem.TOKEN_UNUSABLE.error(
            line, message, "Write NAME TOKEN FLEET,FLEET, with * for every fleet."));
  }
}
