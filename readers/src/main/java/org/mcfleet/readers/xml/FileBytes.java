package org.mcfleet.readers.xml;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.FileProblem;
import org.mcfleet.readers.bytes.CountedStream;
import org.mcfleet.readers.bytes.Packing;

/** An open file, inflated if it is gzipped, whose first bytes have been read into a given array. */
final class FileBytes {
  private static final long UNKNOWN = -1;

  private final SourceFile file;
  private final CountedStream stored;
  private final InputStream rest;
  private final boolean isAllInHead;
  private int headLength;
  private @Nullable IOException damage;

  FileBytes(SourceFile file, byte[] head) throws IOException {
    this.file = file;
    this.stored = new CountedStream(file.open());
    try {
      readHead(stored, head, file instanceof DiskFile ? file.size() : UNKNOWN);
      if (isGzip(head, headLength)) {
        InputStream again = new ByteArrayInputStream(Arrays.copyOf(head, headLength));
        this.rest = Packing.gunzip(new SequenceInputStream(again, stored));
        readHead(rest, head, UNKNOWN);
      } else {
        this.rest = stored;
      }
      this.isAllInHead = headLength < head.length && damage == null;
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  /** The file from its start, inflated if it is gzipped. */
  static InputStream open(SourceFile file) throws IOException {
    PushbackInputStream in = new PushbackInputStream(file.open(), 2);
    try {
      byte[] magic = in.readNBytes(2);
      in.unread(magic);
      return isGzip(magic, magic.length) ? Packing.gunzip(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  int headLength() {
    return headLength;
  }

  boolean isAllInHead() {
    return isAllInHead;
  }

  /** What follows the head. */
  InputStream rest() {
    IOException failure = damage;
    if (failure == null) {
      return isAllInHead ? InputStream.nullInputStream() : rest;
    }
    return new InputStream() {
      @Override
      public int read() throws IOException {
        throw failure;
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        throw failure;
      }
    };
  }

  boolean isDamaged() {
    return damage != null;
  }

  boolean isInflated() {
    return rest != stored || !(file instanceof DiskFile);
  }

  double progress() {
    return Math.min(1, stored.count() / (double) Math.max(1, file.size()));
  }

  void close() {
    try {
      rest.close();
    } catch (IOException e) {
      throw FileProblem.cannotRead(file.label(), e);
    }
  }

  /**
   * Damage is put off until the head is used up, for the head may show that the file is a dump.
   * Knowing the size saves the call that would find the end.
   */
  private void readHead(InputStream in, byte[] head, long size) throws IOException {
    headLength = 0;
    try {
      for (int read = 0;
          read >= 0 && headLength < head.length && (read == 0 || headLength != size); ) {
        read = in.read(head, headLength, head.length - headLength);
        headLength += Math.max(read, 0);
      }
    } catch (EOFException | ZipException e) {
      damage = e;
    }
  }

  private static boolean isGzip(byte[] bytes, int length) {
    return length >= 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B;
  }
}
