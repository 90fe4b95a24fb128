package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where every change is listed. */
public final class ChangesOption {
  @Option(
      names = "--changes",
      paramLabel = "FILE.csv",
      description =
          "List every change here, a row each: what, its fleet, the cause, before, after.")
  public @Nullable Path file;

  public void check(OutputPlaces places) {
    places.replaces("--changes", file);
  }
}
