package org.mcfleet.xcap.internal;

import java.util.function.UnaryOperator;
import org.mcfleet.migration.internal.Dialects;
import org.mcfleet.model.Device;
import org.mcfleet.model.Document;
import org.mcfleet.model.Failure;
import org.mcfleet.store.FoundDocument;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.writers.internal.Derivation;

/** Makes what is served of what is stored: a device's own document, in the dialect. Thread-safe. */
public final class Renderer {
  private static final int LONGEST_HELD = 64 << 10;

  private final Dialect dialect;
  private final HeapShare heap;

  /** What was made of large documents, so that its entity tag is known without them. */
  private final Cache<Reading> made =
      new Cache<>(Runtime.getRuntime().maxMemory() / 32, Renderer::weight, reading -> {});

  Renderer(Dialect dialect, HeapShare heap) {
    this.dialect = dialect;
    this.heap = heap;
  }

  /** A document as it is served, or a {@link Failure} if the dialect cannot say it. */
  public static StoredDocument inDialect(Dialect dialect, StoredDocument stored) {
    Document converted = Dialects.convert(dialect, stored.document()).document();
    return converted.equals(stored.document()) ? stored : StoredDocument.of(converted);
  }

  Dialect dialect() {
    return dialect;
  }

  Reading render(FoundDocument found, Address asked) {
    String owner = asked.owner();
    Device device = asked.device();
    // What is stored at the path keeps its bytes, so that its ETag serves for an edit.
    if (owner != null && device != null && !found.path().isSameAs(asked.path())) {
      return converted(
          found,
          asked,
          stored ->
              inDialect(
                  dialect,
                  StoredDocument.of(
                      new Derivation(stored.document(), Dialects.extendsIds(dialect))
                          .of(device, owner))));
    } else if (dialect == Dialect.CURRENT && !found.isLoaded()) {
      return unloaded(found, found.etag(), found.length(), stored -> stored);
    }
    return converted(found, asked, stored -> inDialect(dialect, stored));
  }

  private Reading converted(
      FoundDocument found, Address asked, UnaryOperator<StoredDocument> conversion) {
    if (found.isLoaded()) {
      return convert(found, found.load(), conversion);
    }
    return made.get(
        String.join("\n", found.etag(), found.path().text(), asked.path().text()),
        () -> heap.with(found, stored -> convert(found, stored, conversion)));
  }

  private Reading convert(
      FoundDocument found, StoredDocument stored, UnaryOperator<StoredDocument> conversion) {
    StoredDocument result;
    try {
      result = conversion.apply(stored);
    } catch (Failure unsayable) {
      return new Reading.Unsayable(unsayable.problems().get(0));
    }
    byte[] bytes = result.document().bytes();
    return found.isLoaded() || bytes.length <= LONGEST_HELD
        ? new Reading.Served(found.path().kind().contentType(), result.etag(), bytes)
        : unloaded(found, result.etag(), bytes.length, conversion);
  }

  private Reading unloaded(
      FoundDocument found, String etag, int length, UnaryOperator<StoredDocument> conversion) {
    return new Reading.Served(
        found.path().kind().contentType(),
        etag,
        length,
        use ->
            heap.with(
                found,
                stored -> {
                  use.accept(conversion.apply(stored).document().bytes());
                  return true;
                }));
  }

  private static long weight(Reading reading) {
    return 1024L
        + (reading instanceof Reading.Served served && served.held() != null ? served.length() : 0);
  }
}
