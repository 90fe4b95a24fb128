package org.mcfleet.model;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Items that are read as they are asked for, from something that must be closed. */
public interface Cursor<T> extends AutoCloseable {
  /** The next item, or null from the end on. */
  @Nullable T next();

  @Override
  void close();

  default void forEach(Consumer<? super T> action) {
    for (T item = next(); item != null; item = next()) {
      action.accept(item);
    }
  }

  /** The same items, converted. Closing the result closes this. */
  default <R> Cursor<R> map(Function<? super T, R> convert) {
    Cursor<T> source = this;
    return new Cursor<>() {
      @Override
      public @Nullable R next() {
        T item = source.next();
        return item == null ? null : convert.apply(item);
      }

      @Override
      public void close() {
        source.close();
      }
    };
  }

  /** Those of the items that pass a test. Closing the result closes this. */
  default Cursor<T> filter(Predicate<? super T> test) {
    Cursor<T> source = this;
    return new Cursor<>() {
      @Override
      public @Nullable T next() {
        T item = source.next();
        while (item != null && !test.test(item)) {
          item = source.next();
        }
        return item;
      }

      @Override
      public void close() {
        source.close();
      }
    };
  }

  /** The remaining items, for one loop. */
  default Iterable<T> remaining() {
    return () ->
        Stream.iterate(
                Optional.ofNullable(next()),
                Optional::isPresent,
                last -> Optional.ofNullable(next()))
            .map(Optional::get)
            .iterator();
  }

  static <T> Cursor<T> of(Iterable<T> items) {
    Iterator<T> iterator = items.iterator();
    return new Cursor<>() {
      @Override
      public @Nullable T next() {
        return iterator.hasNext() ? iterator.next() : null;
      }

      @Override
      public void close() {}
    };
  }
}
