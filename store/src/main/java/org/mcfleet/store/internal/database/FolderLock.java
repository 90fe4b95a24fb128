package org.mcfleet.store.internal.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.store.StoreProblem;

/**
 * The writer's lock on an H2 store. It is the operating system's lock on a file, so it ends with
 * its process. The holder's name is in a second file, because closing any handle of a locked file
 * releases a POSIX lock.
 */
final class FolderLock {
  private static final String LOCK = "lock";
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path folder;

  FolderLock(Path folder) {
    this.folder = folder;
  }

  List<Path> files() {
    return List.of(folder.resolve(LOCK), holderFile());
  }

  /** Takes the lock or fails at once, and returns what releases it. */
  Runnable take(String holder) {
    try {
      Path file = Files.createDirectories(folder).toRealPath().resolve(LOCK);
      if (!HELD_HERE.add(file)) {
        throw refusal();
      }
      try {
        return take(file, holder);
      } catch (IOException | RuntimeException e) {
        HELD_HERE.remove(file);
        throw e;
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(folder.toString(), e);
    }
  }

  private Runnable take(Path file, String holder) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        throw refusal();
      }
      Files.writeString(holderFile(), ProcessHandle.current().pid() + "\n" + holder);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
    return () -> {
      try (channel) {
        Files.deleteIfExists(holderFile());
      } catch (IOException e) {
        throw FileProblem.cannotWrite(folder.toString(), e);
      } finally {
        HELD_HERE.remove(file);
      }
    };
  }

  Failure refusal() {
    return Failure.ofSystem(
        StoreProblem.STORE_LOCKED.error(
            Position.of(folder.toString()),
            "The store is held by "
                + holder().orElse("another process, such as mcfleet serve or export")
                + ".",
            "An H2 store has one process at a time: run this again when that has ended."),
        null);
  }

  /** The last holder, unless it has died and left its name behind. */
  private Optional<String> holder() {
    try {
      String[] lines = Files.readString(holderFile()).split("\n", 2);
      return ProcessHandle.of(Long.parseLong(lines[0])).map(alive -> lines[lines.length - 1]);
    } catch (IOException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private Path holderFile() {
    return folder.resolve("lock.holder");
  }
}
