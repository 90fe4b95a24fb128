package org.mcfleet.xcap.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What GETs would give one caller, of some documents and collections.
 *
 * @param etags of each document that exists and may be read, by the URI that gets it
 */
public record View(Map<String, String> etags, State state) {
  /** The most documents that are looked at for one view, whether or not they may be read. */
  public static final int MOST_DOCUMENTS = 1000;

  public static final View EMPTY = new View(Map.of(), State.WHOLE);

  /** What else there is to know. */
  public enum State {
    /** Nothing. */
    WHOLE,
    /** It is empty, since every path is closed to the caller. */
    FORBIDDEN,
    /** A path names a device that is blocked. */
    BLOCKED,
    /** It is empty, since the paths cover more than {@link #MOST_DOCUMENTS}. */
    TOO_LARGE
  }

  /**
   * How one document differs between two views.
   *
   * @param previous its entity tag, or null if it has appeared
   * @param current its entity tag, or null if it has gone
   */
  public record Difference(String uri, @Nullable String previous, @Nullable String current) {}

  public List<Difference> since(View earlier) {
    List<Difference> differences = new ArrayList<>();
    etags.forEach(
        (uri, etag) -> {
          if (!etag.equals(earlier.etags.get(uri))) {
            differences.add(new Difference(uri, earlier.etags.get(uri), etag));
          }
        });
    earlier.etags.forEach(
        (uri, etag) -> {
          if (!etags.containsKey(uri)) {
            differences.add(new Difference(uri, etag, null));
          }
        });
    return differences;
  }
}
