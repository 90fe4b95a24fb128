package org.mcfleet.planner.sort;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;

/** Reads the fields that a {@link Packer} wrote. */
public final class Unpacker {
  private final byte[] bytes;
  private int at;

  public Unpacker(byte[] bytes) {
    this.bytes = bytes;
  }

  boolean hasMore() {
    return at < bytes.length;
  }

  public String key() {
    int start = at;
    int end = at;
    while (bytes[end] != 0) {
      end++;
    }
    at = end + 1;
    return new String(bytes, start, end - start, UTF_8);
  }

  public int ordinal() {
    return next() << 24 | next() << 16 | next() << 8 | next();
  }

  public long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      long part = next();
      value |= (part & 0x7F) << shift;
      if (part < 0x80) {
        return value;
      }
    }
  }

  public int integer() {
    return Math.toIntExact(number());
  }

  public boolean flag() {
    return next() != 0;
  }

  public byte[] bytes() {
    int length = integer();
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  public String text() {
    int length = integer();
    at += length;
    return length == 0 ? "" : new String(bytes, at - length, length, UTF_8);
  }

  public @Nullable String optionalText() {
    return flag() ? text() : null;
  }

  public List<String> texts() {
    return list(Unpacker::text);
  }

  /** Reads a count, and then that many items. */
  public <T> List<T> list(Function<Unpacker, T> item) {
    int count = integer();
    List<T> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(item.apply(this));
    }
    return items;
  }

  public Fingerprint fingerprint() {
    return new Fingerprint(eightBytes(), eightBytes());
  }

  public Position position() {
    return new Position(text(), number());
  }

  private long eightBytes() {
    at += Long.BYTES;
    return ByteBuffer.wrap(bytes).getLong(at - Long.BYTES);
  }

  private int next() {
    return bytes[at++] & 0xFF;
  }
}
