package org.mcfleet.xcap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class LaneTest {
  private final List<String> events = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"60, served", "-1, refused"})
  void thoseWhoQueueTakeTurnsEvenAfterAFailureUnlessTheyWaitedTooLong(int patience, String fate) {
    Lane lane = new Lane(1, Duration.ofSeconds(patience), Runnable::run);
    Runnable first =
        () -> {
          enter(lane, "second");
          enter(lane, "third");
          events.add("first failed");
          throw new IllegalStateException();
        };
    assertThatIllegalStateException().isThrownBy(() -> lane.enter(first, () -> {}));
    enter(lane, "later");
    assertThat(events)
        .containsExactly("first failed", "second " + fate, "third " + fate, "later served");
  }

  private void enter(Lane lane, String name) {
    lane.enter(() -> events.add(name + " served"), () -> events.add(name + " refused"));
  }
}
