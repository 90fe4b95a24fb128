package org.mcfleet.readers.bytes;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that are read, and lets a check see each new total. */
public final class CountedStream extends FilterInputStream {
  /** Refuses a stream that has grown too long, or ended too soon. */
  public interface Check {
    void after(long count, boolean ended) throws IOException;
  }

  private final Check check;
  private long count;

  public CountedStream(InputStream in) {
    this(in, (count, ended) -> {});
  }

  public CountedStream(InputStream in, Check check) {
    super(in);
    this.check = check;
  }

  public long count() {
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    count += Math.max(read, 0);
    check.after(count, read < 0);
    return read;
  }

  @Override
  public long skip(long length) throws IOException {
    return readNBytes((int) Math.min(length, 1 << 13)).length;
  }
}
