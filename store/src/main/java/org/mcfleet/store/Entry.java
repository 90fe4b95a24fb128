package org.mcfleet.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Subject;

/**
 * What the store knows of one subject.
 *
 * @param key the {@link SubjectKey}
 * @param path its document's path, or empty for a row or for a device whose fleet generates no UE
 *     configuration, or {@link #WITHHELD}
 * @param fingerprint of all that its document was made from: while that is the same, so is the
 *     document
 * @param shared whether its document lists other subjects too
 * @param user the user of a single device
 * @param groups the URIs of its groups, one a line
 * @param namedProfile the key of the profile that its initial configuration names
 * @param source the file and line that it was last written from
 * @param cells a user's or a group's row, or where a device's values came from
 */
public record Entry(
    String key,
    String path,
    Fingerprint fingerprint,
    String fleet,
    Origin origin,
    boolean shared,
    @Nullable String user,
    String groups,
    @Nullable String namedProfile,
    String source,
    RowCells cells) {

  /**
   * In place of a path: the devices have no group of the kind's service. They get no document, not
   * even that of a range around them.
   */
  public static final String WITHHELD = "(none)";

  /** How a document came to be. */
  public enum Origin {
    /** From an inventory and settings. */
    GENERATED,
    /** From XML, by a run. */
    MIGRATED,
    /** From XML, over XCAP. */
    EDITED,
    /** From XML over XCAP, in place of a migrated one. */
    MIGRATED_THEN_EDITED;

    public boolean isMigrated() {
      return this == MIGRATED || this == MIGRATED_THEN_EDITED;
    }

    public boolean isEdited() {
      return this == EDITED || this == MIGRATED_THEN_EDITED;
    }
  }

  /** An entry with no cells. */
  public Entry(
      String key,
      String path,
      Fingerprint fingerprint,
      String fleet,
      Origin origin,
      boolean shared,
      @Nullable String user,
      String groups,
      @Nullable String namedProfile,
      String source) {
    this(
        key,
        path,
        fingerprint,
        fleet,
        origin,
        shared,
        user,
        groups,
        namedProfile,
        source,
        RowCells.NONE);
  }

  /** The entry for one of a document's subjects. */
  public static Entry of(
      String key,
      String path,
      DocumentFacts facts,
      boolean shared,
      Fingerprint fingerprint,
      String fleet,
      Origin origin,
      String source) {
    Subject.Profile named = facts.namedProfile();
    return new Entry(
        key,
        path,
        fingerprint,
        fleet,
        origin,
        shared,
        facts.user(),
        String.join("\n", facts.groups()),
        named == null ? null : SubjectKey.of(named),
        source);
  }

  /** The fingerprint of a document that was made from nothing but itself. */
  public static Fingerprint fingerprintOf(Document document) {
    return Fingerprint.of(document.path().text()).and(document.bytes());
  }

  public Subject subject() {
    return SubjectKey.parse(key);
  }

  public boolean hasDocument() {
    return !path.isEmpty() && !isWithheld();
  }

  /** See {@link #WITHHELD}. */
  public boolean isWithheld() {
    return path.equals(WITHHELD);
  }

  public List<String> groupList() {
    return groups.isEmpty() ? List.of() : List.of(groups.split("\n", -1));
  }
}
