package org.mcfleet.validator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.model.Uris;
import org.mcfleet.testing.Project;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;
import org.xml.sax.SAXException;

/** Holds the grammars to 3GPP's schemas, with the JDK's validator as the judge. */
class ConformanceTest {
  private static final int ROUNDS = Integer.getInteger("mcfleet.rounds", 2500);

  /** The named rules that have no phrase in the standard. */
  private static final Set<String> OUR_RULES =
      Set.of(
          "device-list-empty",
          "resource-priority-invalid",
          "legacy-dialect",
          "xsi-type",
          "element-withdrawn");

  /** Each kind, under each release that has a schema for it. */
  static Stream<Arguments> schemas() {
    return Stream.of(Release.values())
        .flatMap(
            release ->
                Stream.of(DocumentKind.values())
                    .filter(
                        kind ->
                            release == Release.R19
                                ? kind.isStored()
                                : kind.firstRelease() == release && kind != DocumentKind.GROUP)
                    .map(kind -> Arguments.of(kind, release)));
  }

  @ParameterizedTest
  @MethodSource("schemas")
  void weRejectWhatTheSchemaRejectsAndAllElseByANamedRule(DocumentKind kind, Release release)
      throws Exception {
    String xsd = declarationsOf(kind, release);
    javax.xml.validation.Validator jdk =
        SchemaFactory.newDefaultInstance()
            .newSchema(schemaOf(kind, release).toFile())
            .newValidator();
    Validator ours = Validator.standard().forRelease(release);
    RandomDocuments documents =
        new RandomDocuments(
            1,
            Grammar.of(kind, release),
            release,
            all(xsd, "element name"),
            all(xsd, "attribute name"),
            all(xsd, "enumeration value"));
    int valid = 0;

    assertThat(objection(jdk, SampleXml.of(kind.toString()))).isEmpty();
    for (int round = 0; round < ROUNDS; round++) {
      RandomDocuments.Node root = documents.grow();
      // The schema of groups does not check their frame, so what is mutated there is one extension.
      RandomDocuments.Node mutated =
          kind == DocumentKind.GROUP ? documents.onlyExtensionOf(root) : root;
      for (int i = round % 8 == 0 ? 0 : 1 + round % 8 / 7; i > 0; i--) {
        documents.mutate(mutated);
      }
      String xml = RandomDocuments.text(root);
      List<Problem> errors =
          ours.validate(xml.getBytes(StandardCharsets.UTF_8), Position.NOWHERE).problems().stream()
              .filter(Problem::isError)
              .toList();
      Optional<String> objection = objection(jdk, xml);
      if (objection.isEmpty()) {
        assertThat(errors)
            .as(xml)
            .allMatch(it -> !it.phrase().isEmpty() || OUR_RULES.contains(it.code()));
      } else if (release == Release.R19 || !isLaterAddition(root, false)) {
        assertThat(errors).as("%s%n%s", objection.get(), xml).isNotEmpty();
      }
      valid += errors.isEmpty() ? 1 : 0;
    }
    assertThat(valid).as("both verdicts are common").isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  @ParameterizedTest
  @MethodSource("schemas")
  void everyElementOfTheSchemaIsInTheGrammar(DocumentKind kind, Release release)
      throws IOException {
    List<Element> elements = new ArrayList<>(Grammar.of(kind, release).globals());
    for (int i = 0; i < elements.size(); i++) {
      elements.get(i).children().forEach(child -> elements.add(child.element()));
    }

    assertThat(elements)
        .map(Element::name)
        .containsAll(all(declarationsOf(kind, release), "element name"));
  }

  @Test
  void aUriIsAReferenceExactlyIfTheJdkTakesItAsOne() throws Exception {
    String xsd =
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a' type='anyURI'/></schema>";
    var jdk =
        SchemaFactory.newDefaultInstance()
            .newSchema(new StreamSource(new StringReader(xsd)))
            .newValidator();
    String[] pieces =
        "sip: https:// / // ? # @ : [ ] [::1] [1:2] % %41 a 1 . - é | :80 :99999".split(" ", -1);
    Random random = new Random(1);
    for (int round = 0; round < 2 * ROUNDS; round++) {
      String uri =
          random
              .ints(1 + random.nextInt(6), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      boolean accepted = objection(jdk, "<a>" + uri + "</a>").isEmpty();

      assertThat(Uris.isReference(uri)).as(uri).isEqualTo(accepted);
      assertThat(accepted || !Uris.isAbsolute(uri)).as(uri).isTrue();
    }
  }

  @Test
  void anInstanceIdIsValidExactlyIfItNamesADevice() {
    Specimen config = Specimen.of("ue-config");
    for (String id :
        List.of(
            "urn:gsma:imei:35209900-176148-0", "urn:uuid:2f6b8c4e-1a2b-4c3d-9e8f-0a1b2c3d4e5f")) {
      for (int i = 0; i < id.length(); i++) {
        for (String other : List.of("", "1", "F", "U", "-", "#", "00")) {
          String changed = id.substring(0, i) + other + id.substring(i + 1);

          assertThat(config.set("Instance-ID-URN", changed).validation().isValid())
              .as(changed)
              .isEqualTo(Device.fromInstanceId(changed).isPresent());
        }
      }
    }
  }

  /** Whether the mutation has put an extension where only later releases allow it. */
  private static boolean isLaterAddition(RandomDocuments.Node node, boolean inNetwork) {
    boolean network = node.name.endsWith("PLMN");
    return (inNetwork && (node.name.equals("anyExt") || node.namespace.equals("urn:vendor")))
        || node.children.stream().anyMatch(child -> isLaterAddition(child, network));
  }

  private static Optional<String> objection(javax.xml.validation.Validator jdk, String xml)
      throws IOException {
    try {
      jdk.validate(new StreamSource(new StringReader(xml)));
      return Optional.empty();
    } catch (SAXException e) {
      return Optional.of(e.getMessage());
    }
  }

  private static List<String> all(String xsd, String declaration) {
    return Pattern.compile(declaration + "=\"([^\"]*)\"")
        .matcher(xsd)
        .results()
        .map(it -> it.group(1))
        .distinct()
        .toList();
  }

  /** The schema's text, less a type that no element has. */
  private static String declarationsOf(DocumentKind kind, Release release) throws IOException {
    Path schema = schemaOf(kind, release);
    return Files.readString(
            kind == DocumentKind.GROUP ? schema.resolveSibling("mcptt-group-info.xsd") : schema)
        .replaceFirst("(?s)<xs:complexType name=\"DN-InfoType\">.*?name=\"DNN\"", "");
  }

  private static Path schemaOf(DocumentKind kind, Release release) {
    Path schema =
        Project.reference(
            "standard/xsd/"
                + (release == Release.R19 ? "release-19/" : "current/")
                + kind
                + ".xsd");
    assumeTrue(Files.exists(schema), "the reference schemas are absent");
    return schema;
  }
}
