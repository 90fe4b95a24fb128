package org.mcfleet.cli;

import org.jspecify.annotations.Nullable;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine.Option;

/** Which store a command uses. */
final class StoreOption {
  @Option(
      names = "--store",
      paramLabel = "FOLDER|URL",
      description =
          "A folder for embedded H2, or a jdbc:postgresql: URL. Default: MCFLEET_STORE, or else mcfleet-store in the current folder.")
  @Nullable String store;

  StoreLocation location(Console console) {
    return StoreLocation.parse(
        store != null
            ? store
            : console.environment().getOrDefault("MCFLEET_STORE", "mcfleet-store"),
        console.environment());
  }

  Store read(Console console) {
    return Store.read(location(console));
  }
}
