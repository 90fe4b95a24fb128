package org.mcfleet.planner;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.checking.Crossings;

/**
 * Checks a few new ranges against those that their TAC has, with no run's plan around them.
 *
 * @deprecated A {@link Plan} checks this, with every other rule.
 */
@Deprecated
public final class AddedRanges {
  private AddedRanges() {}

  /** An error for each added range that crosses another, added or staying. All are of one TAC. */
  public static List<Problem> crossings(List<Devices.Range> added, List<Devices.Range> staying) {
    Map<Devices.Range, Devices.Range> crossed =
        Crossings.among(Stream.concat(added.stream(), staying.stream()).toList(), range -> range);
    return added.stream()
        .filter(crossed::containsKey)
        .map(
            range ->
                PlanProblem.RANGES_CROSS.error(
                    "The " + range + " crosses the " + crossed.get(range) + ".",
                    "Make one lie wholly inside the other, or keep them apart."))
        .toList();
  }
}
