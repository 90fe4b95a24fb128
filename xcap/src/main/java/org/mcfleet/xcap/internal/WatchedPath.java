package org.mcfleet.xcap.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.xcap.UriPaths;

/**
 * A document under the XCAP root, or with a final slash or no text at all, a collection of them.
 *
 * @param uri percent-encoded, exactly as its watcher spelt it
 */
public record WatchedPath(String uri) {
  private static final String NODE_SELECTOR = "~~";

  /** The path, unless it cannot be decoded to printable text, or selects a part of a document. */
  public static Optional<WatchedPath> parse(String uri) {
    return UriPaths.decode(uri)
        .filter(segments -> !segments.contains(NODE_SELECTOR))
        .filter(segments -> String.join("", segments).chars().noneMatch(Character::isISOControl))
        .map(segments -> new WatchedPath(uri));
  }

  public boolean isCollection() {
    return uri.isEmpty() || uri.endsWith("/");
  }

  /** Decoded, and without the empty one that a collection ends in. */
  List<String> segments() {
    List<String> all = UriPaths.decode(uri).orElseThrow();
    return isCollection() ? all.subList(0, all.size() - 1) : all;
  }

  /** What the stored paths in a collection start with. */
  String prefix() {
    return segments().stream()
        .map(segment -> segment.replace("%", "%25").replace("/", "%2F") + "/")
        .collect(Collectors.joining());
  }

  Optional<DocumentKind> kind() {
    return segments().stream().findFirst().flatMap(DocumentKind::ofApplicationId);
  }

  /** The user or the device whose directory it is, or is in. */
  Optional<String> directory() {
    List<String> segments = segments();
    return segments.size() > 2 && segments.get(1).equals("users")
        ? Optional.of(segments.get(2))
        : Optional.empty();
  }
}
