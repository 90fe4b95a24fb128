package org.mcfleet.store.internal.spool;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.FileProblem;
import org.mcfleet.store.Spool;

/**
 * A spool of one file a chunk, beside an H2 database. In a table it would swell the database's file
 * every night, changes or none.
 */
public final class FolderSpool implements Spool {
  private final Path folder;
  private final String prefix;

  public FolderSpool(Path folder, int run) {
    this.folder = folder;
    this.prefix = run + "-";
  }

  @Override
  public void add(int partition, long end, List<byte[]> pages) {
    try {
      Path partial = Files.createDirectories(folder).resolve("partial-" + partition);
      try (FileOutputStream file = new FileOutputStream(partial.toFile());
          DataOutputStream out = new DataOutputStream(new BufferedOutputStream(file, 1 << 16))) {
        for (byte[] page : pages) {
          out.writeInt(page.length);
          out.write(page);
        }
        out.flush();
        file.getFD().sync();
      }
      Files.move(
          partial, folder.resolve(prefix + partition + "-" + end), StandardCopyOption.ATOMIC_MOVE);
      syncFolder(folder);
    } catch (IOException e) {
      throw FileProblem.cannotWrite(folder.toString(), e);
    }
  }

  @Override
  public long end(int partition) {
    String start = prefix + partition + "-";
    return files(start).stream()
        .mapToLong(file -> Long.parseLong(file.getFileName().toString().substring(start.length())))
        .max()
        .orElse(0);
  }

  @Override
  public List<Cursor<byte[]>> chunks() {
    return files(prefix).stream().<Cursor<byte[]>>map(Pages::new).toList();
  }

  @Override
  public void clear() {
    try {
      for (Path file : files("")) {
        Files.delete(file);
      }
      Files.deleteIfExists(folder);
    } catch (IOException e) {
      throw FileProblem.cannotWrite(folder.toString(), e);
    }
  }

  /** Makes a rename outlive a power cut. Windows cannot open a folder, and has no need to. */
  public static void syncFolder(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel channel = FileChannel.open(folder)) {
        channel.force(true);
      }
    }
  }

  private List<Path> files(String start) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().startsWith(start)).toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw FileProblem.cannotRead(folder.toString(), e);
    }
  }

  private static final class Pages implements Cursor<byte[]> {
    private final Path file;
    private long position;

    Pages(Path file) {
      this.file = file;
    }

    @Override
    public byte @Nullable [] next() {
      try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
        if (position == in.length()) {
          return null;
        }
        in.seek(position);
        byte[] page = new byte[in.readInt()];
        in.readFully(page);
        position = in.getFilePointer();
        return page;
      } catch (IOException e) {
        throw FileProblem.cannotRead(file.toString(), e);
      }
    }

    @Override
    public void close() {}
  }
}
