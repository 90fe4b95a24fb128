package org.mcfleet.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A SIP message as it was received, read with none of the product's code. */
public record SipText(List<String> lines, String body) {
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "<document sel=\"([^\"]*)\"(?: previous-etag=\"([^\"]*)\")?(?: new-etag=\"([^\"]*)\")?");

  static SipText read(InputStream in) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    for (int last = 0; last != 0x0D0A0D0A; ) {
      int b = in.read();
      if (b < 0) {
        throw new EOFException();
      }
      head.write(b);
      last = (last << 8) | b;
    }
    SipText empty = new SipText(head.toString(UTF_8).strip().lines().toList(), "");
    byte[] body = in.readNBytes(Integer.parseInt(empty.header("Content-Length")));
    return new SipText(empty.lines, new String(body, UTF_8));
  }

  public boolean isRequest() {
    return !lines.get(0).startsWith("SIP/2.0 ");
  }

  public int status() {
    return Integer.parseInt(lines.get(0).substring(8, 11));
  }

  /** The values of all lines with this name, joined by commas; or empty. */
  public String header(String name) {
    return linesOf(name)
        .map(line -> line.substring(name.length() + 1).strip())
        .collect(Collectors.joining(","));
  }

  /** Each document's {@code sel}, and its two entity tags as {@code previous>new}. */
  public Map<String, String> documents() {
    return documentsIn(body);
  }

  /** The same, of any xcap-diff document. */
  public static Map<String, String> documentsIn(String diff) {
    Map<String, String> documents = new LinkedHashMap<>();
    DOCUMENT
        .matcher(diff)
        .results()
        .forEach(
            each ->
                documents.put(
                    each.group(1), (each.group(2) + ">" + each.group(3)).replace("null", "")));
    return documents;
  }

  /** The text of an answer to this request. */
  public String answer(int status) {
    return Stream.of("Via", "From", "To", "Call-ID", "CSeq")
        .flatMap(this::linesOf)
        .collect(
            Collectors.joining(
                "\r\n", "SIP/2.0 " + status + " Answer\r\n", "\r\nContent-Length: 0\r\n\r\n"));
  }

  private Stream<String> linesOf(String name) {
    return lines.stream()
        .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1));
  }
}
