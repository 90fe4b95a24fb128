package org.mcfleet.writers.export;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A file that takes its name, in place of any other, only once it is whole and on the disk. */
public final class StagedFile implements Closeable {
  private final Path target;
  private final Path partial;
  private final FileChannel channel;
  private final OutputStream out;

  public StagedFile(Path file) throws IOException {
    this.target = replaceable(file);
    this.partial = target.resolveSibling(StagedFolder.partialName());
    this.channel =
        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    this.out =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  // The file is replaced by renaming, which must reach through a link and never replace a device.
  private static Path replaceable(Path file) throws IOException {
    if (!Files.exists(file)) {
      return file;
    } else if (!Files.isRegularFile(file)) {
      throw new FileSystemException(
          file.toString(),
          null,
          Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
    }
    return file.toRealPath();
  }

  /** Where to write. Closing it only flushes. */
  public OutputStream out() {
    return out;
  }

  public void commit() throws IOException {
    out.flush();
    channel.force(true);
    channel.close();
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(partial);
  }
}
