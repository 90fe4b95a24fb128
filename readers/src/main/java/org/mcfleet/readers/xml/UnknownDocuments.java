package org.mcfleet.readers.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts out of a dump the 3GPP and OMA documents that are of no known kind. An element is one only
 * if it holds none of ours, which is not known until it ends, so its bytes are held meanwhile.
 */
final class UnknownDocuments {
  /** An element that may be one, with the number of those found before it. */
  private record Begun(String name, long line, long offset, List<Binding> inherited, int before) {}

  /** One that has ended. Its bytes are null if they are too many. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, changed or copied.
  record Found(String name, long line, byte @Nullable [] bytes, List<Binding> inherited) {}

  private final Window window;
  private final Deque<Begun> open = new ArrayDeque<>();
  private final List<Found> found = new ArrayList<>();

  UnknownDocuments(Window window) {
    this.window = window;
  }

  void begin(String name, List<Binding> inherited) {
    if (open.isEmpty()) {
      window.hold();
    }
    open.push(new Begun(name, window.line(), window.offset(), inherited, found.size()));
  }

  /** Ends the innermost. If it is a document, it takes the place of those found within it. */
  void end(boolean isDocument) {
    Begun begun = open.poll();
    if (begun != null && isDocument) {
      found.subList(begun.before(), found.size()).clear();
      found.add(
          new Found(begun.name(), begun.line(), window.since(begun.offset()), begun.inherited()));
    }
    if (open.isEmpty()) {
      window.release();
    }
  }

  /** A document of ours begins, so the open elements are mere wrappers. */
  void meetOurs() {
    open.clear();
    window.release();
  }

  /** The next that no open element can take the place of, if any. */
  @Nullable Found poll() {
    return open.isEmpty() && !found.isEmpty() ? found.remove(0) : null;
  }
}
