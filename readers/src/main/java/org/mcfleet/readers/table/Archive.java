package org.mcfleet.readers.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  private final Map<String, ZipEntry> byKey = new HashMap<>();

  Archive(InputFile file) throws IOException {
    zip = Packing.openZip(file.path());
    try {
      if (zip.size() > Limits.PARTS) {
        throw Limits.tooMany(Position.of(file.name()), Limits.PARTS, "file");
      }
      entries = zip.stream().filter(Packing::isFile).map(ZipEntry.class::cast).toList();
      entries.forEach(entry -> byKey.putIfAbsent(key(entry.getName()), entry));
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

  /** The file at a path, whatever its case, slashes, escapes and steps such as {@code ./}. */
  @Nullable ZipEntry find(String path) {
    return byKey.get(key(path));
  }

  InputStream open(ZipEntry entry) throws IOException {
    return Packing.open(zip, entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static String key(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : unescaped(path).toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private static String unescaped(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException percentSignOfItsOwn) {
      return path;
    }
  }
}
