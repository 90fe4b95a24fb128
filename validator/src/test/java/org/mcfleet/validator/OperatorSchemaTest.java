package org.mcfleet.validator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

class OperatorSchemaTest {
  private static final String SCHEMA =
      """
      <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="%s">%s
        <element name="mcptt-UE-configuration">
          <complexType>
            <sequence><any processContents="lax" maxOccurs="unbounded"/></sequence>
            <anyAttribute processContents="lax"/>
          </complexType>
        </element>
        <element name="Max-Simul-Call-N10">
          <simpleType><restriction base="int"><maxInclusive value="2"/></restriction></simpleType>
        </element>
      </schema>
      """;

  private final Specimen config = Specimen.of("ue-config");

  @TempDir Path folder;

  @Test
  void itAddsItsObjectionsWithElementAndLine() throws IOException {
    Validator validator = withSchema("");

    assertThat(problems(validator, config.set("Max-Simul-Call-N10", "3")))
        .map(it -> it.position() + " " + it.field() + " " + it.code())
        .containsExactly("a.xml:6 Max-Simul-Call-N10 xsd-violation");
    assertThat(problems(validator, config)).isEmpty();
    assertThat(problems(validator, Specimen.of("group"))).isEmpty();
  }

  @Test
  void whatBothRefuseIsReportedOnceWithTheStandardsPhrase() throws IOException {
    Validator validator = withSchema("");

    assertThat(problems(validator, config.set("Max-Simul-Call-N10", "9")))
        .map(Problem::phrase)
        .containsExactly("element value out of range");
    assertThat(problems(validator, config.replace("</name>", "")))
        .map(Problem::code)
        .containsOnlyOnce("xml-malformed");
    assertThat(problems(validator, config)).isEmpty();
  }

  @Test
  void anImportByUrlIsTakenFromBesideTheSchemaAndNeverFetched() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String site = "http://localhost:" + server.getLocalPort();
      String imports =
          "<import namespace='http://www.w3.org/XML/1998/namespace' schemaLocation='%1$s/xml.xsd'/><import namespace='urn:vendor' schemaLocation='%1$s/a/vendor.xsd'/>"
              .formatted(site);
      Specimen loud = config.after("on-network", "<gain xmlns='urn:vendor'>loud</gain>");

      assertThatThrownBy(() -> withSchema(imports))
          .hasMessageContaining("Put a copy at " + folder.resolve("vendor.xsd"));
      Files.writeString(
          folder.resolve("vendor.xsd"),
          "<!DOCTYPE schema SYSTEM '"
              + site
              + "/a.dtd'><schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:vendor'><element name='gain' type='int'/></schema>");
      assertThat(problems(withSchema(imports), loud)).map(Problem::field).containsExactly("gain");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void theFingerprintFollowsWhatTheSchemaImports() throws IOException {
    String imports = "<import namespace='urn:vendor' schemaLocation='vendor.xsd'/>";
    String vendor =
        "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:vendor'><element name='gain' type='%s'/></schema>";
    List<Fingerprint> fingerprints = new ArrayList<>();
    for (String type : List.of("int", "int", "byte")) {
      Files.writeString(folder.resolve("vendor.xsd"), vendor.formatted(type));
      fingerprints.add(withSchema(imports).fingerprint());
    }

    assertThat(fingerprints.get(0))
        .isEqualTo(fingerprints.get(1))
        .isNotEqualTo(fingerprints.get(2));
  }

  @Test
  void aSchemaThatCannotBeUsedIsTheCommandLinesFault() throws IOException {
    String namespace = DocumentKind.UE_CONFIG.namespace();
    for (String text :
        List.of(
            "",
            "<a>",
            SCHEMA.formatted("urn:other", ""),
            SCHEMA.formatted(namespace, "<elephant/>"),
            SCHEMA.formatted(namespace, "<include schemaLocation='gone.xsd'/>"))) {
      Path xsd = Files.writeString(folder.resolve("bad.xsd"), text);
      Failure failure =
          catchThrowableOfType(Failure.class, () -> Validator.standard().withSchema(xsd));

      assertThat(failure.fault()).isEqualTo(Failure.Fault.USAGE);
      assertThat(failure.problems()).map(Problem::code).containsExactly("xsd-unusable");
    }
  }

  private Validator withSchema(String imports) throws IOException {
    String text = SCHEMA.formatted(DocumentKind.UE_CONFIG.namespace(), imports);
    return Validator.standard().withSchema(Files.writeString(folder.resolve("our own.xsd"), text));
  }

  private static List<Problem> problems(Validator validator, Specimen specimen) {
    return validator.validate(specimen.xml().getBytes(UTF_8), Position.of("a.xml")).problems();
  }
}
