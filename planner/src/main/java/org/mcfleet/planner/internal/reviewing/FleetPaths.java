package org.mcfleet.planner.internal.reviewing;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;

/** Which documents are a fleet's. Only entries know that, and many may share one document. */
public final class FleetPaths {
  private FleetPaths() {}

  /** Counts them, and stops as soon as there are enough. */
  static long count(Published published, String fleet, LongPredicate isEnough) {
    long count = 0;
    try (Scratch scratch = new Scratch()) {
      Sorter shared = new Sorter(scratch);
      for (DocumentKind kind : DocumentKind.inKeyOrder()) {
        try (Cursor<Entry> entries = published.entries(kind)) {
          for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
            if (isOf(fleet, entry) && entry.shared()) {
              shared.add(pack(entry.path()));
            } else if (isOf(fleet, entry) && isEnough.test(++count)) {
              return count;
            }
          }
        }
      }
      for (Cursor<String> paths = distinct(shared); paths.next() != null; ) {
        count++;
      }
    }
    return count;
  }

  /** Their paths, sorted. */
  public static Cursor<String> of(Published published, String fleet, Scratch scratch) {
    Sorter paths = new Sorter(scratch);
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      try (Cursor<Entry> entries = published.entries(kind)) {
        entries.forEach(
            entry -> {
              if (isOf(fleet, entry)) {
                paths.add(pack(entry.path()));
              }
            });
      }
    }
    return distinct(paths);
  }

  private static boolean isOf(String fleet, Entry entry) {
    return entry.hasDocument() && entry.fleet().equals(fleet);
  }

  private static byte[] pack(String path) {
    return new Packer(path.length() + 1).key(path).toBytes();
  }

  private static Cursor<String> distinct(Sorter paths) {
    Peeking<byte[]> sorted = new Peeking<>(paths.sorted());
    return new Cursor<>() {
      @Override
      public @Nullable String next() {
        byte[] path = sorted.next();
        while (path != null && Arrays.equals(path, sorted.peek())) {
          sorted.next();
        }
        return path == null ? null : new Unpacker(path).key();
      }

      @Override
      public void close() {
        sorted.close();
      }
    };
  }
}
