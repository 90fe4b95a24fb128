package org.mcfleet.store.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.database.Sql;

/**
 * Finds how else the store spells a user's or a group's URI. Keys and paths hold a URI as it was
 * given, and all the spellings of one host lie close together in their index.
 */
public final class StoredSpellings {
  private StoredSpellings() {}

  /** What is found at the first other spelling of a path that has anything. */
  public static <T> Optional<T> ofPath(
      Sql sql, DocumentPath path, Function<DocumentPath, Optional<T>> find) {
    return others(sql, "mcfleet_documents", "path", path.text(), '/').stream()
        .flatMap(text -> DocumentPath.parse(text).stream())
        .filter(path::isSameAs)
        .flatMap(other -> find.apply(other).stream())
        .findFirst();
  }

  /** The same for a subject. */
  public static <T> Optional<T> ofSubject(
      Sql sql, Subject subject, Function<Subject, Optional<T>> find) {
    if (subject instanceof Subject.ForDevices) {
      return Optional.empty();
    }
    String key = SubjectKey.of(subject);
    String folded = SubjectKey.respelt(key, Uris::folded);
    return others(sql, "mcfleet_entries", "subject", key, ' ').stream()
        .filter(other -> SubjectKey.respelt(other, Uris::folded).equals(folded))
        .flatMap(other -> find.apply(SubjectKey.parse(other)).stream())
        .findFirst();
  }

  /** The other spellings that a user or a group has had, in any run that the history holds. */
  static Set<String> ofUri(Sql sql, String uri) {
    Set<String> found = new TreeSet<>();
    UnaryOperator<String> noting =
        other -> {
          found.add(other);
          return other;
        };
    for (Subject subject :
        List.of(
            new Subject.Profile(uri, 0),
            new Subject.Group(uri),
            Subject.Row.ofUser(uri),
            Subject.Row.ofGroup(uri))) {
      others(sql, "mcfleet_entries", "subject", SubjectKey.of(subject), ' ')
          .forEach(key -> SubjectKey.respelt(key, noting));
    }
    String inDirectory = DocumentPath.inDirectory(DocumentKind.UE_CONFIG, uri, "any").text();
    for (String path : others(sql, "mcfleet_documents", "path", inDirectory, '/')) {
      DocumentPath.parse(path).flatMap(DocumentPath::owner).ifPresent(found::add);
    }
    found.removeIf(other -> !Uris.same(uri, other));
    return found;
  }

  /** The text with its URI in each other case that some row, of any run, may have. */
  private static List<String> others(
      Sql sql, String table, String column, String text, char separator) {
    int at = text.indexOf('@', 1);
    int start = text.lastIndexOf(separator, at) + 1;
    int colon = text.indexOf(':', start);
    if (at < 0 || colon <= start || colon > at) {
      return List.of();
    }
    int end = (text + separator).indexOf(separator, at);
    String host = text.substring(at, end);
    String next =
        "SELECT %1$s FROM %2$s WHERE %1$s >= ? AND %1$s < ? ORDER BY %1$s FETCH FIRST ROW ONLY"
            .formatted(column, table);
    List<String> found = new ArrayList<>();
    for (String scheme : usualCases(text.substring(start, colon))) {
      String head = text.substring(0, start) + scheme + text.substring(colon, at);
      String until = Sql.after(head + host.toLowerCase(Locale.ROOT));
      // One step a spelling, however many rows have it.
      Optional<String> row = sql.first(next, Sql.TEXT, head + host.toUpperCase(Locale.ROOT), until);
      while (row.isPresent()) {
        String spelt = row.get().substring(0, (row.get() + separator).indexOf(separator, at));
        boolean isLast = spelt.length() == row.get().length();
        if (spelt.equalsIgnoreCase(head + host)) {
          found.add(0, spelt + text.substring(end));
        }
        String after = isLast ? spelt + ' ' : spelt + (char) (separator + 1);
        row = sql.first(next, Sql.TEXT, after, until);
      }
    }
    return found.stream().filter(other -> !other.equals(text)).distinct().toList();
  }

  private static Set<String> usualCases(String scheme) {
    String upper = scheme.toUpperCase(Locale.ROOT);
    String lower = scheme.toLowerCase(Locale.ROOT);
    return new LinkedHashSet<>(List.of(scheme, upper, upper.charAt(0) + lower.substring(1), lower));
  }
}
