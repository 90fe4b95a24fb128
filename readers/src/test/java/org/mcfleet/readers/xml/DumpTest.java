package org.mcfleet.readers.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.validator.Xml;
import org.mcfleet.validator.tags.ParsedTags;
import org.mcfleet.validator.tags.Tags;

class DumpTest {
  private static final String VIDEO = "urn:3gpp:ns:mcvideoInfo:1.0";
  private static final String SMALL =
      "<mcvideoinfo xmlns='" + VIDEO + "'>\n<mcvideo-Params/>\n</mcvideoinfo>";

  @TempDir Path folder;

  @Test
  void documentsOfEveryKindAreFoundUnderAnyRootAtAnyDepth() throws IOException {
    List<String> documents =
        Stream.of(DocumentKind.values())
            .map(kind -> SampleXml.bare(SampleXml.of(kind.toString())).strip())
            .toList();
    Reading reading =
        read(
            "<group><meta by='a>b'/><row><body>"
                + String.join("</body><n>1</n></row><row><body>", documents)
                + "</body></row></group>");

    assertThat(reading.texts()).isEqualTo(documents);
    assertThat(reading.documents())
        .allMatch(SourceDocument::isWrapped)
        .map(SourceDocument::number)
        .isEqualTo(LongStream.rangeClosed(1, documents.size()).boxed().toList());
    assertThat(reading.fatal()).isEmpty();
  }

  @Test
  void aDocumentKeepsTheNamespacesThatItInheritsAndUses() throws IOException {
    Reading reading =
        read(
            """
            <d xmlns="urn:outer" xmlns:m="urn:3gpp:ns:mcvideoInfo&#58;1.0" xmlns:v="urn:old" xmlns:unused="urn:u">
            <e xmlns:v = 'urn:v&amp;' xmlns="%s"><mcvideoinfo v:a="1"/></e>
            <m:mcvideoinfo xmlns="urn:own"><v:b/></m:mcvideoinfo></d>
            """
                .formatted(VIDEO));

    assertThat(reading.texts())
        .containsExactly(
            "<mcvideoinfo xmlns:v='urn:v&amp;' xmlns=\"" + VIDEO + "\" v:a=\"1\"/>",
            "<m:mcvideoinfo xmlns:m=\"urn:3gpp:ns:mcvideoInfo&#58;1.0\" xmlns:v=\"urn:old\" xmlns=\"urn:own\"><v:b/></m:mcvideoinfo>");
  }

  @Test
  void whatOnlyLooksLikeADocumentsEdgeIsNone() throws IOException {
    String decoys = "<!-- </mcvideoinfo> --><![CDATA[<mcvideoinfo>]]]><?pi </mcvideoinfo> ?>";
    String tricky =
        SMALL.replace(
            "\n<m", decoys + "<mcvideoinfo a='/>'><mcvideoinfo/></mcvideoinfo\n><mcvideoinfos/><m");

    assertThat(read("<d>" + decoys + tricky + decoys + SMALL + "</d><!-- end -->").texts())
        .containsExactly(tricky, SMALL);
  }

