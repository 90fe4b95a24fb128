package org.mcfleet.planner.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.InputFile;

/** All that an input holds, in a fixed order: a file's bytes, or a folder's names and bytes. */
final class InputBytes {
  private final byte[] buffer = new byte[1 << 16];
  private final Consumer<ByteBuffer> taker;

  private InputBytes(Consumer<ByteBuffer> taker) {
    this.taker = taker;
  }

  static void read(InputFile input, Consumer<ByteBuffer> taker) {
    try {
      if (Files.isDirectory(input.path())) {
        new InputBytes(taker).folder(input.path(), new HashSet<>());
      } else {
        new InputBytes(taker).file(input.path());
      }
    } catch (IOException e) {
      throw FileProblem.cannotRead(input.name(), e);
    } catch (UncheckedIOException e) {
      throw FileProblem.cannotRead(input.name(), requireNonNull(e.getCause()));
    }
  }

  /** Follows links as the reader does, unless one leads back to a folder that is open. */
  private void folder(Path folder, Set<Path> open) throws IOException {
    Path real = folder.toRealPath();
    if (!open.add(real)) {
      return;
    }
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder)) {
      children = listing.sorted().toList();
    }
    for (Path child : children) {
      text(child.getFileName() + "/");
      if (Files.isDirectory(child)) {
        folder(child, open);
      } else if (Files.isRegularFile(child) && Files.isReadable(child)) {
        text(Files.size(child) + "/");
        file(child);
      }
      text("\0");
    }
    open.remove(real);
  }

  private void file(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        taker.accept(ByteBuffer.wrap(buffer, 0, count));
      }
    }
  }

  private void text(String text) {
    taker.accept(UTF_8.encode(text));
  }
}
