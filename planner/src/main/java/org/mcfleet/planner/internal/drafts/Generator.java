package org.mcfleet.planner.internal.drafts;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Settings;
import org.mcfleet.writers.documents.FleetDocuments;

/** One fleet's settings, ready to write documents. Thread-safe. */
public final class Generator {
  private final Settings settings;
  private final FleetDocuments documents;
  private final String version;
  private final Map<DocumentKind, Fingerprint> salts = new ConcurrentHashMap<>();

  public Generator(Settings settings, String version) {
    this.settings = settings;
    this.documents = new FleetDocuments(settings);
    this.version = version;
  }

  public boolean generates(DocumentKind kind) {
    return settings.generate().contains(kind);
  }

  Settings settings() {
    return settings;
  }

  public FleetDocuments documents() {
    return documents;
  }

  /** The fingerprint of all that goes into a document of this kind besides its draft. */
  public Fingerprint salt(DocumentKind kind) {
    return salts.computeIfAbsent(
        kind,
        key ->
            Fingerprint.of(version, generates(kind) ? documents.fingerprint(kind).toString() : ""));
  }
}
