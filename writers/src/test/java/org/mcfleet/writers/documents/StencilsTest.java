package org.mcfleet.writers.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;

final class StencilsTest {
  private static final DocumentPath PATH = DocumentPath.group("g");

  private static Stencils.Content around(String fixed) {
    return (out, values) -> {
      String first = values.next();
      out.open("a").attribute("b", first).value("fixed", fixed).value("c", first);
      out.startTail();
      out.value("d", values.next()).close();
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "like a mark \uE001"})
  void everyCharacterComesOutAsWoodstoxWritesIt(String fixed) {
    Stencils stencils = new Stencils();
    for (int code = ' '; code < 0xFFFE; code += code < 0x2100 ? 1 : 61) {
      char c = (char) code;
      if (!Character.isSurrogate(c)) {
        List<String> values = List.of("x]]" + c, c % 5 == 0 ? "" : c + "\t".repeat(c % 7 / 6));
        Document filled = stencils.document(PATH, "form", values, around(fixed));
        Document written = stencils.document(PATH, null, values, around(fixed));
        assertThat(filled.text()).isEqualTo(written.text());
        assertThat(filled.tailStart()).isEqualTo(written.tailStart());
      }
    }
  }
}
