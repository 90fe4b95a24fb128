package org.mcfleet.readers.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/**
 * How some text is encoded.
 *
 * @param markLength the bytes of its byte-order mark, or 0
 */
public record Encoding(Charset charset, int markLength) {
  /** How many bytes it takes to tell an encoding. */
  public static final int HEAD = 4096;

  private static final int BUFFER = 1 << 13;

  /** The encoding that a byte-order mark shows, or that UTF-16's zero bytes do. */
  static Optional<Encoding> declaredBy(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
    if (start.startsWith("efbbbf")) {
      return Optional.of(new Encoding(UTF_8, 3));
    } else if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(new Encoding(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4));
    } else if (start.startsWith("fffe") || start.startsWith("feff")) {
      return Optional.of(new Encoding(start.startsWith("ff") ? UTF_16LE : UTF_16BE, 2));
    }
    // Digits, separators and line ends have a zero byte each, whatever the script between them.
    int[] zeros = new int[2];
    int length = Math.min(head.length, HEAD);
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > length / 10
        && Math.min(zeros[0], zeros[1]) * 4 < most
        && !AppendedUtf16.startsOtherwise(head)) {
      return Optional.of(new Encoding(zeros[0] == most ? UTF_16BE : UTF_16LE, 0));
    }
    return Optional.empty();
  }

  /** A file's first bytes as text, well enough to tell what it is by the ASCII in it. */
  public static String glanceAt(byte[] head) {
    return declaredBy(head).orElse(new Encoding(ISO_8859_1, 0)).textOf(head);
  }

  /** A file's first bytes as text, after the mark. What cannot be decoded is replaced. */
  public String textOf(byte[] head) {
    return new String(head, markLength, head.length - markLength, charset);
  }

  /**
   * Decodes a small file that is UTF-8 unless its first bytes show otherwise.
   *
   * @throws Failure of usage, with the line, if it cannot be decoded
   */
  public static String decode(String name, byte[] bytes) throws IOException {
    Encoding encoding = declaredBy(bytes).orElse(new Encoding(UTF_8, 0));
    ByteBuffer text = ByteBuffer.wrap(bytes).position(encoding.markLength);
    try {
      return encoding.charset.newDecoder().decode(text).toString();
    } catch (CharacterCodingException e) {
      Problem problem =
          encoding.explain(name, () -> new ByteArrayInputStream(bytes), "Save the file as UTF-8.");
      throw new Failure(Failure.Fault.USAGE, List.of(problem), e);
    }
  }

  /** The text after the mark. It throws {@link CharacterCodingException}, and replaces nothing. */
  public Reader reader(InputStream in) throws IOException {
    in.skipNBytes(markLength);
    return new InputStreamReader(isWide() ? in : AppendedUtf16.refusedIn(in), charset.newDecoder());
  }

  /** Reads the bytes again to say on which line they stop being text in this encoding. */
  public Problem explain(String name, Bytes bytes, String remedy) throws IOException {
    long line = firstBadLine(bytes);
    Optional<Problem> appended = isWide() ? Optional.empty() : AppendedUtf16.find(name, bytes);
    return appended
        .filter(problem -> problem.position().line() <= line)
        .orElse(
            TextProblem.ENCODING_BROKEN.error(
                new Position(name, line), "This line is not " + charset.name() + " text.", remedy));
  }

  private boolean isWide() {
    return charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
  }

  private long firstBadLine(Bytes bytes) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer raw = ByteBuffer.allocate(BUFFER);
    CharBuffer text = CharBuffer.allocate(2 * BUFFER);
    long line = 1;
    char previous = 0;
    try (InputStream in = bytes.open()) {
      for (int read; (read = in.read(raw.array(), raw.position(), raw.remaining())) >= 0; ) {
        CoderResult result =
            decoder.decode(raw.position(raw.position() + read).flip(), text, false);
        for (text.flip(); text.hasRemaining(); ) {
          char c = text.get();
          line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
          previous = c;
        }
        if (result.isError()) {
          break;
        }
        text.clear();
        raw.compact();
      }
    }
    return line;
  }

  @Override
  public String toString() {
    return charset.name() + (markLength > 0 ? " with a byte-order mark" : "");
  }
}
