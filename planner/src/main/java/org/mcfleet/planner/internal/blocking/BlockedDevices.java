package org.mcfleet.planner.internal.blocking;

import java.util.Optional;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.store.internal.blocks.Blocked;
import org.mcfleet.writers.derive.Audience;

/** What an export does about blocked devices, beyond what the masks have done. */
public record BlockedDevices(Blocked blocked) {
  /** Whether a path is named after a blocked device, as that of its own document is. */
  public boolean isNamedAfterOne(DocumentPath path) {
    return !blocked.isEmpty()
        && path.kind().isForDevices()
        && Audience.namedBy(path).filter(blocked::has).isPresent();
  }

  /**
   * A stored document as it is exported: not at all if a pending block is about to hide it. A
   * master that is named after a device in its hole gets another name, or it could not be migrated.
   */
  public Optional<Document> exported(Document stored) {
    DocumentPath path = stored.path();
    if (path.kind().isForDevices() && blocked.hides(path)) {
      return Optional.empty();
    } else if (!isNamedAfterOne(path)) {
      return Optional.of(stored);
    }
    String folder = path.text().substring(0, path.text().lastIndexOf('/') + 1);
    String name = "master-" + Fingerprint.of(path.text()) + ".xml";
    return Optional.of(new Document(new DocumentPath(path.kind(), folder + name), stored.bytes()));
  }
}
