package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Uris;
import org.mcfleet.readers.people.internal.PeopleProblem;

/** Which fleets may put members in each group that says so. Not thread-safe. */
public final class Sharing {
  private final Map<String, List<Limit>> limits = new HashMap<>();

  /** A group, the fleet that lists it, and the others that it is shared with. */
  public record Limit(String group, String owner, Set<String> others) {
    /** The error for a fleet that it keeps out. The text says what that fleet has in the group. */
    public Problem refusing(String fleet, String what) {
      return PeopleProblem.GROUP_NOT_SHARED.error(
          "Fleet %s shares the group %s with %s, and %s is of fleet %s."
              .formatted(
                  owner,
                  group,
                  others.isEmpty()
                      ? "no other"
                      : String.join(", ", new TreeSet<>(others)) + " alone",
                  what,
                  fleet),
          "Take it out of the group, or have fleet %s add %s to the group's shared_with."
              .formatted(owner, fleet));
    }
  }

  /** Takes the groups that a fleet's settings list. */
  public void add(String fleet, Settings settings) {
    if (settings.groups() != null) {
      settings.groups().values().forEach(group -> add(fleet, group));
    }
  }

  public void add(String fleet, Settings.Group group) {
    if (group.sharedWith() != null) {
      limits
          .computeIfAbsent(Uris.folded(group.uri()), first -> new ArrayList<>(1))
          .add(new Limit(group.uri(), fleet, group.sharedWith()));
    }
  }

  public boolean isEmpty() {
    return limits.isEmpty();
  }

  /** Whether some fleet is kept out of this group. */
  public boolean limits(String group) {
    return limits.containsKey(Uris.folded(group));
  }

  /** What keeps a fleet out of a group, if anything does. */
  public @Nullable Limit against(String fleet, String group) {
    for (Limit limit : limits.getOrDefault(Uris.folded(group), List.of())) {
      if (!limit.owner().equals(fleet) && !limit.others().contains(fleet)) {
        return limit;
      }
    }
    return null;
  }
}
