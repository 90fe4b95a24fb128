package org.mcfleet.xcap.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the document of RFC 5874, which tells that documents have changed by their entity tags.
 */
public final class DiffBody {
  private DiffBody() {}

  /** The body of a NOTIFY. */
  public static byte[] of(String root, List<View.Difference> differences) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes, root, null, differences);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Streams any number of differences.
   *
   * @param root the URL that their URIs are relative to
   * @param run the run that they lead up to, for a comment to name
   */
  public static void write(
      OutputStream out, String root, @Nullable Integer run, Iterable<View.Difference> differences)
      throws IOException {
    ProtocolXml.write(
        out,
        "xcap-diff",
        xml -> {
          xml.attribute("xcap-root", root.endsWith("/") ? root : root + "/");
          if (run != null) {
            xml.comment("up to run " + run);
          }
          for (View.Difference difference : differences) {
            xml.empty("document");
            xml.attribute("sel", difference.uri());
            xml.attribute("previous-etag", difference.previous());
            xml.attribute("new-etag", difference.current());
          }
        });
  }
}
