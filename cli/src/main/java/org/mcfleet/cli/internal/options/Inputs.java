package org.mcfleet.cli.internal.options;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.InputFile;

/**
 * A run's inputs, each of which can be read more than once. Standard input and pipes are copied to
 * temporary files, which go when this is closed.
 */
public final class Inputs implements AutoCloseable {
  private final List<InputFile> files = new ArrayList<>();
  private final List<Path> copies = new ArrayList<>();

  public Inputs(List<String> names, Path folder, Console console) {
    for (String name : names) {
      try {
        files.add(
            new InputFile(
                name, name.equals("-") ? copy(console.in()) : rereadable(folder.resolve(name))));
      } catch (IOException e) {
        close();
        throw FileProblem.cannotRead(name, e);
      }
    }
  }

  public List<InputFile> files() {
    return files;
  }

  private Path rereadable(Path path) throws IOException {
    if (Files.isRegularFile(path) || Files.isDirectory(path)) {
      return path;
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      return copy(pipe);
    }
  }

  private Path copy(InputStream in) throws IOException {
    Path copy = Files.createTempFile("mcfleet-", ".input");
    copies.add(copy);
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  @Override
  public void close() {
    // One that cannot be deleted now is tried again at exit.
    copies.removeIf(copy -> copy.toFile().delete());
  }
}
