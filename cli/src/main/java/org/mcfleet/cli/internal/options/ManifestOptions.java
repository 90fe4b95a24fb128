package org.mcfleet.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.jobs.RunRequest;
import org.mcfleet.model.InputFile;
import picocli.CommandLine.Option;

/** What an input's source says that it has sent. */
public final class ManifestOptions {
  @Option(
      names = "--expect-rows",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "Refuse an input that has any other number of records.")
  @Nullable Integer expectRows;

  @Option(
      names = "--sha256",
      paramLabel = "HEX",
      description = "Refuse an input with any other SHA-256. One for each input.")
  List<String> sha256 = new ArrayList<>();

  public RunRequest.Manifest of(List<InputFile> inputs) {
    if (!sha256.isEmpty()
        && (sha256.size() != inputs.size()
            || !sha256.stream().allMatch(hex -> hex.matches("\\p{XDigit}{64}")))) {
      throw CommandProblem.mistake(
          "--sha256",
          "It takes 64 hexadecimal digits, once for each input.",
          "Give them in the order of the inputs.");
    }
    return new RunRequest.Manifest(
        expectRows == null ? OptionalLong.empty() : OptionalLong.of(expectRows), sha256);
  }
}
