package org.mcfleet.planner.internal.explaining;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.internal.ValueSources;

final class KnownFormsTest {
  private static final List<String> VALUES =
      List.of(
          "1",
          "2",
          "10",
          "",
          " ",
          " 1 ",
          "sip:a@x.org",
          "sip:b@x.org",
          "a &amp; b",
          "&amp;lt;",
          "&lt;",
          ">",
          "&gt;",
          "&#49;",
          "é",
          "a\nb",
          "a\r\nb",
          "it's",
          "xmlns",
          "x.org");
  private static final List<String> EXTRAS =
      List.of(
          "",
          "",
          "",
          "",
          "\n  ",
          "<!-- <a> -->",
          "<e/>",
          "<e a='1'/>",
          "<e a = \"1\"/>",
          "<e><![CDATA[1]]></e>",
          "<n:e xmlns:n=\"urn:n\"/>",
          "<n:e xmlns:n=\"urn:m\"/>");

  private final KnownForms forms = new KnownForms();

  private Explanation explain(Document before, Document after) {
    return forms.explain(before, after, ValueSources.NONE, ValueSources.NONE);
  }

  @Test
  void aKnownFormGivesJustWhatComparingTheTreesGives() {
    Random random = new Random(17);
    int pairs = 5000;
    for (int pair = 0; pair < pairs; pair++) {
      String[] values = new String[7];
      for (int i = 0; i < values.length; i++) {
        values[i] = VALUES.get(random.nextInt(pair % 2 == 0 ? 3 : VALUES.size()));
      }
      String extra = pair % 2 == 0 ? "" : EXTRAS.get(random.nextInt(EXTRAS.size()));
      Document before = document(extra, values);
      values[random.nextInt(values.length)] = VALUES.get(random.nextInt(VALUES.size()));
      Document after =
          document(pair % 4 == 1 ? EXTRAS.get(random.nextInt(EXTRAS.size())) : extra, values);

      assertThat(explain(before, after))
          .as(() -> before.text() + "\n" + after.text())
          .isEqualTo(
              ChangeWording.explain(
                  before,
                  after,
                  Differences.between(before, after),
                  ValueSources.NONE,
                  ValueSources.NONE));
    }
    assertThat(forms.size()).isBetween(100, pairs - 1000);
  }

  @Test
  void devicesThatChangeAlikeAreComparedOnce() {
    for (int i = 0; i < 100; i++) {
      Document before = document("", "x.org", "Radio " + i, "sip:a@x.org", "5", "g" + i, "4", "u");
      Document after = document("", "x.org", "Unit " + i, "sip:a@x.org", "7", "g" + i, "4", "u");

      assertThat(explain(before, after).details())
          .extracting(Explanation.Detail::after)
          .containsExactly("Unit " + i, "7");
    }
    assertThat(forms.size()).isOne();
  }

  private static Document document(String extra, String... values) {
    String group =
        "<MCPTT-Group-Priority><MCPTT-Group-ID>%s</MCPTT-Group-ID><group-priority-hierarchy>%s</group-priority-hierarchy></MCPTT-Group-Priority>";
    String text =
        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<r xmlns=\"urn:r\" domain=\"%s\"><name>%s</name>"
                    + group
                    + group
                    + "<entry uri=\"%s\"/>")
                .formatted((Object[]) values)
            + extra
            + "</r>\n";
    DocumentKind kind = DocumentKind.UE_CONFIG;
    return new Document(
        new DocumentPath(kind, kind.applicationId() + "/users/sip:a@x.org/a"),
        text.getBytes(UTF_8));
  }
}
