package org.mcfleet.planner.internal.owners;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a change.
 *
 * @param name for the history, or null for the process's own user
 * @param fleets those that they may change, or null for all
 */
public record Author(@Nullable String name, @Nullable List<String> fleets) {
  public static final Author UNNAMED = new Author(null, null);

  public boolean hasEveryFleet() {
    return fleets == null;
  }

  public boolean has(String fleet) {
    return fleets == null || fleets.contains(fleet);
  }

  public boolean hasAll(Collection<String> owners) {
    return fleets == null || fleets.containsAll(owners);
  }
}
