package org.mcfleet.jobs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.RunInput.Reading;
import org.mcfleet.model.Problem;

/** Several readings as one. Each is opened when the one before has ended. Not thread-safe. */
final class InTurn<R> implements Reading<R> {
  private final List<Supplier<Reading<R>>> parts;
  private final Runnable onClose;
  private final List<Problem> warnings = new ArrayList<>();
  private int finished;
  private @Nullable Reading<R> current;

  InTurn(List<Supplier<Reading<R>>> parts, Runnable onClose) {
    this.parts = parts;
    this.onClose = onClose;
  }

  /** The same reading, with its records converted. */
  static <F, R> Reading<R> mapped(Reading<F> reading, Function<F, R> convert, Runnable onClose) {
    return new Reading<>() {
      @Override
      public @Nullable R next() {
        F record = reading.next();
        return record == null ? null : convert.apply(record);
      }

      @Override
      public double progress() {
        return reading.progress();
      }

      @Override
      public List<Problem> warnings() {
        return reading.warnings();
      }

      @Override
      public void close() {
        reading.close();
        onClose.run();
      }
    };
  }

  @Override
  public @Nullable R next() {
    while (finished < parts.size()) {
      Reading<R> reading = current != null ? current : parts.get(finished).get();
      current = reading;
      R record = reading.next();
      if (record != null) {
        return record;
      }
      warnings.addAll(reading.warnings());
      closeCurrent();
      finished++;
    }
    return null;
  }

  @Override
  public double progress() {
    return (finished + (current == null ? 0 : current.progress())) / Math.max(1, parts.size());
  }

  @Override
  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() {
    closeCurrent();
    onClose.run();
  }

  private void closeCurrent() {
    Reading<R> open = current;
    current = null;
    if (open != null) {
      open.close();
    }
  }
}
