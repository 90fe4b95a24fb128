package org.mcfleet.store;

import java.util.function.Supplier;
import org.mcfleet.model.DocumentPath;

/** A document that a look-up has found. The bytes of a large one are still in the store. */
public final class FoundDocument {
  private final DocumentPath path;
  private final String etag;
  private final int length;
  private final boolean loaded;
  private final Supplier<StoredDocument> source;

  FoundDocument(StoredDocument stored) {
    this.path = stored.document().path();
    this.etag = stored.etag();
    this.length = stored.document().bytes().length;
    this.loaded = true;
    this.source = () -> stored;
  }

  FoundDocument(DocumentPath path, String etag, int length, Supplier<StoredDocument> source) {
    this.path = path;
    this.etag = etag;
    this.length = length;
    this.loaded = false;
    this.source = source;
  }

  public DocumentPath path() {
    return path;
  }

  public String etag() {
    return etag;
  }

  /** Its size in bytes. */
  public int length() {
    return length;
  }

  /** Whether it came whole, so that {@link #load} costs nothing. */
  public boolean isLoaded() {
    return loaded;
  }

  /** The version that was found, whatever has been published since. Each call reads it anew. */
  public StoredDocument load() {
    return source.get();
  }
}
