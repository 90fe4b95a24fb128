package org.mcfleet.store.internal.blocks;

import java.util.List;
import org.mcfleet.model.Fingerprint;

/**
 * What a run's overlays do to the blocks.
 *
 * @param lifted the instance IDs of the devices whose rows match no longer
 */
public record BlockChanges(List<Added> added, List<String> lifted) {
  public static final BlockChanges NONE = new BlockChanges(List.of(), List.of());

  /**
   * A device whose row has begun to match.
   *
   * @param what its instance ID
   * @param source the row's file and line
   */
  public record Added(String what, String overlay, String source) {}

  public BlockChanges {
    added = List.copyOf(added);
    lifted = List.copyOf(lifted);
  }

  /** A digest of a run's other changes, and of these if there are any. */
  public String digestWith(String others) {
    return size() == 0 ? others : Fingerprint.of(others, toString()).toString();
  }

  public int size() {
    return added.size() + lifted.size();
  }
}
