package org.mcfleet.xcap.internal.status;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mcfleet.xcap.internal.status.DeviceStatus.State;

/** Counts devices by state, for each fleet and for each of its profiles and overlays. */
public final class Sums {
  private final Map<Part, Sum> sums = new HashMap<>();

  /** What devices are counted by. */
  public enum By {
    FLEET,
    PROFILE,
    OVERLAY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A fleet, or one of its profiles or overlays. A fleet's name is its own. */
  public record Part(String fleet, By by, String name) {}

  /** The devices of one part. */
  public static final class Sum {
    private final Part part;
    private final long[] counts = new long[State.values().length];

    private Sum(Part part) {
      this.part = part;
    }

    public Part part() {
      return part;
    }

    @SuppressWarnings("EnumOrdinal") // It only places a counter.
    public long count(State state) {
      return counts[state.ordinal()];
    }

    /** Its members in JSON. */
    public Map<String, Object> members() {
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("fleet", part.fleet());
      members.put("by", part.by().toString());
      members.put("name", part.name());
      for (State state : State.values()) {
        members.put(state.toString(), count(state));
      }
      return members;
    }
  }

  /** Each fleet, followed by its profiles and then its overlays. */
  public List<Sum> all() {
    return sums.values().stream()
        .sorted(
            Comparator.comparing(
                Sum::part,
                Comparator.comparing(Part::fleet)
                    .thenComparing(Part::by)
                    .thenComparing(Part::name)))
        .toList();
  }

  void add(DeviceStatus device) {
    add(device, By.FLEET, device.fleet());
    if (device.profile() != null) {
      add(device, By.PROFILE, device.profile());
    }
    device.overlays().forEach(overlay -> add(device, By.OVERLAY, overlay));
  }

  @SuppressWarnings("EnumOrdinal") // It only places a counter.
  private void add(DeviceStatus device, By by, String name) {
    sums.computeIfAbsent(new Part(device.fleet(), by, name), Sum::new)
        .counts[device.state().ordinal()]++;
  }
}
