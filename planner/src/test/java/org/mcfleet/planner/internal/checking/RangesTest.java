package org.mcfleet.planner.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Imei;
import org.mcfleet.model.RangeIndex;

/** The range algorithms against the obvious quadratic ones, on seeded random ranges. */
final class RangesTest {
  private static final int TAC = 35209900;
  private static final int SERIALS = 40;

  private static List<Devices> randomRanges(Random random) {
    Set<Devices> ranges = new LinkedHashSet<>();
    for (int i = random.nextInt(12); i > 0; i--) {
      int low = random.nextInt(SERIALS);
      ranges.add(
          random.nextInt(15) == 0
              ? new Devices.Model(TAC)
              : new Devices.Range(TAC, low, low + 1 + random.nextInt(SERIALS - low)));
    }
    return new ArrayList<>(ranges);
  }

  private static boolean holds(Devices outer, Devices inner) {
    return RangeIndex.low(outer) <= RangeIndex.low(inner)
        && RangeIndex.high(inner) <= RangeIndex.high(outer);
  }

  private static boolean overlap(Devices a, Devices b) {
    return RangeIndex.low(a) <= RangeIndex.high(b) && RangeIndex.low(b) <= RangeIndex.high(a);
  }

  private static boolean cross(Devices a, Devices b) {
    return overlap(a, b) && !holds(a, b) && !holds(b, a);
  }

  @Test
  void everyRangeThatCrossesAnotherIsFoundAndNoOther() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      List<Devices> ranges = randomRanges(random);

      Map<Devices, Devices> crossed = Crossings.among(ranges, range -> range);

      assertThat(crossed.keySet())
          .containsExactlyInAnyOrderElementsOf(
              ranges.stream().filter(a -> ranges.stream().anyMatch(b -> cross(a, b))).toList());
      crossed.forEach((a, b) -> assertThat(cross(a, b)).isTrue());
    }
  }

  @Test
  void theIndexFindsTheNarrowestRangeAround() {
    Random random = new Random(2);
    for (int round = 0; round < 1000; round++) {
      List<Devices> ranges = randomRanges(random);
      ranges.removeAll(Crossings.among(ranges, range -> range).keySet());
      RangeIndex<Devices> index = new RangeIndex<>(ranges, range -> range);
      List<Devices> asked = new ArrayList<>(ranges);
      IntStream.rangeClosed(0, SERIALS + 1).forEach(serial -> asked.add(new Imei(TAC, serial)));

      for (Devices devices : asked) {
        Optional<Devices> narrowest =
            ranges.stream()
                .filter(range -> holds(range, devices) && !range.equals(devices))
                .min(Comparator.comparing(range -> RangeIndex.high(range) - RangeIndex.low(range)));
        assertThat(Optional.ofNullable(index.around(devices))).isEqualTo(narrowest);
      }
    }
  }

  @Test
  void coverageKnowsWhatItsRangesOverlap() {
    Random random = new Random(3);
    for (int round = 0; round < 1000; round++) {
      List<Devices> ranges = randomRanges(random);
      CoveredSerials coverage = new CoveredSerials();
      ranges.forEach(coverage::add);

      for (Devices asked : randomRanges(random)) {
        assertThat(coverage.overlaps(asked))
            .isEqualTo(ranges.stream().anyMatch(range -> overlap(range, asked)));
      }
    }
  }
}
