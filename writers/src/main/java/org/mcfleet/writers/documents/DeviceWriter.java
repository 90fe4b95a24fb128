package org.mcfleet.writers.documents;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;

/** Writes a kind whose documents are for devices. See {@link FleetDocuments} for each method. */
interface DeviceWriter extends KindWriter {
  Document write(InventoryEntry entry);

  Optional<Document> writeDefault();

  boolean needsOwn(InventoryEntry entry);

  default List<Problem> warnings(InventoryEntry entry) {
    return List.of();
  }

  Subject.@Nullable Profile namedProfile(InventoryEntry entry);
}
