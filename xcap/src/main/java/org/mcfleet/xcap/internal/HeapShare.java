package org.mcfleet.xcap.internal;

import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.mcfleet.store.FoundDocument;
import org.mcfleet.store.StoredDocument;

/** Bounds the bytes of the large documents that are being worked on at one time. Thread-safe. */
final class HeapShare {
  // A document's tree takes several times its bytes.
  private final int total =
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 32);
  private final Semaphore free = new Semaphore(total, true);

  /** Loads a document for the work, once there is room. One that is larger than all goes alone. */
  <T> T with(FoundDocument found, Function<StoredDocument, T> work) {
    if (found.isLoaded()) {
      return work.apply(found.load());
    }
    int bytes = Math.min(total, found.length());
    free.acquireUninterruptibly(bytes);
    try {
      return work.apply(found.load());
    } finally {
      free.release(bytes);
    }
  }
}
