package org.mcfleet.writers.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.writers.export.internal.ExportProblem;

/**
 * A folder whose files appear only when it is committed. They are written into a new, hidden
 * folder, so no symbolic link that the target holds is ever followed. Not thread-safe.
 */
final class StagedFolder implements Closeable {
  private static final String PARTIAL = ".mcfleet-partial-";
  private static final int LONGEST_NAME = 255;

  private final Path target;
  private final Path partial;
  private final Path files;
  private @Nullable Path lastFolder;
  private boolean holdsOldFiles;

  /**
   * Prepares to write a folder, which need not exist.
   *
   * @param replace whether it may hold files already
   */
  StagedFolder(Path folder, boolean replace) throws IOException {
    boolean exists = Files.exists(folder);
    if (exists && !Files.isDirectory(folder)) {
      throw inUse(folder, "It is a file, not a folder.", "Name another.");
    } else if (exists && !replace && !isEmpty(folder)) {
      throw inUse(
          folder,
          "The folder is not empty.",
          "Name a new one, or use --replace to let the result take the place of what is there.");
    }
    target = folder.toAbsolutePath();
    Path home = target;
    while (!Files.exists(home)) {
      home = requireNonNull(home.getParent());
    }
    partial = Files.createDirectory(home.resolve(partialName()));
    files = Files.createDirectory(partial.resolve("new"));
  }

  static String partialName() {
    return PARTIAL + UUID.randomUUID();
  }

  /** Why no file can have this relative name, or null if one can. */
  static @Nullable String objectionTo(String name) {
    for (String segment : name.split("/", -1)) {
      if (segment.isEmpty()
          || segment.equals(".")
          || segment.equals("..")
          || segment.contains("\0")) {
        return "Its name " + Problem.quote(name) + " leads to no file inside the folder.";
      } else if (segment.getBytes(UTF_8).length > LONGEST_NAME) {
        return Problem.quote(segment)
            + " has more than the "
            + LONGEST_NAME
            + " bytes that a file's name may have.";
      }
    }
    return null;
  }

  /** Creates a file, or returns null if the name is taken. It must be free of objections. */
  @Nullable OutputStream create(String name) throws IOException {
    Path file = resolve(name);
    if (objectionTo(name) != null || !file.normalize().startsWith(files.normalize())) {
      throw new FileSystemException(name, null, "the name leads outside the folder");
    }
    Path folder = requireNonNull(file.getParent());
    try {
      if (!folder.equals(lastFolder)) {
        createFolder(folder);
        lastFolder = folder;
      }
      return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      return null;
    }
  }

  private static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      createFolder(requireNonNull(folder.getParent()));
      Files.createDirectory(folder);
    }
  }

  // Java spells names in the locale's charset, but takes the bytes of a URI as they are.
  private Path resolve(String name) {
    if (name.chars().allMatch(c -> c < 128)) {
      return files.resolve(name);
    }
    StringBuilder uri = new StringBuilder(files.toUri().toString());
    name.codePoints().forEach(c -> uri.append(c == '/' ? "/" : FileNames.escape(c)));
    return Path.of(URI.create(uri.toString()));
  }

  /**
   * Shows the files. Each entry at the top takes the place of one of its name; others stay. If that
   * fails, what was there is put back.
   *
   * @param owned names at the top that go even if nothing takes their place
   */
  void commit(Collection<String> owned) throws IOException {
    Path parent = target.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    if (!Files.exists(target)) {
      Files.move(files, target, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    Path old = Files.createDirectory(partial.resolve("old"));
    try {
      swap(owned, old);
    } catch (IOException e) {
      restore(old);
      throw e;
    }
  }

  private void swap(Collection<String> owned, Path old) throws IOException {
    for (String name : owned) {
      moveIfPresent(target.resolve(name), old.resolve(name));
    }
    // All that is old goes first, so that a stop half-way leaves a gap and not a mixture.
    eachEntry(files, name -> moveIfPresent(target.resolve(name), old.resolve(name)));
    eachEntry(files, name -> moveIfPresent(files.resolve(name), target.resolve(name)));
  }

  private void restore(Path old) throws IOException {
    holdsOldFiles = true;
    eachEntry(
        old,
        name -> {
          moveIfPresent(target.resolve(name), files.resolve(name));
          moveIfPresent(old.resolve(name), target.resolve(name));
        });
    holdsOldFiles = false;
  }

  private interface Step {
    void take(Path name) throws IOException;
  }

  private static void eachEntry(Path folder, Step step) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        step.take(folder.relativize(entry));
      }
    }
  }

  private static void moveIfPresent(Path from, Path to) throws IOException {
    if (Files.exists(from, LinkOption.NOFOLLOW_LINKS)) {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    if (holdsOldFiles) {
      return; // They could not be put back, and are the only copy.
    }
    Files.walkFileTree(
        partial,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.delete(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure)
              throws IOException {
            Files.delete(folder);
            return FileVisitResult.CONTINUE;
          }
        });
  }

  // What a killed process has left does not stand in the way of running it again.
  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.allMatch(entry -> String.valueOf(entry.getFileName()).startsWith(PARTIAL));
    }
  }

  private static Failure inUse(Path folder, String message, String remedy) {
    return Failure.ofUsage(
        ExportProblem.TARGET_IN_USE.error(Position.of(folder.toString()), message, remedy));
  }
}
