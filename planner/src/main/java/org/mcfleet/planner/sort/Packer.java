package org.mcfleet.planner.sort;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;

/** Builds a record field by field. {@link Unpacker} reads the fields back in the same order. */
public final class Packer {
  private byte[] bytes;
  private int length;

  public Packer(int expectedLength) {
    bytes = new byte[expectedLength];
  }

  /** A text with no U+0000, such that records sort by it. */
  public Packer key(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    append(utf8, 0, utf8.length);
    return put(0);
  }

  /** A number that is not negative, such that records sort by it. */
  public Packer ordinal(int value) {
    return put(value >>> 24).put(value >>> 16).put(value >>> 8).put(value);
  }

  /** A number that is not negative, in as few bytes as it needs. */
  public Packer number(long value) {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      put((int) rest | 0x80);
    }
    return put((int) rest);
  }

  // No record is read by another version than the one that wrote it.
  @SuppressWarnings("EnumOrdinal")
  public Packer constant(Enum<?> value) {
    return number(value.ordinal());
  }

  public Packer flag(boolean value) {
    return put(value ? 1 : 0);
  }

  public Packer bytes(byte[] value) {
    return number(value.length).append(value, 0, value.length);
  }

  public Packer text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  public Packer optionalText(@Nullable String value) {
    return value == null ? flag(false) : flag(true).text(value);
  }

  public Packer texts(List<String> values) {
    number(values.size());
    values.forEach(this::text);
    return this;
  }

  public Packer fingerprint(Fingerprint value) {
    room(2 * Long.BYTES);
    ByteBuffer.wrap(bytes).putLong(length, value.high()).putLong(length + Long.BYTES, value.low());
    length += 2 * Long.BYTES;
    return this;
  }

  public Packer position(Position value) {
    return text(value.file()).number(value.line());
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, length);
  }

  int length() {
    return length;
  }

  /** Starts again, and hands over the array uncopied: it is good until the next field. */
  byte[] drain() {
    length = 0;
    return bytes;
  }

  private Packer put(int value) {
    room(1);
    bytes[length++] = (byte) value;
    return this;
  }

  Packer append(byte[] more, int from, int count) {
    room(count);
    System.arraycopy(more, from, bytes, length, count);
    length += count;
    return this;
  }

  private void room(int count) {
    if (length + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + count + 64, bytes.length * 2));
    }
  }
}
