package org.mcfleet.readers.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Position;
import org.mcfleet.readers.bytes.Packing;

/** A ZIP file whose entries are held to the inflation limit, their sizes and their checksums. */
final class Archive implements Closeable {
  private final ZipFile zip;
  private final List<ZipEntry> entries;

  Archive(InputFile file) throws IOException {
    zip = Packing.openZip(file.path());
    try {
      if (zip.size() > Limits.PARTS) {
        throw Limits.tooMany(Position.of(file.name()), Limits.PARTS, "file");
      }
      entries = zip.stream().filter(Packing::isFile).map(ZipEntry.class::cast).toList();
      double inflated = entries.stream().mapToDouble(ZipEntry::getSize).sum();
      Limits.checkInflation(file.name(), Files.size(file.path()), (long) inflated);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** The files, in the order in which they are stored. */
  List<ZipEntry> entries() {
    return entries;
  }

  @Nullable ZipEntry find(String name) {
    return entries.stream()
        .filter(entry -> entry.getName().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  InputStream open(ZipEntry entry) throws IOException {
    return Packing.open(zip, entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
