package org.mcfleet.readers.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** ZIP and gzip, with the checks that the JDK leaves out. Damage is a {@link ZipException}. */
public final class Packing {
  private static final int GZIP_BUFFER = 1 << 16;

  private Packing() {}

  /** Names that are not marked as UTF-8 mostly are; Windows writes them in the DOS code page. */
  public static ZipFile openZip(Path path) throws IOException {
    try {
      return openZip(path, UTF_8);
    } catch (ZipException e) {
      return openZip(path, Charset.forName("IBM437"));
    }
  }

  // ZipFile decodes an entry's comment only when it lists the entry, and then fails unchecked.
  private static ZipFile openZip(Path path, Charset charset) throws IOException {
    ZipFile zip = new ZipFile(path.toFile(), charset);
    try {
      zip.stream().forEach(entry -> {});
      return zip;
    } catch (IllegalArgumentException e) {
      zip.close();
      throw new ZipException("an entry's name or comment cannot be decoded");
    }
  }

  /** Windows PowerShell ends a folder's name with a backslash. */
  public static boolean isFile(ZipEntry entry) {
    return !entry.isDirectory() && !entry.getName().endsWith("\\");
  }

  /** An entry's bytes, held to its size and its checksum. */
  public static InputStream open(ZipFile zip, ZipEntry entry) throws IOException {
    CRC32 sum = new CRC32();
    return new CountedStream(
        new CheckedInputStream(zip.getInputStream(entry), sum),
        (count, ended) -> {
          if (count > entry.getSize() || (ended && sum.getValue() != entry.getCrc())) {
            throw new ZipException(entry.getName() + " does not match its size and checksum");
          }
        });
  }

  /** Inflates every member of a gzip stream. */
  public static InputStream gunzip(InputStream packed) throws IOException {
    // GZIPInputStream stops quietly after one of several unless more is said to be available.
    InputStream eager =
        new FilterInputStream(packed) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(eager, GZIP_BUFFER);
  }
}
