package org.mcfleet.planner.sort;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Fingerprint;

final class SortingTest {
  private static <T> List<T> all(Cursor<T> cursor) {
    List<T> items = new ArrayList<>();
    try (cursor) {
      cursor.forEach(items::add);
    }
    return items;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 20_000, 10_000_000})
  void recordsComeBackSortedWhateverTheMemory(long memory) {
    Random random = new Random(memory);
    List<byte[]> records = new ArrayList<>();
    try (Scratch scratch = new Scratch()) {
      Sorter sorter = new Sorter(scratch, memory);
      for (int i = 0; i < 2000; i++) {
        byte[] record = new byte[i % 500 == 0 ? 100_000 : random.nextInt(40)];
        random.nextBytes(record);
        records.add(record);
        sorter.add(record);
      }
      records.sort(Arrays::compareUnsigned);

      assertThat(all(sorter.sorted())).containsExactlyElementsOf(records);
      assertThat(all(sorter.sorted())).containsExactlyElementsOf(records);
    }
  }

  @Test
  void recordsThatShareLongStartsAndEndInZerosSortByTheirBytes() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<byte[]> records = new ArrayList<>();
      for (int i = random.nextInt(2000); i > 0; i--) {
        byte[] record = new byte[random.nextInt(1 + seed)];
        for (int at = 0; at < record.length; at++) {
          record[at] = (byte) (random.nextInt(1 + seed % 40) == 0 ? random.nextInt(3) - 1 : 0);
        }
        records.add(record);
      }
      List<byte[]> expected = records.stream().sorted(Arrays::compareUnsigned).toList();
      Pages.ofSorted(records);
      assertThat(Arrays.deepEquals(records.toArray(), expected.toArray()))
          .as("seed %d", seed)
          .isTrue();
    }
  }

  @Test
  void everyWorkerCanFillAndReadATapeOfItsOwn() {
    List<Integer> lengths =
        IntStream.range(0, 4 * Workers.COUNT).map(i -> 3000 * i).boxed().toList();
    try (Scratch scratch = new Scratch()) {
      Cursor<Integer> read =
          Pipeline.of(
              Cursor.of(lengths),
              3 * lengths.size(),
              length -> {
                Tape tape = new Tape(scratch);
                IntStream.range(0, length)
                    .forEach(
                        i -> tape.add(new Packer(0).ordinal(i).bytes(new byte[500]).toBytes()));
                List<Integer> numbers =
                    all(tape.read().map(packed -> new Unpacker(packed).ordinal()));
                assertThat(numbers).isSorted();
                return numbers.size();
              });
      assertThat(all(read)).isEqualTo(lengths);
    }
  }

  @Test
  void fieldsComeBackAsTheyWerePacked() {
    Fingerprint fingerprint = new Fingerprint(-2, Long.MIN_VALUE + 0x8000_0000L);
    Unpacker in =
        new Unpacker(
            new Packer(0)
                .key("clé")
                .ordinal(Integer.MAX_VALUE)
                .number(Long.MAX_VALUE)
                .optionalText(null)
                .texts(List.of("", "🚒"))
                .fingerprint(fingerprint)
                .toBytes());

    assertThat(
            Arrays.asList(
                in.key(),
                in.ordinal(),
                in.number(),
                in.optionalText(),
                in.texts(),
                in.fingerprint(),
                in.hasMore()))
        .containsExactly(
            "clé", Integer.MAX_VALUE, Long.MAX_VALUE, null, List.of("", "🚒"), fingerprint, false);
  }

  @Test
  void aDamagedPageIsNeverRead() {
    List<byte[]> pages = Pages.ofSorted(new ArrayList<>(List.of("dispatch=7".getBytes(UTF_8))));
    pages.get(0)[pages.get(0).length - 1] ^= 1;

    assertThatThrownBy(() -> all(Pages.records(Cursor.of(pages))))
        .isInstanceOf(Pages.DamagedPage.class);
  }

  @Test
  void aPipelineKeepsOrderAndThrowsAFailureInItsTurn() {
    List<Integer> numbers = IntStream.range(0, 500).boxed().toList();
    List<Integer> before = new ArrayList<>();

    assertThat(all(Pipeline.of(Cursor.of(numbers), 3, number -> number))).isEqualTo(numbers);
    try (Cursor<Integer> failing =
        Pipeline.of(Cursor.of(numbers), 3, number -> 100 / (100 - number))) {
      assertThatThrownBy(() -> failing.forEach(before::add))
          .isInstanceOf(ArithmeticException.class);
    }
    assertThat(before).hasSize(100);
  }
}
