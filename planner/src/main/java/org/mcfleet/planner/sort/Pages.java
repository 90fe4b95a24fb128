package org.mcfleet.planner.sort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import net.jpountz.lz4.LZ4Factory;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;

/**
 * Packs a sequence of records into compressed pages. A page is its plain length, the checksum of
 * what follows, and an LZ4 block.
 */
public final class Pages {
  /** A merge holds one page of each of hundreds of sequences. */
  private static final int PLAIN_SIZE = 48 << 10;

  private static final int HEADER = 2 * Integer.BYTES;

  // Native where it can be, which is three times as fast, and otherwise plain Java.
  private static final LZ4Factory LZ4 = LZ4Factory.fastestInstance();

  private final Packer page = new Packer(PLAIN_SIZE + 1024);
  private final Consumer<byte[]> sink;
  private byte[] compressed = {};

  Pages(Consumer<byte[]> sink) {
    this.sink = sink;
  }

  /** Sorts the records in place, and returns their pages. */
  public static List<byte[]> ofSorted(List<byte[]> records) {
    RecordBuffer buffer = RecordBuffer.of(records);
    int[] order = buffer.sorted();
    List<byte[]> unsorted = List.copyOf(records);
    for (int i = 0; i < order.length; i++) {
      records.set(i, unsorted.get(order[i]));
    }
    return buffer.pages(order);
  }

  /** The page that holds just this record, of any length. */
  public static byte[] ofOne(byte[] record) {
    List<byte[]> pages = new ArrayList<>();
    Pages packing = new Pages(pages::add);
    packing.add(record, 0, record.length);
    packing.flush();
    return pages.get(0);
  }

  /** The records of some pages, in order. */
  public static Cursor<byte[]> records(Cursor<byte[]> pages) {
    return new Cursor<>() {
      private Unpacker current = new Unpacker(new byte[0]);

      @Override
      public byte @Nullable [] next() {
        if (!current.hasMore()) {
          byte[] next = pages.next();
          if (next == null) {
            return null;
          }
          current = new Unpacker(expand(next));
        }
        return current.bytes();
      }

      @Override
      public void close() {
        pages.close();
      }
    };
  }

  void add(byte[] bytes, int from, int length) {
    if (page.number(length).append(bytes, from, length).length() >= PLAIN_SIZE) {
      flush();
    }
  }

  void flush() {
    int length = page.length();
    if (length > 0) {
      int most = LZ4.fastCompressor().maxCompressedLength(length);
      compressed = compressed.length < HEADER + most ? new byte[HEADER + most + 1024] : compressed;
      int size = LZ4.fastCompressor().compress(page.drain(), 0, length, compressed, HEADER, most);
      byte[] whole = Arrays.copyOf(compressed, HEADER + size);
      ByteBuffer.wrap(whole).putInt(length).putInt(checksum(whole));
      sink.accept(whole);
    }
  }

  private static byte[] expand(byte[] page) {
    ByteBuffer header = ByteBuffer.wrap(page);
    int length = header.getInt();
    if (header.getInt() != checksum(page)) {
      throw new DamagedPage();
    }
    byte[] plain = new byte[length];
    LZ4.safeDecompressor().decompress(page, HEADER, page.length - HEADER, plain, 0);
    return plain;
  }

  private static int checksum(byte[] page) {
    CRC32C checksum = new CRC32C();
    checksum.update(page, HEADER, page.length - HEADER);
    return (int) checksum.getValue();
  }

  /** A page came back from the disk other than it was written. */
  public static final class DamagedPage extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    DamagedPage() {
      super(new IOException("staged data has been damaged on the disk"));
    }
  }
}
