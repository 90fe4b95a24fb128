package org.mcfleet.store.internal.texts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.store.internal.texts.RandomTexts.texts;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class ShapeLearnerTest {
  @Test
  void aShapeThatWasStoredAndReadBackFillsToTheSameText() {
    int shaped = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      ShapeLearner learner = new ShapeLearner();
      List<String> texts = texts(random, 300);
      for (int from = 0; from < texts.size(); from += 50) {
        List<String> some = texts.subList(from, from + 50);
        List<ShapeLearner.Split> splits =
            learner.split(some.stream().map(text -> text.getBytes(UTF_8)).toList());
        for (int i = 0; i < some.size(); i++) {
          ShapeLearner.Split split = splits.get(i);
          byte[] stored = new String(split.values, UTF_8).getBytes(UTF_8);
          shaped += split.shape == null ? 0 : 1;
          assertThat(split.shape == null ? stored : Shape.parse(split.shape.joined()).fill(stored))
              .as("seed %d", seed)
              .isEqualTo(some.get(i).getBytes(UTF_8));
        }
      }
    }
    assertThat(shaped).isGreaterThan(20_000);
  }

  @Test
  void onlyWhatVariesIsKept() {
    List<byte[]> texts =
        Stream.of("1-7", "22-3", "305-7")
            .map(
                values ->
                    "<a id=\"sip:unit%s@x.org\"><b>%s</b></a>"
                        .formatted((Object[]) values.split("-", -1))
                        .getBytes(UTF_8))
            .toList();
    assertThat(new ShapeLearner().split(texts))
        .extracting(split -> new String(split.values, UTF_8))
        .containsExactly("1\u00017", "22\u00013", "305\u00017");
  }
}
