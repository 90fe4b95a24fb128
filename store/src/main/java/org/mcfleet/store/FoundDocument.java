package org.mcfleet.store;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Subject;

/** A document that a look-up has found. The bytes of a large one are still in the store. */
public final class FoundDocument {
  private final DocumentPath path;
  private final String etag;
  private final int length;
  private final boolean loaded;
  private final Supplier<StoredDocument> source;
  private final Finding finding;

  /** In which run it was found, and if that was by its entry, what the entry says. */
  record Finding(int run, @Nullable String key, @Nullable String fleet) {}

  FoundDocument(StoredDocument stored, Finding finding) {
    this.finding = finding;
    this.path = stored.document().path();
    this.etag = stored.etag();
    this.length = stored.document().bytes().length;
    this.loaded = true;
    this.source = () -> stored;
  }

  FoundDocument(
      DocumentPath path,
      String etag,
      int length,
      Supplier<StoredDocument> source,
      Finding finding) {
    this.finding = finding;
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

  /** The run that was published when it was found. */
  public int run() {
    return finding.run();
  }

  /** What it was found as the document of, or null if it was found by its path. */
  public @Nullable Subject subject() {
    return finding.key() == null ? null : SubjectKey.parse(finding.key());
  }

  /** The fleet of that subject, or null likewise. */
  public @Nullable String fleet() {
    return finding.fleet();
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
