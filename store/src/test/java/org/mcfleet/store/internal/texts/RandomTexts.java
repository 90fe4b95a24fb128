package org.mcfleet.store.internal.texts;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Texts that are hard to keep as shapes. */
public final class RandomTexts {
  /**
   * Boundaries, what either database's templates treat specially, and characters of every length.
   */
  private static final List<String> PARTS =
      List.of(
          "<", ">", "\"", "/", "\n", "\t", "\r", "%", "%s", "%1$s", "$", "$1", "\\", "0", "12", "'",
          "é", "ê", "ĩ", "€", "₭", "😀", "😁", "a", "sip:", "@x.org", " ", "");

  private RandomTexts() {}

  public static String word(Random random) {
    return random
        .ints(random.nextInt(4), 0, PARTS.size())
        .mapToObj(PARTS::get)
        .collect(Collectors.joining());
  }

  /** Variations on a few texts, so that they have much in common and little is safe to assume. */
  public static List<String> texts(Random random, int count) {
    List<List<String>> models =
        Stream.generate(
                () -> Stream.generate(() -> word(random)).limit(1 + random.nextInt(14)).toList())
            .limit(5)
            .toList();
    return Stream.generate(
            () ->
                models.get(random.nextInt(models.size())).stream()
                    .map(word -> random.nextInt(8) == 0 ? word(random) : word)
                    .collect(Collectors.joining()))
        .map(text -> random.nextInt(100) == 0 ? text + "\u0001" : text)
        .limit(count)
        .toList();
  }
}
