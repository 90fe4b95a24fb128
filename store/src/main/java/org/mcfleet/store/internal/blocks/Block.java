package org.mcfleet.store.internal.blocks;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;

/**
 * A device or a user that is cut off, or once was.
 *
 * @param what a device's instance ID, or a user's {@linkplain Uris#folded folded} URI
 * @param overlay the one that matched the device's row, or empty if someone asked for the block
 * @param run the one that records it; null until the store's writer has got to it
 * @param lift null while it stands
 */
public record Block(
    String what,
    String overlay,
    String reason,
    String who,
    Instant since,
    @Nullable Integer run,
    @Nullable Lift lift) {

  /** How a block ended. */
  public record Lift(String reason, String who, Instant when, @Nullable Integer run) {}

  /** Empty if it is a user that is blocked. */
  public Optional<Device> device() {
    return Device.fromInstanceId(what);
  }

  /** Under the names that scripts know, in order. */
  public Map<String, @Nullable Object> members() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("what", what);
    members.put("type", device().isPresent() ? "device" : "user");
    members.put("reason", reason);
    members.put("who", who);
    members.put("since", since.toString());
    members.put("overlay", overlay.isEmpty() ? null : overlay);
    members.put("pending", isPending());
    if (lift != null) {
      members.put("until", lift.when().toString());
      members.put("lifted_by", lift.who());
      members.put("lifted_because", lift.reason());
    }
    return members;
  }

  /** Whether the documents may not show yet that it has begun, or ended. */
  public boolean isPending() {
    return run == null || (lift != null && lift.run() == null);
  }
}
