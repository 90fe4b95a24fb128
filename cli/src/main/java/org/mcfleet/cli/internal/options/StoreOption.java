package org.mcfleet.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine.Option;

/** Which store a command uses. */
public final class StoreOption {
  @Option(
      names = "--store",
      paramLabel = "FOLDER|URL",
      description =
          "A folder for embedded H2, or a jdbc:postgresql: URL. Default: MCFLEET_STORE, or else mcfleet-store in the current folder.")
  @Nullable String store;

  public StoreLocation location(Console console) {
    return StoreLocation.parse(
        store != null
            ? store
            : console.environment().getOrDefault("MCFLEET_STORE", "mcfleet-store"),
        console.environment());
  }

  public Store read(Console console) {
    return Store.read(location(console));
  }
}
