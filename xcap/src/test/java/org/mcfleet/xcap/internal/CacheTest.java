package org.mcfleet.xcap.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

final class CacheTest {
  private final List<String> dropped = new ArrayList<>();
  private final Cache<String> cache = new Cache<>(4, String::length, dropped::add);

  @Test
  void whatWasUsedLongestAgoGoesFirstAndTheNewestStaysHoweverHeavy() {
    cache.get("a", () -> "aa");
    cache.get("b", () -> "bb");
    assertThat(cache.get("a", () -> "again")).isEqualTo("aa");
    cache.get("c", () -> "c");
    assertThat(dropped).containsExactly("bb");
    cache.get("d", () -> "heavier than all");
    assertThat(dropped).containsExactly("bb", "aa", "c");
    cache.clear();
    assertThat(dropped).endsWith("heavier than all");
  }

  @Test
  void aSecondThreadSharesTheFirstOnesFailureWhichIsNotKept() {
    FutureTask<String> second = new FutureTask<>(() -> cache.get("a", () -> "own"));
    RuntimeException failure = new IllegalStateException();
    assertThatThrownBy(
            () ->
                cache.get(
                    "a",
                    () -> {
                      Thread thread = new Thread(second);
                      thread.start();
                      while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
                        Thread.onSpinWait();
                      }
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThatThrownBy(second::get).cause().isSameAs(failure);
    assertThat(cache.get("a", () -> "new")).isEqualTo("new");
  }
}
