package org.mcfleet.jobs;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * What {@code @JobScope} gives in a container: a value that is made when a step first asks for it,
 * and is then the same for every step. Thread-safe.
 */
final class JobScoped<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private Optional<T> made = Optional.empty();

  JobScoped(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public synchronized T get() {
    T value = made.orElseGet(maker);
    made = Optional.of(value);
    return value;
  }

  /** The value, if the job got as far as making it. */
  synchronized Optional<T> ifMade() {
    return made;
  }
}
