package org.mcfleet.cli.internal.output;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mcfleet.model.Failure;
import org.mcfleet.store.Store;

/** The store as a run has left it, for a report or metrics that must be written even without it. */
public record PastRuns(Supplier<Optional<Store>> store) {
  /** Gives nothing if there is no store, or it cannot be read just now. */
  <T> Optional<T> read(Function<Store, Optional<T>> reading) {
    try {
      return store
          .get()
          .flatMap(
              opened -> {
                try (opened) {
                  return reading.apply(opened);
                }
              });
    } catch (Failure unreadable) {
      return Optional.empty();
    }
  }
}
