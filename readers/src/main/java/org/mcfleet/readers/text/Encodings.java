package org.mcfleet.readers.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/** Chooses the encoding of a text file of any size. */
public final class Encodings {
  private static final int BLOCK = 1 << 16;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private enum Sample {
    ASCII,
    UTF_8,
    OTHER
  }

  private Encodings() {}

  /**
   * What the file declares, else what the user named, else UTF-8 if its first accents are that,
   * else Windows-1252 with a warning.
   *
   * @throws Failure if it looks like another code page, or like two encodings
   */
  public static Encoding choose(
      String name, Bytes bytes, byte[] head, @Nullable Charset named, Consumer<Problem> warnings)
      throws IOException {
    Optional<Encoding> declared = Encoding.declaredBy(head);
    if (declared.isPresent()) {
      return declared.get();
    }
    Sample sample = firstBeyondAscii(bytes);
    if (named == null) {
      if (sample != Sample.OTHER) {
        return new Encoding(UTF_8, 0);
      }
      Optional<Problem> appended = AppendedUtf16.find(name, bytes);
      if (appended.isPresent()) {
        throw Failure.ofData(appended.get());
      }
      warnings.accept(WesternText.check(name, bytes));
      return new Encoding(WesternText.CHARSET, 0);
    }
    if (sample == Sample.UTF_8 && !named.equals(UTF_8)) {
      warnings.accept(
          TextProblem.ENCODING_ASSUMED.warning(
              Position.of(name),
              "It was read as " + named.name() + ", as --encoding says, but it looks like UTF-8.",
              "If names come out wrong, leave --encoding out."));
    }
    return new Encoding(named, 0);
  }

  /** Skims ASCII eight bytes at a time, and judges the first blocks that hold anything else. */
  private static Sample firstBeyondAscii(Bytes bytes) throws IOException {
    ByteBuffer block = ByteBuffer.allocate(2 * BLOCK).order(ByteOrder.nativeOrder());
    try (InputStream in = bytes.open()) {
      for (int length; (length = in.readNBytes(block.array(), 0, BLOCK)) > 0; ) {
        // After a short read, the rest of the block still holds ASCII.
        long seen = 0;
        for (int i = 0; i < BLOCK; i += Long.BYTES) {
          seen |= block.getLong(i);
        }
        if ((seen & HIGH_BITS) != 0) {
          block.limit(length + in.readNBytes(block.array(), length, BLOCK));
          CharBuffer text = CharBuffer.allocate(block.limit());
          boolean whole = in.read() < 0;
          return UTF_8.newDecoder().decode(block, text, whole).isError()
              ? Sample.OTHER
              : Sample.UTF_8;
        }
      }
    }
    return Sample.ASCII;
  }
}
