package org.mcfleet.xcap.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the values last asked for, up to a total weight. A crowd that asks for a missing one waits
 * for one thread to make it, and shares that thread's failure. Thread-safe.
 */
public final class Cache<V> {
  private final long capacity;
  private final ToLongFunction<V> weigher;
  private final Consumer<V> dropped;
  private final Map<String, CompletableFuture<V>> making = new ConcurrentHashMap<>();
  private final Map<String, V> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
  private long weight;

  /** An empty cache, which gives each value that it lets go of to {@code dropped}. */
  public Cache(long capacity, ToLongFunction<V> weigher, Consumer<V> dropped) {
    this.capacity = capacity;
    this.weigher = weigher;
    this.dropped = dropped;
  }

  public V get(String key, Supplier<V> make) {
    V known = kept(key);
    if (known != null) {
      return known;
    }
    CompletableFuture<V> own = new CompletableFuture<>();
    CompletableFuture<V> other = making.putIfAbsent(key, own);
    if (other != null) {
      return join(other);
    }
    try {
      V value = kept(key);
      if (value == null) {
        value = make.get();
        keep(key, value);
      }
      own.complete(value);
      return value;
    } catch (RuntimeException | Error e) {
      own.completeExceptionally(e);
      throw e;
    } finally {
      making.remove(key);
    }
  }

  public synchronized void clear() {
    shrinkTo(0);
  }

  private synchronized @Nullable V kept(String key) {
    return byLastUse.get(key);
  }

  /** The newest value stays, however heavy it is. */
  private synchronized void keep(String key, V value) {
    long added = weigher.applyAsLong(value);
    shrinkTo(capacity - added);
    byLastUse.put(key, value);
    weight += added;
  }

  private void shrinkTo(long most) {
    for (Iterator<V> values = byLastUse.values().iterator(); weight > most && values.hasNext(); ) {
      V oldest = values.next();
      values.remove();
      weight -= weigher.applyAsLong(oldest);
      dropped.accept(oldest);
    }
  }

  private static <V> V join(CompletableFuture<V> value) {
    try {
      return value.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
