package org.mcfleet.validator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.validator.tags.ParsedTags;
import org.mcfleet.validator.tags.PlainTags;
import org.mcfleet.validator.tags.Tags;

/** Whatever the reader of plain XML reads to the end, Woodstox reads, and reads the same. */
final class PlainTagsTest {
  private static final String SMALL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <a p:k='v' xmlns="urn:a" xmlns:p="urn:p" k="v w">
      \t<p:b xml:lang="en"/> some
       text <c >1</c><d
      /></a>
      """;

  /** What people and other programs put in a document, as the bytes of its UTF-8. */
  private static final String RICH =
      bytesOf(
          """
          \uFEFF<?xml version='1.0' encoding='utf-8' standalone="yes" ?>\r
          <!-- é -\r
          --><a xmlns="urn:a" k = "Zoë &amp;\r
          &#10;'">Gar&#xE7;on<!--<b>-->&lt;€
          <p:b xmlns:p="urn:&#112;" xmlns="" p:k='\uD83D\uDE92'><![CDATA[<&]]]><c/></p:b>
          <d> &#32;<!----></d>]] ></a>
          <!-- end -->
          """);

  /** One character stands for one byte. */
  static final List<String> PIECES =
      Stream.concat(
              IntStream.range(0, 256).mapToObj(Character::toString),
              Stream.of(
                  "\r\n",
                  "]]>",
                  "&amp;",
                  "&gt;",
                  "&apos;&quot;",
                  "&nbsp;",
                  "&#;",
                  "&#x;",
                  "&#0;",
                  "&#9;",
                  "&#13;",
                  "&#x1F;",
                  "&#X41;",
                  "&#0065;",
                  "&#x85;",
                  "&#xD7FF;",
                  "&#xD800;",
                  "&#xD83D;&#xDE92;",
                  "&#xFFFD;",
                  "&#xFFFE;",
                  "&#x10FFFF;",
                  "&#x110000;",
                  "&#4294967361;",
                  "]]",
                  "--",
                  "<!--",
                  "-->",
                  "<![CDATA[",
                  "<![CDATA[]]>",
                  "<![CDATA[ ]]>",
                  "\300\200",
                  "\301\277",
                  "\302\205",
                  "\340\237\277",
                  "\342\200\250",
                  "\355\237\277",
                  "\355\240\200",
                  "\355\240\275\355\272\222",
                  "\357\277\275",
                  "\357\277\276",
                  "\357\277\277",
                  "\360\217\277\277",
                  "\364\217\277\277",
                  "\364\220\200\200",
                  "\370\210\200\200\200",
                  "<!--x-->",
                  "<![CDATA[x]]>",
                  "<?x y?>",
                  "<!DOCTYPE a>",
                  "<e/>",
                  "<e>",
                  "</e>",
                  "</a>",
                  "<q:e/>",
                  "<xml:e/>",
                  "<xmlns:e/>",
                  "<xmlns/>",
                  "<p:e:f/>",
                  " k='2'",
                  " p:k='2'",
                  " q:k='2'",
                  " xml:id=' a  b '",
                  " xml:space='x'",
                  " xmlns=''",
                  " xmlns='urn:b'",
                  " xmlns:p='urn:q'",
                  " xmlns:q=''",
                  " xmlns:=''",
                  " xmlns:q='urn:p' q:k='2'",
                  " xmlns:q='urn:q' q:k='2'",
                  " xmlns:xml='urn:q'",
                  " xmlns:xmlns='urn:q'",
                  " xmlns:q='http://www.w3.org/XML/1998/namespace'",
                  " xmlns:q='http://www.w3.org/2000/xmlns/'",
                  " p:xmlns='x'",
                  "\303\251",
                  "\357\273\277",
                  "<?xml version=\"1.0\"?>"))
          .toList();

  @ParameterizedTest
  @EnumSource
  void everyKindsSampleIsPlainWithEitherLineEnd(DocumentKind kind) throws XMLStreamException {
    String xml = SampleXml.of(kind.toString());

    assertThat(isPlain(xml)).isTrue();
    assertThat(isPlain(xml.replace("\n", "\r\n"))).isTrue();
  }

  static Stream<String> seeds() {
    return Stream.of(SMALL, RICH);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("seeds")
  void anyOneChangeAnywhereIsReadAlikeOrLeftToTheParser(String seed) throws XMLStreamException {
    assertThat(isPlain(seed)).isTrue();
    int plain = 0;
    for (int at = 0; at < seed.length(); at++) {
      for (String piece : PIECES) {
        plain += isPlain(replace(seed, at, 0, piece)) ? 1 : 0;
        plain += isPlain(replace(seed, at, 1, piece)) ? 1 : 0;
      }
      isPlain(replace(seed, at, 1, ""));
      isPlain(seed.substring(0, at));
    }
    assertThat(plain).isGreaterThan(5000);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("seeds")
  void soAreSeveralChanges(String seed) throws XMLStreamException {
    Random random = new Random(1);
    int plain = 0;
    for (int round = 0; round < 100_000; round++) {
      String xml = seed;
      for (int change = 0; change < 2 + round % 2; change++) {
        int from = random.nextInt(seed.length() - 8);
        String piece =
            random.nextBoolean()
                ? seed.substring(from, from + random.nextInt(8))
                : PIECES.get(256 + random.nextInt(PIECES.size() - 256));
        xml = replace(xml, 38 + random.nextInt(xml.length() - 40), random.nextInt(2), piece);
      }
      plain += isPlain(xml) ? 1 : 0;
    }
    assertThat(plain).isGreaterThan(500);
  }

  @Test
  void textsLongerThanEitherReadersBufferAreReadAlike() throws XMLStreamException {
    String text = bytesOf("é\r\n&amp;\uD83D\uDE92 x\r-").repeat(9001) + " ";

    assertThat(isPlain("<a k='%1$s'>%1$s<!--%1$s--><![CDATA[%1$s]]><b/></a>".formatted(text)))
        .isTrue();
    assertThat(isPlain("<a>" + "&lt;".repeat(200_000) + "</a>")).isTrue();
  }

  @Test
  void moreNamesThanItRemembersAreStillToldApart() throws XMLStreamException {
    String names =
        IntStream.range(0, 20_000).mapToObj(i -> "<n" + i + "/>").collect(Collectors.joining());

    assertThat(isPlain("<a>" + names + names + "</a>")).isTrue();
  }

  @Test
  void whatIsNearTheParsersLimitsIsLeftToIt() throws XMLStreamException {
    String attributes =
        IntStream.range(0, 1001).mapToObj(i -> " k" + i + "=''").collect(Collectors.joining());

    assertThat(isPlain("<a>".repeat(101) + "</a>".repeat(101))).isFalse();
    assertThat(isPlain("<a" + attributes + "/>")).isFalse();
    assertThat(isPlain("<a k='" + "v".repeat(1 << 20) + "'/>")).isFalse();
    assertThat(isPlain("<a k='" + "&lt;".repeat(1 << 20) + "'/>")).isFalse();
    assertThat(isPlain("<" + "a".repeat(100_000) + "/>")).isFalse();
  }

  private static String bytesOf(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static String replace(String xml, int at, int length, String piece) {
    return xml.substring(0, at) + piece + xml.substring(at + length);
  }

  private static boolean isPlain(String xml) throws XMLStreamException {
    byte[] bytes = xml.getBytes(ISO_8859_1);
    List<Object> plain;
    try {
      plain = read(new PlainTags(bytes));
    } catch (XMLStreamException notPlain) {
      return false;
    }
    try (ParsedTags parsed = new ParsedTags(Xml.reader(bytes))) {
      assertThat(plain).as(xml).isEqualTo(read(parsed));
    } catch (XMLStreamException e) {
      throw new AssertionError("Only the parser refuses " + xml, e);
    }
    return true;
  }

  private static List<Object> read(Tags tags) throws XMLStreamException {
    List<Object> seen = new ArrayList<>();
    Tags.Event event;
    do {
      event = tags.next();
      seen.add(List.of(event, tags.text().toString(), tags.string(), tags.isBlank(), tags.notes()));
      if (event == Tags.Event.START) {
        seen.add(List.of(tags.namespace(), tags.prefix(), tags.name(), tags.line()));
        seen.add(List.copyOf(tags.attributes()));
        seen.add(Stream.of("", "p", "q", "xml").map(tags::namespaceOf).toList());
      }
    } while (event != Tags.Event.DONE);
    return seen;
  }
}
