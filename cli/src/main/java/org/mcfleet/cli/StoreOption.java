package org.mcfleet.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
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
    return StoreLocation.parse(named(console), console.environment());
  }

  /** What an H2 store keeps in its folder, which may hold the operator's files too. */
  Stream<Path> files(Console console) {
    File folder = new File(named(console));
    return folder.isDirectory()
        ? Stream.of("store.mv.db", "lock", "lock.holder", "spool").map(folder.toPath()::resolve)
        : Stream.empty();
  }

  private String named(Console console) {
    return store != null
        ? store
        : console.environment().getOrDefault("MCFLEET_STORE", "mcfleet-store");
  }

  Store read(Console console) {
    return Store.read(location(console));
  }
}
