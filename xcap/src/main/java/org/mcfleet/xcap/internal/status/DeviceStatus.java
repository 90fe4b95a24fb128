package org.mcfleet.xcap.internal.status;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.store.internal.fetches.Fetch;

/**
 * Whether one device has its current UE configuration.
 *
 * @param fetch its last, unless it has made none
 */
public record DeviceStatus(
    Device device,
    State state,
    @Nullable Fetch fetch,
    String fleet,
    @Nullable String profile,
    List<String> overlays) {

  /** What a device has. */
  public enum State {
    /** What it last fetched is what it would get now. */
    CURRENT,
    /** It has fetched, and would get something else now. */
    OUTDATED,
    /** No fetch of its is on record. */
    UNFETCHED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean isCurrent() {
    return state == State.CURRENT;
  }

  /** Its members in JSON. */
  public Map<String, @Nullable Object> members() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("device", device.instanceId());
    members.put("fetched", fetch == null ? null : fetch.time().toString());
    members.put("current", isCurrent());
    members.put("etag", fetch == null ? null : fetch.etag());
    members.put("user", fetch == null ? null : fetch.user());
    members.put("fleet", fleet);
    members.put("profile", profile);
    members.put("overlays", overlays);
    return members;
  }
}
