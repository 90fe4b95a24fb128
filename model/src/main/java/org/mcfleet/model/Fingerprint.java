package org.mcfleet.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The first 128 bits of a SHA-256: equal fingerprints mean equal content. */
public record Fingerprint(long high, long low) {
  private static final ThreadLocal<MessageDigest> DIGEST =
      ThreadLocal.withInitial(Fingerprint::newSha256);

  private static final byte[] DIGITS = "0123456789abcdef".getBytes(ISO_8859_1);

  public static Fingerprint of(byte[] content) {
    return ofDigest(DIGEST.get().digest(content));
  }

  /** Of several texts, such that moving a character from one to the next changes it. */
  public static Fingerprint of(String... texts) {
    MessageDigest digest = DIGEST.get();
    for (String text : texts) {
      digest.update(text.getBytes(UTF_8));
      digest.update((byte) 0xFF); // Never part of UTF-8.
    }
    return ofDigest(digest.digest());
  }

  /** Of this fingerprint's content followed by more. */
  public Fingerprint and(byte[] more) {
    MessageDigest digest = DIGEST.get();
    digest.update(ByteBuffer.allocate(16).putLong(high).putLong(low).array());
    return ofDigest(digest.digest(more));
  }

  public static MessageDigest newSha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  private static Fingerprint ofDigest(byte[] digest) {
    ByteBuffer bytes = ByteBuffer.wrap(digest);
    return new Fingerprint(bytes.getLong(), bytes.getLong());
  }

  /** 32 hexadecimal digits. */
  @Override
  public String toString() {
    byte[] text = new byte[2 * DIGITS.length];
    for (int i = 0; i < DIGITS.length; i++) {
      int shift = Long.SIZE - 4 * (i + 1);
      text[i] = DIGITS[(int) (high >>> shift) & 0xF];
      text[DIGITS.length + i] = DIGITS[(int) (low >>> shift) & 0xF];
    }
    return new String(text, ISO_8859_1);
  }
}
