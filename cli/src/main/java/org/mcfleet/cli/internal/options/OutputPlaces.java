package org.mcfleet.cli.internal.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.writers.export.FileNames;
import org.mcfleet.writers.export.StagedFile;

/**
 * Keeps what a command writes apart from its inputs and its store, by whatever links they are
 * named.
 */
public final class OutputPlaces {
  private static final List<String> FILE_EXTENSIONS =
      List.of(".csv", ".tsv", ".xls", ".xlsx", ".json", ".xml", ".zip", ".tar", ".tgz", ".gz");

  private final Map<Path, String> taken = new LinkedHashMap<>();

  public void reads(Path input) {
    taken.put(real(input), "the input " + input);
  }

  public void keeps(Path storeFile) {
    taken.put(real(storeFile), "part of the store");
  }

  /** Refuses an output that is, holds or lies in an input or an earlier output. */
  public void writes(String option, @Nullable Path output) {
    if (output == null) {
      return;
    }
    Path place = real(output);
    writesBeside(option, output);
    taken.forEach(
        (other, name) -> {
          if (other.startsWith(place)) {
            throw refusal(option, output + " holds " + name);
          }
        });
    taken.put(place, "what " + option + " names");
  }

  /** The same for a file that is written at the end. It finds a mistake in the name beforehand. */
  public void replaces(String option, @Nullable Path file) {
    if (file == null) {
      return;
    }
    writes(option, file);
    try {
      new StagedFile(file).close();
    } catch (IOException e) {
      throw FileProblem.cannotWrite(file.toString(), e);
    }
  }

  /**
   * Refuses a folder that is an input or lies in one. It may hold inputs, which it leaves alone.
   */
  public void writesBeside(String option, Path output) {
    Path place = real(output);
    taken.forEach(
        (other, name) -> {
          if (place.startsWith(other)) {
            throw refusal(option, output + (place.equals(other) ? " is " : " lies in ") + name);
          }
        });
  }

  /** Another table's rejects, beside the first's: {@code bad.csv} gives {@code bad.users.csv}. */
  static Path beside(Path file, String word) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("(?<=.)(\\.[^.]*)?$", "." + word + "$1"));
  }

  /** Refuses to make a folder whose name promises a file of some format. */
  public static void requireFolderName(String option, Path folder, String remedy) {
    if (!Files.isDirectory(folder)
        && FILE_EXTENSIONS.stream().anyMatch(extension -> FileNames.endsIn(folder, extension))) {
      throw CommandProblem.mistake(
          option, folder + " is named like a file, but would be a folder.", remedy);
    }
  }

  private static Failure refusal(String option, String clash) {
    return CommandProblem.mistake(
        option, clash + ", which must stay as it is.", "Name another place.");
  }

  /** The path with the links followed in as much of it as exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
