package org.mcfleet.readers.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.xml.internal.Unreadable;
import org.mcfleet.validator.Xml;

class XmlCausesTest {
  private static final String DOCUMENT =
      "<mcvideoinfo xmlns='urn:3gpp:ns:mcvideoInfo:1.0'>\n<!-- Straße -->\n</mcvideoinfo>";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"%s", "<dump>%s</dump>"})
  void utf8UnderAnotherLabelIsAWarningAtItsFirstAccent(String form) throws IOException {
    String xml = "<?xml version='1.0' encoding='ISO-8859-1'?>\n" + form.formatted(DOCUMENT);

    assertThat(Reading.of(write("a.xml", xml, ISO_8859_1)).warnings()).isEmpty();
    assertThat(Reading.of(write("a.xml", xml, UTF_8)).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.position()).hasToString("a.xml:3");
              assertThat(warning.message()).contains("look like UTF-8", "\"ß\"");
            });
  }

  @Test
  void aDumpWhoseDocumentsAreAllTextIsCalledThat() throws IOException {
    Path escaped =
        write("a.xml", "<rows>\n<row>" + DOCUMENT.replace("<", "&lt;") + "</row></rows>", UTF_8);

    Reading reading = Reading.of(escaped, write("b.xml", "<rows/>", UTF_8));

    assertThat(reading.failures()).containsExactly("a.xml:2 source-empty", "b.xml source-empty");
    assertThat(reading.fatal().get(0).message()).contains("escaped");
    assertThat(reading.fatal().get(1).message()).doesNotContain("escaped");
  }

  @Test
  void whatCannotBeReadIsToldFromWhatIsMerelyInvalid() throws IOException {
    write("broken.xml", DOCUMENT + "\n" + DOCUMENT, UTF_8);
    write("invalid.xml", DOCUMENT.replace("<!--", "<stranger/><!--"), UTF_8);
    write("large.xml", DOCUMENT + " ".repeat(Xml.SIZE_LIMIT), UTF_8);

    assertThat(Unreadable.in(List.of(InputFile.of(folder))))
        .extracting(Problem::code)
        .containsExactly("xml-malformed", "xml-too-large");
  }

  private Path write(String name, String xml, Charset charset) throws IOException {
    return Files.writeString(folder.resolve(name), xml, charset);
  }
}
