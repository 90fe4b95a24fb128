package org.mcfleet.planner.sort;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.FileProblem;

/**
 * A temporary file of pages, created on first use. It has no name once it is open, so even a killed
 * process leaves nothing behind. Thread-safe.
 */
public final class Scratch implements AutoCloseable {
  private @Nullable FileChannel channel;
  private long size;

  /** Where a page is. */
  private record Place(long position, int length) {}

  /** Keeps some pages, and returns what reads them back, any number of times. */
  public Supplier<Cursor<byte[]>> keep(List<byte[]> pages) {
    List<Place> places = pages.stream().map(this::write).toList();
    return () -> Cursor.of(places).map(this::read);
  }

  private synchronized Place write(byte[] page) {
    try {
      if (channel == null) {
        channel =
            FileChannel.open(
                Files.createTempFile("mcfleet-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      Place place = new Place(size, page.length);
      for (ByteBuffer rest = ByteBuffer.wrap(page); rest.hasRemaining(); ) {
        size += channel.write(rest, size);
      }
      return place;
    } catch (IOException e) {
      throw FileProblem.cannotWrite(folder(), e);
    }
  }

  private synchronized byte[] read(Place place) {
    byte[] page = new byte[place.length()];
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(page); rest.hasRemaining(); ) {
        if (requireNonNull(channel).read(rest, place.position() + rest.position()) < 0) {
          throw new Pages.DamagedPage();
        }
      }
      return page;
    } catch (IOException e) {
      throw FileProblem.cannotRead(folder(), e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(folder(), e);
    }
  }

  private static String folder() {
    return System.getProperty("java.io.tmpdir");
  }
}
