package org.mcfleet.store.internal.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;

/**
 * Rewrites documents for blocks. The store reads no XML, so the planner provides this as a service.
 * That way, whatever publishes applies the blocks, and cannot forget to.
 */
public interface Masks {
  /**
   * A master that lists, in place of each device, range or model, what remains of it.
   *
   * @return the same document if all remains, and nothing if nothing does
   */
  Optional<Document> withHoles(Document master, Function<Devices, List<Devices>> remaining);

  /** A profile whose status is false. */
  Document disabled(Document profile);

  /** A group without some members, or the same document if it has none of them. */
  Document withoutMembers(Document group, Predicate<String> isBlocked);
}
