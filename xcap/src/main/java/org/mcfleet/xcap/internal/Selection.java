package org.mcfleet.xcap.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.Change;
import org.mcfleet.store.History;
import org.mcfleet.store.Snapshot;

/** One document's path, or with a final slash or no text at all, a collection's. */
public record Selection(String path) {
  public static Selection of(List<String> segments) {
    return new Selection(
        segments.stream()
            .map(segment -> segment.replace("%", "%25").replace("/", "%2F"))
            .collect(Collectors.joining("/")));
  }

  Cursor<Change> changes(History history, Snapshot from, Snapshot to) {
    Cursor<Change> prefixed = history.changes(from, to, path);
    if (path.isEmpty() || path.endsWith("/")) {
      return prefixed;
    }
    // A path sorts before all those that it is a prefix of.
    try (prefixed) {
      return Cursor.of(
          Stream.ofNullable(prefixed.next())
              .filter(first -> first.path().text().equals(path))
              .toList());
    }
  }
}
