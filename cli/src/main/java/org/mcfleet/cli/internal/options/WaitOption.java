package org.mcfleet.cli.internal.options;

import java.time.Duration;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.store.internal.Patience;
import picocli.CommandLine.Option;

/** How long a command that writes waits for another writer. */
public final class WaitOption {
  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      converter = WholeNumber.class,
      description = "Wait this long for another writer to finish. Default: 0.")
  int seconds;

  private @Nullable Patience patience;

  /** The same each time, so that all the waits of a command add up. */
  public Patience patience(Console console) {
    if (patience == null) {
      patience = new Patience(Duration.ofSeconds(seconds), console.err()::println);
    }
    return patience;
  }

  /** Opens a store that exists, becomes its one writer, and does some work. */
  public <T> T asWriter(
      StoreLocation location,
      String command,
      Console console,
      BiFunction<Store, StoreWriter, T> work) {
    return patience(console)
        .whenFree(
            () -> {
              try (Store store = Store.open(location);
                  StoreWriter writer = store.lock(command)) {
                return work.apply(store, writer);
              }
            });
  }
}
