package org.mcfleet.readers.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Failure;

final class CsvRecordsTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "é",
          "🚒",
          " ",
          "\u2003",
          "\u00A0",
          "\u001F",
          "\t",
          "\t",
          ",",
          ",",
          ",",
          "\n",
          "\n",
          "\n",
          "\r\n",
          "\r\n",
          ",\"x\",",
          "\t\"x\"\"\r\ny\"\n",
          ",\"x\ny\"\r\n");
  private static final List<String> RARE = List.of("\r", "\"", "\"a\rb\"", "x".repeat(9000));
  private static final String REFUSED = "refused";

  @Test
  void rowsAndTheirLinesAreThoseOfTheParserAloneHoweverTheTextArrives() throws IOException {
    int rows = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(seed % 100 == 0 ? 9000 : 60); i > 0; i--) {
        List<String> pieces = random.nextInt(seed % 100 == 0 ? 3000 : 60) == 0 ? RARE : PIECES;
        text.append(pieces.get(random.nextInt(pieces.size())));
      }
      char separator = random.nextBoolean() ? ',' : '\t';
      boolean lenient = random.nextBoolean();
      List<String> title = List.of("one\r\n", "two\r", "\"three\n").subList(0, random.nextInt(4));
      if (title.size() == 2 && text.indexOf("\n") == 0) {
        continue;
      }
      Reader in = inPieces(String.join("", title) + text, random);

      List<String> expected = byParser(text.toString(), separator, title.size(), lenient);
      assertThat(byRecords(new CsvRecords("f", in, null, separator, title.size() + 1, lenient)))
          .as("seed %d", seed)
          .isEqualTo(expected);
      rows += expected.size();
    }
    assertThat(rows).isGreaterThan(20_000);
  }

  private static Reader inPieces(String text, Random random) {
    int most = random.nextBoolean() ? 7 : 20_000;
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        return in.read(target, offset, Math.min(length, 1 + random.nextInt(most)));
      }
    };
  }

  private static List<String> byRecords(CsvRecords records) throws IOException {
    List<String> rows = new ArrayList<>();
    try (records) {
      for (String[] cells = records.next(); cells != null; cells = records.next()) {
        rows.add(records.line() + ": " + String.join("|", cells));
      }
    } catch (Failure openQuote) {
      rows.add(REFUSED);
    }
    return rows;
  }

  private static List<String> byParser(String text, char separator, int above, boolean lenient)
      throws IOException {
    List<String> rows = new ArrayList<>();
    try (CSVParser parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(lenient)
            .get()
            .parse(new StringReader(text))) {
      Iterator<CSVRecord> records = parser.iterator();
      for (long before = 0; records.hasNext(); before = parser.getCurrentLineNumber()) {
        rows.add((above + before + 1) + ": " + String.join("|", records.next().values()));
      }
    } catch (UncheckedIOException openQuote) {
      rows.add(REFUSED);
    }
    return rows;
  }
}
