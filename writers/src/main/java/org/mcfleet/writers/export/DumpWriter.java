package org.mcfleet.writers.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import org.mcfleet.writers.tree.TreeWriter;

/** Writes one file that wraps many documents. */
final class DumpWriter implements Closeable {
  private static final byte[] DECLARATION = TreeWriter.DECLARATION.getBytes(UTF_8);

  private final OutputStream out;

  /** Takes over the stream. */
  DumpWriter(OutputStream out) throws IOException {
    this.out = new BufferedOutputStream(out, 1 << 20);
    this.out.write(DECLARATION);
    write("\n<documents>\n");
  }

  /** Adds a document that a {@link TreeWriter} has written. */
  void add(byte[] document) throws IOException {
    int start = DECLARATION.length + 1;
    out.write(document, start, document.length - start);
  }

  /** Adds a comment, with whatever a comment cannot hold made harmless. */
  void remark(String text) throws IOException {
    write("<!-- " + printable(text).replaceAll("-(?=-)", "- ") + " -->\n");
  }

  /** Keeps any bytes so that they are not taken for a document: as text, or else in Base64. */
  void addVerbatim(byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    if (Arrays.equals(text.getBytes(UTF_8), bytes) && printable(text).equals(text)) {
      write("<text><![CDATA[" + text.replace("]]>", "]]]]><![CDATA[>") + "]]></text>\n");
    } else {
      write("<base64>" + Base64.getMimeEncoder().encodeToString(bytes) + "</base64>\n");
    }
  }

  private static String printable(String text) {
    return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "?");
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    try (out) {
      write("</documents>\n");
    }
  }
}
