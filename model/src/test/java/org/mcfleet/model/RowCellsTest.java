package org.mcfleet.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowCellsTest {
  private static final String AWKWARD = "an=u\\\t\n\r\0\1é0";

  @Test
  void anyNamesAndValuesComeBackFromOneLine() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int i = random.nextInt(4); i > 0; i--) {
        cells.put(text(random), text(random));
      }

      RowCells read = RowCells.parse(RowCells.of(cells).text());

      assertThat(read.text()).doesNotContain("\n", "\0", "\1");
      assertThat(read.toMap()).containsExactlyEntriesOf(cells);
      cells.forEach((name, value) -> assertThat(read.get(name)).isEqualTo(value));
      assertThat(read.get("other")).isNull();
    }
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(6), 0, AWKWARD.length())
        .forEach(i -> text.append(AWKWARD.charAt(i)));
    return text.toString();
  }
}
