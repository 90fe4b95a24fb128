package org.mcfleet.cli.internal.options;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.internal.Source;
import org.mcfleet.readers.table.internal.NamedSheet;
import org.mcfleet.readers.table.internal.QueryCopy;
import org.mcfleet.store.internal.sources.Queries;

/**
 * A run's inputs, each of which can be read more than once. Standard input, pipes and the answers
 * of queries are copied to temporary files, which go when this is closed.
 */
public final class Inputs implements AutoCloseable {
  private final List<InputFile> files = new ArrayList<>();
  private final List<Path> copies = new ArrayList<>();

  /** Of files alone. */
  public Inputs(List<String> names, Path folder, Console console) {
    this(names, folder, console, name -> Optional.empty());
  }

  /**
   * Makes the copies.
   *
   * @param sources gives the source that a name stands for, if it stands for one
   */
  Inputs(
      List<String> names,
      Path folder,
      Console console,
      Function<String, Optional<Source>> sources) {
    Map<Source, Path> answers = new HashMap<>();
    try (Queries queries = new Queries(console.environment())) {
      for (String name : names) {
        Path path =
            sources
                .apply(name)
                .map(source -> answers.computeIfAbsent(source, unread -> copy(source, queries)))
                .orElseGet(() -> rereadable(name, folder, console));
        files.add(new InputFile(name, path));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether a name is that of a file, and not of standard input or a source. */
  public static boolean isFile(String name) {
    return !name.equals("-") && (!name.startsWith(Source.PREFIX) || new File(name).exists());
  }

  /** The file that a name stands for, which for a sheet is its workbook. */
  public static Path pathOf(String name, Path folder) {
    return NamedSheet.in(name)
        .filter(sheet -> !Files.exists(folder.resolve(name)))
        .map(sheet -> folder.resolve(sheet.workbook()))
        .orElseGet(() -> folder.resolve(name));
  }

  public List<InputFile> files() {
    return files;
  }

  private Path rereadable(String name, Path folder, Console console) {
    try {
      if (name.equals("-")) {
        return copy(console.in());
      }
      Path path = pathOf(name, folder);
      if (Files.isRegularFile(path) || Files.isDirectory(path)) {
        return path;
      }
      try (InputStream pipe = Files.newInputStream(path)) {
        return copy(pipe);
      }
    } catch (IOException e) {
      throw FileProblem.cannotRead(name, e);
    }
  }

  private Path copy(InputStream in) throws IOException {
    Path copy = temporary();
    try (OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  private Path copy(Source source, Queries queries) {
    try {
      Path copy = temporary();
      try (QueryCopy out = new QueryCopy(Files.newOutputStream(copy))) {
        queries.read(source, out::add);
      }
      return copy;
    } catch (IOException e) {
      throw FileProblem.cannotWrite(System.getProperty("java.io.tmpdir"), e);
    }
  }

  private Path temporary() throws IOException {
    Path copy = Files.createTempFile("mcfleet-", ".input");
    copies.add(copy);
    copy.toFile().deleteOnExit();
    return copy;
  }

  @Override
  public void close() {
    // One that cannot be deleted now is tried again at exit.
    copies.removeIf(copy -> copy.toFile().delete());
  }
}
