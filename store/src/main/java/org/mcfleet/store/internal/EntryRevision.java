package org.mcfleet.store.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.Entry;

/**
 * One subject's entry after an earlier run and after a later one. At most one of them is missing.
 */
public record EntryRevision(@Nullable Entry before, @Nullable Entry after) {
  public String key() {
    return Objects.requireNonNull(after != null ? after : before).key();
  }

  /** Whether either entry is this fleet's. */
  public boolean concerns(String fleet) {
    return (before != null && before.fleet().equals(fleet))
        || (after != null && after.fleet().equals(fleet));
  }

  /** Lines up two sequences of entries, each in the order of its keys. Closing this closes both. */
  public static Cursor<EntryRevision> pairs(Cursor<Entry> earlier, Cursor<Entry> later) {
    return new Cursor<>() {
      private boolean started;
      private @Nullable Entry before;
      private @Nullable Entry after;

      @Override
      public @Nullable EntryRevision next() {
        if (!started) {
          started = true;
          before = earlier.next();
          after = later.next();
        }
        if (before == null && after == null) {
          return null;
        }
        int order = before == null ? 1 : after == null ? -1 : before.key().compareTo(after.key());
        EntryRevision pair =
            new EntryRevision(order <= 0 ? before : null, order >= 0 ? after : null);
        before = order <= 0 ? earlier.next() : before;
        after = order >= 0 ? later.next() : after;
        return pair;
      }

      @Override
      public void close() {
        try (later) {
          earlier.close();
        }
      }
    };
  }
}
