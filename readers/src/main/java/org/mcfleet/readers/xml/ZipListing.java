package org.mcfleet.readers.xml;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.bytes.Packing;

/** A ZIP's files, as they are stored. */
final class ZipListing implements Listing {
  private static final Pattern ROOT = Pattern.compile("|[A-Za-z]:");

  private final DiskFile archive;
  private final ZipFile zip;
  private final Iterator<? extends ZipEntry> entries;
  private int begun;

  ZipListing(DiskFile archive) throws IOException {
    this.archive = archive;
    this.zip = Packing.openZip(archive.path());
    this.entries = zip.entries().asIterator();
  }

  @Override
  public @Nullable SourceFile next() {
    while (entries.hasNext()) {
      ZipEntry entry = entries.next();
      begun++;
      if (Packing.isFile(entry)) {
        return entryOf(entry);
      }
    }
    return null;
  }

  @Override
  public double progress(double ofLast) {
    return Listing.share(begun, zip.size(), ofLast);
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw FileProblem.cannotRead(archive.label(), e);
    }
  }

  private Entry entryOf(ZipEntry entry) {
    List<String> segments =
        new ArrayList<>(List.of(entry.getName().replace('\\', '/').split("/", -1)));
    boolean unsafe =
        ROOT.matcher(segments.get(0)).matches()
            || segments.contains("..")
            || entry.getName().indexOf(0) >= 0;
    segments.removeIf(
        it -> it.isEmpty() || it.equals(".") || (unsafe && (it.equals("..") || it.endsWith(":"))));
    String path = segments.isEmpty() ? "unnamed" : String.join("/", segments).replace('\0', '_');
    // A ZIP within a folder stands for a folder of its name, so two of them cannot share a path.
    String name = archive.isNamed() ? path : archive.name() + "/" + path;
    return new Entry(
        zip, entry, archive.label() + "!/" + entry.getName(), SourceFile.withoutGz(name), unsafe);
  }

  private record Entry(ZipFile zip, ZipEntry entry, String label, String name, boolean unsafe)
      implements SourceFile {
    @Override
    public long size() {
      return entry.getSize();
    }

    @Override
    public InputStream open() throws IOException {
      return Packing.open(zip, entry);
    }

    @Override
    public @Nullable Problem objection() {
      if (!unsafe) {
        return null;
      }
      return SourceProblem.ZIP_ENTRY_UNSAFE.error(
          Position.of(label),
          "Its name leads outside the archive.",
          "Pack it under a relative name.");
    }
  }
}