  @Test
  void linesAreTrueWhateverEndsThemAndWhereverBuffersEnd() throws IOException {
    Random random = new Random(4);
    StringBuilder dump = new StringBuilder("<d>");
    List<String> expected = new ArrayList<>();
    long line = 1;
    for (int i = 0; i < 5000; i++) {
      String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
      int blank = random.nextInt(4);
      dump.append(" ".repeat(i == 77 ? 200_000 : random.nextInt(9)))
          .append(end.repeat(blank))
          .append(SMALL.replace("\n", end));
      expected.add("dump.xml:" + (line + blank) + " []");
      line += blank + 2;
    }
    Reading reading = read(dump + "</d>");

    assertThat(reading.verdicts()).isEqualTo(expected);
    assertThat(reading.progress()).isSorted().endsWith(1.0);
    assertThat(reading.progress().get(2500)).isBetween(0.5, 0.8);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, \uFEFF, é",
    "UTF-16, UTF-16LE, \uFEFF, \uD83D\uDE92",
    "windows-1252, windows-1252, '', €",
    "Shift_JIS, Shift_JIS, '', 表示"
  })
  void anyDeclaredEncodingSurvives(String declared, Charset charset, String mark, String text)
      throws IOException {
    String document = SMALL.replace("\n", "<!--" + text.repeat(9001) + "-->");
    String dump =
        mark + "<?xml version='1.0' encoding='" + declared + "'?><d>" + document.repeat(3) + "</d>";

    assertThat(read(dump.getBytes(charset)).texts()).containsExactly(document, document, document);
  }

  @Test
  void bytesThatCannotBeDecodedEndADumpAtTheirLine() throws IOException {
    String dump = "<?xml version='1.0' encoding='US-ASCII'?><d>" + SMALL + "\né</d>";

    assertThat(read(dump).failures()).containsExactly("dump.xml:4 dump-broken");
  }

  @Test
  void aDumpCutShortAnywhereIsFatalAndNamesTheLine() throws IOException {
    String dump = "<d>\n<e a='1'>" + SMALL + "</e><!-- c -->\n" + SMALL + "\n</d>";
    for (int length = "<d>".length(); length < dump.length(); length++) {
      String part = dump.substring(0, length);

      assertThat(read(part).failures())
          .as(part)
          .containsExactly("dump.xml:" + (part + ".").lines().count() + " dump-cut-short");
    }
    assertThat(read(dump.substring(0, dump.length() - 10)).fatal().get(0).message())
        .endsWith("the document that begins on line 5.");
  }

  @Test
  void aGzippedDumpIsReadAndIsFatalIfCutShort() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String member : List.of("<d>" + SMALL.repeat(2000), SMALL + "</d>")) {
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(member.getBytes(UTF_8));
      }
    }

    assertThat(read(packed.toByteArray()).documents()).hasSize(2001);
    assertThat(read(Arrays.copyOf(packed.toByteArray(), packed.size() - 4)).fatal())
        .map(Problem::code)
        .containsExactly("dump-cut-short");
  }

  @Test
  void aSmallGzippedDumpCutShortIsFatalToo() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(("<d>" + SMALL.repeat(20) + "</d>").getBytes(UTF_8));
    }

    assertThat(read(Arrays.copyOf(packed.toByteArray(), packed.size() - 12)).fatal())
        .map(Problem::code)
        .containsExactly("dump-cut-short");
  }

  @Test
  void aBrokenOrHugeDocumentIsOneRejectAmongTheRest() throws IOException {
    String huge = SMALL.replace("/>", "/>" + " ".repeat(Xml.SIZE_LIMIT + 100_000));
    String dump =
        "<d>" + SMALL.replace("/>", ">") + huge + SMALL.replace(" xmlns", " a") + SMALL + "</d>";

    assertThat(read(dump).verdicts())
        .containsExactly(
            "dump.xml:1 [xml-malformed]",
            "dump.xml:3 [xml-too-large]",
            "dump.xml:5 [root-unknown]",
            "dump.xml:7 []");
  }

  @Test
  void aBrokenWrapperIsFatal() throws IOException {
    assertThat(read("<d><e>" + SMALL + "</d>").fatal().get(0).message())
        .isEqualTo(
            "The XML is broken at column 15: This end tag does not match the start tag on line 1.");
    assertThat(read("<d>" + SMALL + "</d>\n<d/>").failures())
        .containsExactly("dump.xml:4 dump-broken");
    assertThat(read("<!DOCTYPE d [<!ENTITY e '>'>]><d>" + SMALL + "</d>").failures())
        .containsExactly("dump.xml:1 xml-doctype");
  }

  @Test
  void documentsOfOtherKindsAreCountedAndNamed() throws IOException {
    String other =
        "\n<service-configuration-info xmlns='urn:3gpp:ns:mcotherServiceConfig:1.0'><a></a></service-configuration-info>";
    Reading reading = read("<d>" + SMALL + other + other + "</d>");

    assertThat(reading.documents()).hasSize(1);
    assertThat(reading.passedOver()).isEqualTo(2);
    assertThat(reading.warnings()).map(it -> it.position().line()).containsExactly(4L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<data:profile><data:name>a</data:name></data:profile>",
        "<data:all><data:profile><data:name/></data:profile>" + SMALL + "</data:all>",
        "<all xmlns='" + VIDEO + "'><id>1</id><mcvideo-info><a/></mcvideo-info>" + SMALL + "</all>",
        "<mcptt-UE-config><mcptt-UE-id>1</mcptt-UE-id></mcptt-UE-config>",
        "<group><list-service uri='sip:a@b'><list/></list-service></group>"
      })
  void aStrangerIsCountedOnceWhereverItsNamespaceIsDeclared(String stranger) throws IOException {
    Reading reading =
        read(
            "<d xmlns:data='urn:3gpp:mcdata'><mcptt-id>1</mcptt-id>\n" + stranger + SMALL + "</d>");

    assertThat(reading.passedOver()).isEqualTo(1);
    assertThat(reading.warnings()).map(it -> it.position().line()).containsExactly(2L);
  }

  @Test
  void documentsThatAreHeldAsTextAreCountedAndNamed() throws IOException {
    String texts = "\n<b><![CDATA[" + SMALL + "]]></b><b>" + SMALL.replace("<", "&lt;") + "</b>";

    for (String others : List.of(SMALL, "")) {
      Reading reading =
          read("<d><kind>" + VIDEO + " and some more words</kind>" + texts + others + "</d>");

      assertThat(reading.passedOver()).isEqualTo(2);
      assertThat(reading.warnings())
          .map(it -> it.position() + " " + it.message())
          .containsExactly(
              "dump.xml:2 This document is text (escaped, or in a CDATA section), and was passed over, with 1 more in this file.");
    }
  }

  @Test
  void randomDamageNeverLosesADocumentInSilence() throws IOException {
    Random random = new Random(5);
    for (int round = 0; round < 1500; round++) {
      byte[] dump = ("<d><e>" + SMALL + "</e>" + SMALL + "</d>").getBytes(UTF_8);
      dump[random.nextInt(dump.length)] = (byte) "<>/!?'\"= &\0x".charAt(random.nextInt(12));
      Reading reading = read(dump);

      assertThat(reading.tellsOfAFault() || reading.documents().size() == 2)
          .as(new String(dump, UTF_8))
          .isTrue();
    }
  }

  @Test
  void aMutatedDumpIsCutWhereAParserWouldCutItOrItsFaultIsTold() throws IOException {
    String document =
        "<mcvideoinfo xmlns='%s' k='é>&amp;'>\r\n<!-- Zoë </mcvideoinfo> --><mcvideo-Params/><anyExt>R&amp;D<![CDATA[<mcvideoinfo>]]>€</anyExt></mcvideoinfo>"
            .formatted(VIDEO);
    byte[] seed = ("<d><!-- é --><e>" + document + "</e>&#10;" + document + "</d>").getBytes(UTF_8);
    List<String> pieces =
        List.of(
            "< > / ! - -- ' \" & ] \r \n \303 \303\251 &lt; <!-- --> <!--x--> <![CDATA[ ]]> <?p?> <e/> <mcvideoinfo/> <mcvideoinfo> </mcvideoinfo>"
                .split(" ", -1));
    Random random = new Random(6);
    int sound = 0;
    for (int round = 0; round < 4000; round++) {
      StringBuilder text = new StringBuilder(new String(seed, ISO_8859_1));
      for (int change = 0; change <= round % 3; change++) {
        int at = "<d>".length() + random.nextInt(text.length() - "<d></d>".length());
        text.replace(at, at + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
      }
      byte[] dump = text.toString().getBytes(ISO_8859_1);
      Reading reading = read(dump);
      List<String> expected = parsed(dump, 1);
      if (expected != null) {
        sound++;
        assertThat(reading.fatal()).as("%s", text).isEmpty();
        assertThat(parsed(reading)).as("%s", text).isEqualTo(expected);
      } else if (reading.documents().size() < 2) {
        assertThat(reading.tellsOfAFault()).as("%s", text).isTrue();
      }
    }
    assertThat(sound).isGreaterThan(400);
  }

  private static List<String> parsed(Reading reading) {
    return reading.documents().stream()
        .filter(SourceDocument::isWrapped)
        .flatMap(it -> requireNonNull(parsed(it.bytes(), it.position().line())).stream())
        .toList();
  }

  /** What Woodstox finds in each outermost mcvideoinfo, or null if the XML is broken. */
  private static @Nullable List<String> parsed(byte[] xml, long firstLine) {
    List<String> seen = new ArrayList<>();
    try (ParsedTags tags = new ParsedTags(Xml.reader(xml))) {
      int depth = 0;
      for (Tags.Event event = tags.next(); event != Tags.Event.DONE; event = tags.next()) {
        if (depth > 0) {
          seen.add(tags.string() + tags.notes() + event);
        }
        if (event == Tags.Event.START && (depth > 0 || tags.name().equals("mcvideoinfo"))) {
          seen.add(depth++ + tags.name() + (firstLine + tags.line()) + tags.attributes());
        } else if (depth > 0) {
          depth--;
        }
      }
      return seen;
    } catch (XMLStreamException e) {
      return null;
    }
  }

  private Reading read(String dump) throws IOException {
    return read(dump.getBytes(UTF_8));
  }

  private Reading read(byte[] dump) throws IOException {
    return Reading.of(Files.write(folder.resolve("dump.xml"), dump));
  }
}
