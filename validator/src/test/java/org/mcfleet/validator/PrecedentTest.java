package org.mcfleet.validator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Release;
import org.mcfleet.testing.SampleXml;

/** A precedent passes no document in which a walk would find anything. */
final class PrecedentTest {
  private static final String DOMAIN = "metro.example.org";
  private static final Pattern VALUE = Pattern.compile("(?<=>)[^<\\s][^<]*|(?<==\")[^\"]*");

  private final Walk walk = new Walk();
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void whateverIsDoneToASampleItPassesOnlyIfItIsFaultless(DocumentKind kind) {
    String sample = new String(SampleXml.of(kind.toString()).getBytes(UTF_8), ISO_8859_1);
    assertThat(isFaultless(sample)).isTrue();
    Precedent precedent = walk.precedentOf(sample.getBytes(ISO_8859_1), DOMAIN).orElseThrow();
    int passed = 0;
    for (int round = 0; round < 1200; round++) {
      String xml = sample;
      for (int change = 0; change <= round % 3; change++) {
        xml = random.nextInt(3) == 0 ? withPiece(xml) : withValue(xml);
      }
      if (walk.passes(xml.getBytes(ISO_8859_1), precedent, DOMAIN)) {
        assertThat(isFaultless(xml)).as(xml).isTrue();
        passed += xml.equals(sample) ? 0 : 1;
      }
    }
    assertThat(passed).isGreaterThan(5);
  }

  @Test
  void aSeriesGetsTheProblemsOfValuesThatAreWrongOnlyTogether() {
    String sample = SampleXml.of("ue-config");
    List<String> groups =
        Pattern.compile("(?<=Group-ID>)sip:[^<]*")
            .matcher(sample)
            .results()
            .map(MatchResult::group)
            .toList();
    Validator series = Validator.standard().forSeries();

    for (String xml :
        List.of(
            sample,
            sample.replace(groups.get(1), groups.get(0)),
            sample.replace(groups.get(0), groups.get(1)))) {
      Validation validation = series.validate(xml.getBytes(UTF_8), Position.of("a.xml"));

      assertThat(validation.isValid()).isEqualTo(xml.equals(sample));
      assertThat(validation)
          .isEqualTo(Validator.standard().validate(xml.getBytes(UTF_8), Position.of("a.xml")));
    }
  }

  @Test
  void theSameBytesAreJudgedAgainForAnotherDomainOrRelease() {
    byte[] xml = SampleXml.of("user-profile").getBytes(UTF_8);
    byte[] config = SampleXml.of("ue-config").getBytes(UTF_8);
    Validator series = Validator.standard().forSeries();
    assertThat(series.validate(xml, Position.NOWHERE).problems()).isEmpty();
    assertThat(series.validate(config, Position.NOWHERE).problems()).isEmpty();

    assertThat(series.forDomain("other.example").validate(config, Position.NOWHERE).isValid())
        .isFalse();
    assertThat(series.forRelease(Release.R19).validate(xml, Position.NOWHERE))
        .isEqualTo(Validator.standard().forRelease(Release.R19).validate(xml, Position.NOWHERE));
  }

  private boolean isFaultless(String xml) {
    return walk.check(xml.getBytes(ISO_8859_1), Position.NOWHERE, DOMAIN).problems().isEmpty();
  }

  private String withPiece(String xml) {
    int at = random.nextInt(xml.length());
    return xml.substring(0, at)
        + pick(PlainTagsTest.PIECES)
        + xml.substring(at + random.nextInt(2));
  }

  /** Another of the document's own values is the likeliest to break a rule between two. */
  private String withValue(String xml) {
    List<MatchResult> values = VALUE.matcher(xml).results().toList();
    MatchResult old = pick(values);
    String value =
        switch (random.nextInt(3)) {
          case 0 -> pick(values).group();
          case 1 -> pick(RandomDocuments.VALUES);
          default -> old.group() + pick(PlainTagsTest.PIECES);
        };
    return xml.substring(0, old.start()) + value + xml.substring(old.end());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
