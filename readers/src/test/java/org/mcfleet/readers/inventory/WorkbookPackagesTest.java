package org.mcfleet.readers.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Failure;
import org.mcfleet.model.InventoryEntry;

/** A workbook is found through its relationships, and damage to it is never a crash. */
class WorkbookPackagesTest extends InventoryFixture {
  private static final InventoryEntry ENTRY =
      new InventoryEntry(DEVICE_A, "sip:car07@m.org", null, null, plain(group("a", 3)));
  private static final Pattern VALUE = Pattern.compile("(?<==')[^']*(?=')|(?<=<v>)[^<]*");
  private static final Pattern ELEMENT = Pattern.compile("<\\w+[^<>]*/>|<(\\w+)[^<>]*>[^<]*</\\1>");
  private static final List<String> ODD_VALUES =
      List.of(
          "",
          "0",
          "-1",
          "2147483648",
          "1E+999999999",
          "1e-40",
          "NaN",
          "s",
          "e",
          "d",
          "b",
          "str",
          "array",
          "A0",
          "a1",
          "XFD1048576",
          "C2:A1",
          "B2:C2",
          "A1:ZZZ9999999",
          "..",
          "../../x",
          "/",
          "%",
          "[",
          "\"",
          "0;0;0;0;0",
          "1E+39");

  private final Random random = new Random(20);

  private static String[] parts() {
    Sheet sheet = new Sheet().awaitingCalculation().merge("E2:F2");
    sheet.row("imei", "user", "group", "priority", "Note");
    return sheet
        .row(
            sheet.number(A, "0"),
            sheet.number("7", "\"car\"00"),
            "<c r='C2' t='str'><f t='array' ref='C2:C2'>X</f><v>a</v></c>",
            Sheet.formula("3"),
            sheet.number("46056", "d-mmm"))
        .parts();
  }

  @Test
  void partsAreFoundWhateverTheirNamesFoldersSlashesOrCase() throws IOException {
    for (int i = 0; i < 200; i++) {
      String folder = any("xl/", "", "a/b c/");
      String book = any("workbook.xml", "workbook2.xml", "Mappe");
      String[] parts = parts();
      parts[3] = parts[3].replace("xl/workbook.xml", any("", "/", "./") + escaped(folder) + book);
      parts[7] =
          parts[7].replace("Target='", "Target='" + any("", "./", "x/../", "/" + escaped(folder)));
      parts[7] = parts[7].replace("sheets/", any("sheets/", "sheets\\", "SHEETS/"));
      UnaryOperator<String> spelling =
          any(
              name -> name,
              name -> name.replace('/', '\\'),
              name -> name.toUpperCase(Locale.ROOT),
              name -> "/" + name);
      for (int name = 0; name < parts.length; name += 2) {
        parts[name] =
            spelling.apply(parts[name].replace("xl/", folder).replace("workbook.xml", book));
      }

      assertThat(read(zip(parts)).entry()).as("%s", List.of(parts)).isEqualTo(ENTRY);
    }
  }

  @Test
  void aDocumentIsNoWorkbookAndAWorkbookWithoutItsMainPartIsDamaged() throws IOException {
    String[] parts = parts();
    String[] word = {
      parts[0],
      parts[1],
      parts[2],
      parts[3].replace("xl/workbook", "word/d"),
      "word/d.xml",
      "<document/>"
    };
    parts[4] = "xl/other.xml";

    assertThat(refusal(zip(word)).message()).contains("Word");
    assertThat(refusal(zip(parts)).code()).isEqualTo("table-damaged");
  }

  @Test
  void aMutatedWorkbookIsReadOrCleanlyRefused() throws IOException {
    Set<String> outcomes = new HashSet<>();
    for (int i = 0; i < 1500; i++) {
      String[] parts = parts();
      int part = any(3, 5, 7, 9, 11, 11, 11);
      parts[part] = mutated(parts[part]);
      try {
        Reading reading = read(zip(parts));
        outcomes.addAll(reading.codes());
        // Only the styles and the sheet can change what a cell shows.
        if (part < 7) {
          assertThat(reading.entry()).as(parts[part]).isEqualTo(ENTRY);
          outcomes.add("read");
        }
        assertThat(reading.problems()).allMatch(problem -> !problem.remedy().isEmpty());
      } catch (Failure refusal) {
        assertThat(refusal.fault()).as(parts[part]).isEqualTo(Failure.Fault.DATA);
        assertThat(refusal.problems().get(0).remedy()).isNotEmpty().doesNotContain("quote");
        outcomes.add(refusal.problems().get(0).code());
      }
    }

    assertThat(outcomes)
        .contains("read", "table-damaged", "cell-format", "cell-date", "spreadsheet-error");
  }

  /** Still well-formed, with one value replaced, or one element dropped or doubled. */
  private String mutated(String xml) {
    boolean value = random.nextBoolean();
    List<MatchResult> places = (value ? VALUE : ELEMENT).matcher(xml).results().toList();
    MatchResult place = places.get(random.nextInt(places.size()));
    String other =
        value ? ODD_VALUES.get(random.nextInt(ODD_VALUES.size())) : place.group().repeat(any(0, 2));
    return xml.substring(0, place.start()) + other + xml.substring(place.end());
  }

  private static String escaped(String folder) {
    return folder.replace(" ", "%20");
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
