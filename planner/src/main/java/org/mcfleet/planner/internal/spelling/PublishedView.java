package org.mcfleet.planner.internal.spelling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Device;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.StoredDocument;

/**
 * The published fleet, with its entries passed through a function. It must pass on every method of
 * {@link Published}, which {@code PublishedViewTest} checks.
 */
record PublishedView(Published fleet, UnaryOperator<Cursor<Entry>> ofEntries) implements Published {

  /** What opens the entries of each table and each kind, in the order of their keys. */
  static List<Supplier<Cursor<Entry>>> partsOf(Published fleet) {
    return Stream.concat(
            Stream.of(Subject.Table.values())
                .<Supplier<Cursor<Entry>>>map(table -> () -> fleet.rows(table)),
            DocumentKind.inKeyOrder().stream()
                .<Supplier<Cursor<Entry>>>map(kind -> () -> fleet.entries(kind)))
        .toList();
  }

  @Override
  public Cursor<Entry> entries(DocumentKind kind) {
    return ofEntries.apply(fleet.entries(kind));
  }

  @Override
  public Cursor<Entry> rows(Subject.Table table) {
    return ofEntries.apply(fleet.rows(table));
  }

  @Override
  public SortedMap<String, String> settings() {
    return fleet.settings();
  }

  @Override
  public Set<Device> blockedByOverlays() {
    return fleet.blockedByOverlays();
  }

  @Override
  public boolean isNew() {
    return fleet.isNew();
  }

  @Override
  public boolean hasOwnInitialConfigurations() {
    return fleet.hasOwnInitialConfigurations();
  }

  @Override
  public boolean hasOwnDocuments(DocumentKind kind) {
    return fleet.hasOwnDocuments(kind);
  }

  @Override
  public List<String> deletedByEdits() {
    return fleet.deletedByEdits();
  }

  @Override
  public Map<String, String> etags(List<String> paths) {
    return fleet.etags(paths);
  }

  @Override
  public void forEachDocument(List<String> paths, Consumer<Document> action) {
    fleet.forEachDocument(paths, action);
  }

  @Override
  public Optional<StoredDocument> document(String path) {
    return fleet.document(path);
  }
}
