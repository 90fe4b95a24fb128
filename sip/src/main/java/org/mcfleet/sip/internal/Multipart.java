package org.mcfleet.sip.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sip.message.Response;
import org.mcfleet.sip.internal.transport.Refusal;

/** Splits a body into its parts (RFC 2046, 5.1). A line may end in a line feed alone. */
final class Multipart {
  private static final Pattern BOUNDARY =
      Pattern.compile("(?i);\\s*boundary\\s*=\\s*(?:\"([^\"]{1,200})\"|([^;\\s\"]{1,200}))");
  private static final Pattern TYPE = Pattern.compile("(?im)^content-type[ \t]*:(.*)");
  private static final Pattern EMPTY_LINE = Pattern.compile("\n\r?\n");

  private Multipart() {}

  /**
   * Each part by its media type, in lower case. A body that is no multipart is its own one part.
   */
  static Map<String, byte[]> parts(String contentType, byte[] body) throws Refusal {
    if (!mediaType(contentType).startsWith("multipart/")) {
      return Map.of(mediaType(contentType), body);
    }
    Matcher parameter = BOUNDARY.matcher(contentType);
    if (!parameter.find()) {
      throw new Refusal(Response.BAD_REQUEST, "The Content-Type has no boundary.");
    }
    String boundary = parameter.group(parameter.group(1) == null ? 2 : 1);
    // This encoding has a character for each byte, so the parts keep theirs.
    String text = "\n" + new String(body, ISO_8859_1) + "\n";
    Matcher delimiter =
        Pattern.compile("\r?\n--" + Pattern.quote(boundary) + "(--)?[ \t]*(?=\r?\n)").matcher(text);
    Map<String, byte[]> parts = new HashMap<>();
    for (int start = -1; delimiter.find(); start = delimiter.end()) {
      if (start >= 0) {
        add(text.substring(start, delimiter.start()), parts);
      }
      if (delimiter.group(1) != null) {
        return parts;
      }
    }
    throw new Refusal(Response.BAD_REQUEST, "The body does not end with its closing boundary.");
  }

  private static void add(String part, Map<String, byte[]> parts) throws Refusal {
    Matcher gap = EMPTY_LINE.matcher(part);
    if (!gap.find()) {
      return;
    }
    Matcher type = TYPE.matcher(part).region(0, gap.start());
    byte[] content = part.substring(gap.end()).stripLeading().getBytes(ISO_8859_1);
    if (type.find() && parts.put(mediaType(type.group(1)), content) != null) {
      throw new Refusal(Response.BAD_REQUEST, "Two parts of the body have the same type.");
    }
  }

  private static String mediaType(String contentType) {
    return contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }
}
