package org.mcfleet.validator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/** Whatever a document declares, it is accepted only if it can be written as XML 1.0 in UTF-8. */
class DeclarationsTest {
  private final Specimen config = Specimen.of("ue-config");
  private final Specimen newer = config.replace("version=\"1.0\"", "version='1.1'\n");

  @Test
  void xml11ThatXml10CanHoldIsAccepted() {
    assertThat(newer.after("Relay-Service", "<v:a xmlns:v='urn:v'>é&#x85;</v:a>").problems())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<v:a xmlns:v='urn:v'>&#1;</v:a>",
        "<v:a xmlns:v='urn:v' b='&#x1F;'/>",
        "<v:a xmlns:v='urn:v' xmlns:w=''/>"
      })
  void xml11ThatXml10CannotHoldIsRefusedAtItsLine(String extension) {
    Specimen spoilt = newer.after("Relay-Service", extension);

    Problem problem = spoilt.onlyProblem();

    assertThat(problem.code()).isEqualTo("xml-malformed");
    assertThat(problem.message()).contains("XML 1.0 cannot hold");
    assertThat(problem.position().line()).isEqualTo(spoilt.lineOf(extension));
  }

  @Test
  void aDocumentThatWouldBeTooLargeInUtf8IsRefused() {
    String accents = "<!--" + "é".repeat(Xml.SIZE_LIMIT / 2) + "-->";
    byte[] xml =
        config
            .replace("UTF-8", "ISO-8859-1")
            .after("Relay-Service", accents)
            .xml()
            .getBytes(ISO_8859_1);

    assertThat(Validator.standard().validate(xml, Position.of("a.xml")).problems())
        .extracting(Problem::code)
        .containsExactly("xml-too-large");
  }

  @Test
  void joinedOrEmptyFilesAndAWrongLabelGetRemediesOfTheirOwn() {
    String bare = config.xml().substring(config.xml().indexOf("?>") + 2);

    assertThat(new Specimen(config.xml() + config.xml()).onlyProblem().remedy()).contains("joined");
    assertThat(new Specimen("").onlyProblem().remedy()).contains("empty");
    assertThat(new Specimen(config.xml() + bare).onlyProblem().remedy()).contains("joined");
    assertThat(config.replace("UTF-8", "utf-16").onlyProblem().remedy())
        .contains("encoding=\"UTF-8\"");
  }
}
