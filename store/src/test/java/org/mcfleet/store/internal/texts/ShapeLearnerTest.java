package org.mcfleet.store.internal.texts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.store.internal.texts.RandomTexts.texts;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class ShapeLearnerTest {
  @Test
  void longListsSoonNeedNoNewShape() {
    Random random = new Random(1);
    ShapeLearner learner = new ShapeLearner(1200);
    Set<Shape> shapes = new HashSet<>();
    for (int list = 0; list < 100; list++) {
      byte[] text =
          random
              .ints(200, 0, 1_000_000)
              .sorted()
              .mapToObj(
                  n ->
                      "<entry uri=\"sip:unit%d@a.org\"><priority>%d</priority></entry>\n"
                          .formatted(n, n % 10 == 0 ? 200 : 10))
              .collect(Collectors.joining())
              .getBytes(UTF_8);
      ShapeLearner.Split split = learner.split(List.of(text)).get(0);
      if (list > 0) {
        assertThat(split.shape.fill(split.values)).isEqualTo(text);
        shapes.add(split.shape);
      }
    }
    assertThat(shapes).hasSizeLessThan(4);
  }

  @Test
  void aShapeThatWasStoredAndReadBackFillsToTheSameText() {
    int shaped = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      ShapeLearner learner = new ShapeLearner(300);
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
    assertThat(new ShapeLearner(300).split(texts))
        .extracting(split -> new String(split.values, UTF_8))
        .containsExactly("1\u00017", "22\u00013", "305\u00017");
  }
}
