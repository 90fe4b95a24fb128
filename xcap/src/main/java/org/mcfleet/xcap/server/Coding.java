package org.mcfleet.xcap.server;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.QuotedQualityCSV;

/** How a body travels. Each coding has other bytes, and so another strong tag (RFC 9110, 8.8.3). */
enum Coding {
  IDENTITY,
  GZIP;

  /** A shorter document would save a packet or two, and cost more time than finding it did. */
  static final int SHORTEST_COMPRESSED = 4 << 10;

  /** The one that a request prefers. */
  static Coding askedFor(HttpFields headers) {
    for (String name : accepted(headers)) {
      switch (name.toLowerCase(Locale.ROOT)) {
        case "gzip", "x-gzip" -> {
          return GZIP;
        }
        case "identity" -> {
          return IDENTITY;
        }
        default -> {}
      }
    }
    return IDENTITY;
  }

  /** The best first, and without those that q=0 refuses. A garbled header asks for none. */
  private static List<String> accepted(HttpFields headers) {
    try {
      QuotedQualityCSV codings = new QuotedQualityCSV();
      headers.getValuesList(HttpHeader.ACCEPT_ENCODING).forEach(codings::addValue);
      return codings.getValues();
    } catch (IllegalArgumentException garbled) {
      return List.of();
    }
  }

  /** Every tag that a client may have been given for one version of a document. */
  static List<String> etags(String etag) {
    return Stream.of(values()).map(coding -> coding.etag(etag)).toList();
  }

  String etag(String etag) {
    return this == GZIP ? etag + "-gzip" : etag;
  }

  Reply label(Reply reply) {
    return this == GZIP ? reply.with(HttpHeader.CONTENT_ENCODING, "gzip") : reply;
  }
}
