package org.mcfleet.readers.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
  private static final List<String> SOUND =
      List.of(
          "\"unit-\"000",
          "[Red][<=999]\"a\"#;[>5000]0\\-00;General",
          "_(* #,##0.00_);_(* \\(#,##0.00\\);_(* \"-\"??_);_(@_)",
          "[$€-407]0.0%;;\"none\";\"x\"@",
          "yyyy-mm-dd h:mm AM/PM",
          "# ?/?;0.00E+00");

  private final Random random = new Random(20);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General                            | 4711    | 4711
          General                            | 2.5     | 2.5
          @                                  | 4711    | 4711
          00000                              | 42      | 00042
          00000;@                            | 42      | 00042
          "unit-"000                         | 7       | unit-007
          "unit-"000                         | 12345   | unit-12345
          "unit-"General                     | 7       | unit-7
          \\U\\-0                            | 7       | U-7
          "a;b"0"0"                          | 7       | a;b70
          00-00                              | 102     | 01-02
          0"a"#"b"#                          | 5       | 0ab5
          [Blue]"p"0;[Red]"m"0;"zero"        | 3       | p3
          [Blue]"p"0;[Red]"m"0;"zero"        | -3      | m3
          [Blue]"p"0;[Red]"m"0;"zero"        | 0       | zero
          "p"0;"m"0                          | 0       | p0
          "p"0                               | -3      | -p3
          [<100]"car"00;[<1000]"van"0;"bus"0 | 5       | car05
          [<100]"car"00;[<1000]"van"0;"bus"0 | 100     | van100
          [<100]"car"00;[<1000]"van"0;"bus"0 | 1000    | bus1000
          [<=9999999]###-####;(###) ###-#### | 5550100 | 555-0100
          [<>1]"n"0;"one"                    | 1       | one
          0.000                              | 155.1   | 155.100
          "ch"0.0#                           | 2       | ch2.0
          "v".00                             | 12.5    | v12.50
          0%                                 | 0.07    | 7%
          [$€-407]0                          | 7       | €7
          [$-409]0                           | 7       | 7
          '#,##0.00'                         | 4711    | 4711
          _(* #,##0_);_(* (#,##0);_(* "-"_)  | 4711    | 4711
          0.00E+00                           | 4711    | 4711
          0 ?/?                              | 4711    | 4711
          """)
  void aNumberIsShownAsItsFormatHasIt(String code, String stored, String shown) {
    assertThat(new CellFormat(code).show(new BigDecimal(stored))).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0               | 7.6
          "u"0.0          | 7.65
          0,              | 7000
          "u"#,##0        | 4711
          "u"0.0E+00      | 4711
          0 ?/?           | 0.5
          000/00          | 12345
          0;-0;;@         | 0
          ;;;             | 7
          '#'             | 0
          [DBNum1]0       | 7
          [$-2000000]0    | 7
          [>5]0           | 3
          [<5]"a"0;0      | -3
          "open0          | 7
          *00             | 7
          0;0;0;@;0       | 7
          """)
  void whatIsRoundedHiddenOrNotUnderstoodIsNotShown(String code, String stored) {
    assertThat(new CellFormat(code).show(new BigDecimal(stored))).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"\"unit-\"@|unit-a", "0;0;0;@\\.@|a.a", "\"unit-\"000|a", "_(@_)|a", ";;;|a"})
  void aTextIsShownByItsOwnSection(String code, String shown) {
    assertThat(new CellFormat(code).show("a")).isEqualTo(shown);
  }

  @Test
  void literalsAroundAndAmongZerosAreShownWhateverTheyHold() {
    for (int i = 0; i < 2000; i++) {
      String digits = "%06d".formatted(random.nextInt(1_000_000));
      StringBuilder code = new StringBuilder("\\u");
      StringBuilder shown = new StringBuilder("u");
      for (int at = 0; at < digits.length(); at++) {
        String literal = random.nextBoolean() ? "" : any("0#?;.,%@dE[]/\\_*x");
        code.append('0').append(literal.isEmpty() ? "" : escaped(literal));
        shown.append(digits.charAt(at)).append(literal);
      }

      assertThat(new CellFormat(code.toString()).show(new BigDecimal(digits).stripTrailingZeros()))
          .as("%s", code)
          .isEqualTo(shown.toString());
    }
  }

  @Test
  void aMutatedFormatShowsEveryDigitInOrderOrNoneOrRefuses() {
    int shownCount = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder code = new StringBuilder(SOUND.get(i % SOUND.size()));
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        int at = random.nextInt(code.length());
        code.replace(at, at + random.nextInt(2), any("0#?;.,%@dE+[]<>=$-/\\_*\" \uD83D"));
      }
      CellFormat format = new CellFormat(code.toString());
      for (String stored : List.of("0", "-386", "386", "386.8", "3868638")) {
        String shown = format.show(new BigDecimal(stored));
        if (shown != null) {
          shownCount++;
          // No format above has these digits of its own.
          assertThat(shown.replaceAll("[^368]", "").replace(stored.replaceAll("[^368]", ""), ""))
              .as("%s as %s", stored, code)
              .isEmpty();
        }
      }
      assertThat(format.show("text")).as("%s", code).isNotEqualTo("");
    }

    assertThat(shownCount).isBetween(20_000, 80_000);
  }

  private String escaped(String literal) {
    return random.nextBoolean() ? "\\" + literal : '"' + literal + '"';
  }

  private String any(String characters) {
    return String.valueOf(characters.charAt(random.nextInt(characters.length())));
  }
}
