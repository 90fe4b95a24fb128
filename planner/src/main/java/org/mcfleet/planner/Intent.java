package org.mcfleet.planner;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Generator;

/**
 * What a run is asked to do with its input.
 *
 * @param settings for a migration, just its domain
 * @param topics what the input speaks for. The run leaves all else alone, or lets it follow.
 * @param version of all that writes and checks documents; under another, every one is written anew
 */
public record Intent(
    String fleet,
    Settings settings,
    Set<Topic> topics,
    Prune prune,
    boolean adopt,
    RejectLimit rejectLimit,
    String version) {

  /** What an input can speak for. More may be added. */
  public enum Topic {
    /** The fleet's devices, a row each. Their documents are generated. */
    DEVICES,
    /** The fleet's users, a row each. */
    USERS,
    /** The fleet's groups, a row each. */
    GROUPS,
    /** Finished documents, of the kinds that the input holds. */
    DOCUMENTS,
    /** One document that the administrator puts or deletes, whichever fleet's it is. */
    EDIT
  }

  /** Whether what is missing from the input goes. */
  public enum Prune {
    NO,
    GUARDED,
    FORCED
  }

  public Intent {
    topics = Collections.unmodifiableSet(new TreeSet<>(topics));
  }

  /**
   * A run from an inventory, or else a migration.
   *
   * @deprecated Say what the input speaks for, with {@link Topic}s.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Intent(
      String fleet,
      Settings settings,
      boolean fromInventory,
      Prune prune,
      boolean adopt,
      RejectLimit rejectLimit,
      String version) {
    this(
        fleet,
        settings,
        Set.of(fromInventory ? Topic.DEVICES : Topic.DOCUMENTS),
        prune,
        adopt,
        rejectLimit,
        version);
  }

  /** The same with other settings. */
  public Intent with(Settings others) {
    return new Intent(fleet, others, topics, prune, adopt, rejectLimit, version);
  }

  /** Whether the input has this table. */
  public boolean hasTable(Subject.Table table) {
    return speaksFor(table == Subject.Table.USERS ? Topic.USERS : Topic.GROUPS);
  }

  public boolean speaksFor(Topic topic) {
    return topics.contains(topic);
  }

  /**
   * Whether the input is an inventory.
   *
   * @deprecated Ask whether it {@linkplain #speaksFor speaks for} {@link Topic#DEVICES}.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public boolean fromInventory() {
    return speaksFor(Topic.DEVICES);
  }

  /** Whether the run writes documents from its own settings, as a migration does not. */
  public boolean generates() {
    return !speaksFor(Topic.DOCUMENTS) && !speaksFor(Topic.EDIT);
  }

  public boolean generates(DocumentKind kind) {
    return generates() && settings.generate().contains(kind);
  }

  /** Starts a block of staged records. */
  public IntFunction<Staging> stagings() {
    Fingerprint salt = new Generator(settings, version).salt(Draft.Row.KIND);
    return firstOrdinal -> new Staging(firstOrdinal, salt);
  }

  /** Whether the settings came from a file, and so replace the fleet's last. */
  public boolean hasSettingsFile() {
    return generates() && !settings.text().isEmpty();
  }

  /** Of all that is here. */
  public Fingerprint fingerprint() {
    return Fingerprint.of(
        fleet,
        settings.text(),
        settings.domain().toString(),
        prune + " " + adopt + " " + rejectLimit + " " + topics,
        version);
  }
}
