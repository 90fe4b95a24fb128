package org.mcfleet.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Device;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;

/** What a run needs to know of the fleet that it is about to change. Thread-safe. */
public interface Published {
  /** A store that has published nothing, or does not exist yet. */
  @SuppressWarnings("ClassInitializationDeadlock") // Only this line ever uses that class.
  Published NOTHING = new Nothing();

  /** Whether no run has published yet. */
  boolean isNew();

  /** The entries of one kind, in the order of their keys. */
  Cursor<Entry> entries(DocumentKind kind);

  /** The entries that hold one table's rows, of all fleets, in the order of their keys. */
  default Cursor<Entry> rows(Subject.Table table) {
    return Cursor.of(List.of());
  }

  /** Whether any devices have a generated initial configuration of their own. */
  boolean hasOwnInitialConfigurations();

  /**
   * Whether any devices may have a generated document of this kind, besides the domain's default.
   */
  default boolean hasOwnDocuments(DocumentKind kind) {
    return !isNew();
  }

  /**
   * The paths whose document an edit deleted and no run has brought back, as far as the history
   * goes.
   */
  default List<String> deletedByEdits() {
    return List.of();
  }

  /** The devices that overlays have blocked by now, which no run's number decides. */
  default Set<Device> blockedByOverlays() {
    return Set.of();
  }

  /** The entity tags of those paths that have a document. */
  Map<String, String> etags(List<String> paths);

  Optional<StoredDocument> document(String path);

  /** Hands over, one at a time and in any order, the documents that are at any of these paths. */
  default void forEachDocument(List<String> paths, Consumer<Document> action) {
    paths.forEach(path -> document(path).map(StoredDocument::document).ifPresent(action));
  }

  /** The text of each fleet's settings file. */
  SortedMap<String, String> settings();
}
