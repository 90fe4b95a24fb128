package org.mcfleet.xcap.server;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;

/** A request's If-Match and If-None-Match (RFC 9110, 13.1), each as its list of tags. */
record Conditions(List<String> match, List<String> noneMatch) {
  static Conditions of(HttpFields headers) {
    return new Conditions(
        tags(headers, HttpHeader.IF_MATCH), tags(headers, HttpHeader.IF_NONE_MATCH));
  }

  boolean areAny() {
    return !match.isEmpty() || !noneMatch.isEmpty();
  }

  /**
   * Whether If-Match holds for a document with any of these tags, or with none, for no document.
   */
  boolean matchHolds(List<String> etags) {
    return match.isEmpty() || lists(match, etags, "");
  }

  /** Whether If-None-Match holds, which compares weakly. */
  boolean noneMatchHolds(List<String> etags) {
    return !lists(noneMatch, etags, "") && !lists(noneMatch, etags, "W/");
  }

  private static boolean lists(List<String> listed, List<String> etags, String prefix) {
    return !listed.isEmpty()
        && etags.stream()
            .anyMatch(etag -> listed.contains("*") || listed.contains(prefix + '"' + etag + '"'));
  }

  // Our tags have no comma, so one that is split at its comma matches no less than it did.
  private static List<String> tags(HttpFields headers, HttpHeader name) {
    return headers.contains(name)
        ? Stream.of(String.join(",", headers.getValuesList(name)).split(",", -1))
            .map(String::strip)
            .toList()
        : List.of();
  }
}
