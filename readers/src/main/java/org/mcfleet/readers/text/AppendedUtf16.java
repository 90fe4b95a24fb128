package org.mcfleet.readers.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/**
 * Finds UTF-16 in a file that begins in another encoding, as Windows PowerShell's {@code >>} leaves
 * it. Its zero bytes are valid in any encoding, so no decoder objects.
 */
final class AppendedUtf16 {
  private static final int TELLING_PAIRS = 6;
  private static final Pattern RUN = Pattern.compile("(?:[ -~]\\x00){" + TELLING_PAIRS + "}");

  /** A line with a device's number, or a word, that ends before the first zero byte. */
  private static final Pattern NARROW_START =
      Pattern.compile("[^\\x00]*?(?:\\d{8}[^\\x00]*\\n|[A-Za-z]{4}\\r?\\n[^\\x00]{0,3}\\x00)");

  private AppendedUtf16() {}

  /** Whether a file's first line is plainly not UTF-16, whatever follows. */
  static boolean startsOtherwise(byte[] head) {
    int length = Math.min(head.length, Encoding.HEAD);
    return NARROW_START.matcher(new String(head, 0, length, ISO_8859_1)).lookingAt();
  }

  /** The same bytes, which cannot be decoded once they turn into UTF-16. */
  static InputStream refusedIn(InputStream bytes) {
    return new FilterInputStream(bytes) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = in.read(target, offset, length);
        // A string's search for one character is the quickest that Java has.
        String block = new String(target, offset, Math.max(count, 0), ISO_8859_1);
        if (block.indexOf(0) >= 0 && RUN.matcher(block).find()) {
          throw new CharacterCodingException();
        }
        return count;
      }
    };
  }

  /** The error that names the line on which UTF-16 begins, if it does. */
  static Optional<Problem> find(String name, Bytes bytes) throws IOException {
    try (InputStream in = refusedIn(bytes.open())) {
      in.transferTo(OutputStream.nullOutputStream());
      return Optional.empty();
    } catch (CharacterCodingException e) {
      return locate(name, bytes);
    }
  }

  private static Optional<Problem> locate(String name, Bytes bytes) throws IOException {
    try (Reader in = new BufferedReader(new InputStreamReader(bytes.open(), ISO_8859_1))) {
      long line = 1;
      int pairs = 0;
      boolean bigEndian = false;
      for (int previous = '\n', c; (c = in.read()) >= 0; previous = c) {
        if (c == 0 && previous >= ' ' && previous <= '~') {
          if (++pairs == TELLING_PAIRS) {
            return Optional.of(problem(new Position(name, line), bigEndian));
          }
        } else if (c == 0 || previous != 0) {
          // The zero of a line's first character comes before it, or after it.
          bigEndian = c == 0 || (bigEndian && c != '\n');
          pairs = 0;
        }
        line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      }
    }
    return Optional.empty();
  }

  private static Problem problem(Position position, boolean bigEndian) {
    return TextProblem.ENCODING_BROKEN.error(
        position,
        (bigEndian ? "UTF-16BE" : "UTF-16LE")
            + " begins on this line, and the lines above have another encoding.",
        "Give the joined files separately. In PowerShell, append with Add-Content -Encoding UTF8, not with >>.");
  }
}
