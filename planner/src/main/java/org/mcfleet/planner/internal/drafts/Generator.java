package org.mcfleet.planner.internal.drafts;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Release;
import org.mcfleet.model.Settings;
import org.mcfleet.model.internal.ProfileDetails;
import org.mcfleet.writers.documents.FleetDocuments;

/** One fleet's settings, ready to write documents. Thread-safe. */
public final class Generator {
  private final Settings settings;
  private final FleetDocuments documents;
  private final String version;
  private final boolean namesServices;
  private final Map<DocumentKind, Fingerprint> salts = new ConcurrentHashMap<>();
  private final Map<Map.Entry<DocumentKind, String>, Fingerprint> roleSalts =
      new ConcurrentHashMap<>();

  public Generator(Settings settings, String version) {
    this.settings = settings;
    this.documents = new FleetDocuments(settings);
    this.version = version;
    this.namesServices =
        settings.groups() != null
            && settings.groups().values().stream().anyMatch(group -> !group.services().isEmpty());
  }

  public boolean generates(DocumentKind kind) {
    return settings.generate().contains(kind);
  }

  public Release release() {
    return settings.release();
  }

  /** Whether a row's packed draft has none of the groups that its kind lists. */
  public boolean withholds(DocumentKind kind, byte[] row) {
    return (namesServices || PackedRows.namesServices(row))
        && documents.withholds(kind, Drafts.rowOf(row));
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

  /** The same for one draft, so that a change to a role leaves other users' profiles alone. */
  public Fingerprint salt(DocumentKind kind, Draft draft) {
    if (!(draft instanceof Draft.Profile profile)
        || profile.details().equals(ProfileDetails.NONE)) {
      return salt(kind);
    }
    return roleSalts.computeIfAbsent(
        Map.entry(kind, profile.details().role()),
        key ->
            Fingerprint.of(
                salt(kind).toString(), documents.fingerprint(kind, key.getValue()).toString()));
  }
}
