package org.mcfleet.readers.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.validator.Xml;

class XmlSourcesTest {
  private static final String GOOD = SampleXml.of("ue-config");
  private static final String DUMP = "<dump>\n" + SampleXml.bare(GOOD) + "</dump>";

  @TempDir Path folder;

  @Test
  void aFolderIsReadByNameWithTheZipsAndDumpsInIt() throws IOException {
    write("in/b/urn:uuid:1", GOOD);
    write("in/a.xml", GOOD);
    write("in/c.xml", DUMP);
    zip("in/b/old.zip", "z.xml", GOOD, "y\\x.xml", DUMP);
    Reading reading = Reading.of(folder.resolve("in"), write("alone.xml", GOOD));

    assertThat(reading.verdicts())
        .containsExactly(
            "in/a.xml:1 []",
            "in/b/old.zip!/z.xml:1 []",
            "in/b/old.zip!/y\\x.xml:2 []",
            "in/b/urn:uuid:1:1 []",
            "in/c.xml:2 []",
            "alone.xml:1 []");
    assertThat(reading.documents())
        .map(SourceDocument::name)
        .containsExactly(
            "a.xml", "b/old.zip/z.xml", "b/old.zip/y/x.xml", "b/urn:uuid:1", "c.xml", "alone.xml");
    assertThat(reading.progress()).isSorted().endsWith(1.0);
  }

  @Test
  void aWholeFileKeepsItsBytes() throws IOException {
    byte[] large = SampleXml.ueConfig(1, 900).replace("UTF-8", "UTF-16").getBytes(UTF_16);
    byte[] small = GOOD.replace("UTF-8", "UTF-16").getBytes(UTF_16);
    Reading reading =
        Reading.of(
            Files.write(folder.resolve("a"), large), Files.write(folder.resolve("b"), small));

    assertThat(reading.documents())
        .noneMatch(SourceDocument::isWrapped)
        .map(SourceDocument::bytes)
        .containsExactly(large, small);
  }

  @Test
  void eachBrokenFileIsOneRejectAndOthersFilesArePassedOver() throws IOException {
    write("in/1-cut.xml", GOOD.substring(0, 700));
    write("in/2-cut-in-its-root", GOOD.substring(0, 150));
    write("in/3-empty.xml", "");
    write("in/4-garbage.xml", "\0\1");
    write("in/5-no-namespace.xml", "<mcptt-UE-configuration/>");
    write("in/6-misspelt.xml", GOOD.replace("UE-configuration", "UE-config"));
    write(
        "in/7-legacy.xml",
        "<service-configuration-params domain='a' xmlns='"
            + DocumentKind.SERVICE_CONFIG.namespace()
            + "'/>");
    write("in/8.zip", "PK and no more");
    write("in/9-unclosed.xml", "<dump><a></dump>");
    write("in/._1-cut.xml", "\0\5");
    write("in/README", "Notes");
    write("in/index.html", "<!DOCTYPE html><html><br></html>");
    write("in/pom.xml", "<project><group/></project>");
    Files.createSymbolicLink(folder.resolve("in/loop"), folder);
    Files.createSymbolicLink(folder.resolve("in/nowhere"), folder.resolve("gone"));
    Reading reading = Reading.of(folder.resolve("in"));

    assertThat(reading.verdicts())
        .containsExactly(
            "in/1-cut.xml:1 [xml-malformed]",
            "in/2-cut-in-its-root:1 [xml-malformed]",
            "in/3-empty.xml:1 [xml-malformed]",
            "in/4-garbage.xml:1 [xml-malformed]",
            "in/5-no-namespace.xml:1 [root-unknown]",
            "in/6-misspelt.xml:1 [root-unknown]",
            "in/7-legacy.xml:1 [legacy-dialect]",
            "in/8.zip:1 [archive-damaged]",
            "in/9-unclosed.xml:1 [dump-broken]");
    assertThat(reading.warnings())
        .map(it -> it.position().file())
        .containsExactly(
            "in/._1-cut.xml", "in/README", "in/index.html", "in/loop", "in/nowhere", "in/pom.xml");
    assertThat(reading.passedOver()).isEqualTo(6);
    assertThat(reading.fatal()).isEmpty();
  }

  @Test
  void aSourceWithNoneOfOursFailsOnceAllAreRead() throws IOException {
    for (int i = 0; i < 50; i++) {
      write("notes/" + i + ".txt", "Notes");
    }
    Reading reading =
        Reading.of(
            folder.resolve("notes"), write("a.xml", GOOD), write("b.xml", "<dump/>"), zip("c.zip"));

    assertThat(reading.documents()).hasSize(1);
    assertThat(reading.failures())
        .containsExactly("notes source-empty", "b.xml source-empty", "c.zip source-empty");
    assertThat(reading.warnings())
        .hasSize(21)
        .last()
        .extracting(Problem::message)
        .asString()
        .startsWith("And 31 more");
  }

  @Test
  void aMissingSourceFailsBeforeAnyIsRead() {
    assertThatThrownBy(() -> Reading.of(folder, folder.resolve("gone")))
        .isInstanceOfSatisfying(
            Failure.class, it -> assertThat(it.fault()).isEqualTo(Failure.Fault.USAGE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../a.xml", "/a.xml", "..\\..\\a.xml", "C:\\a.xml", "./../a.xml"})
  void aZipEntryThatLeadsOutsideIsRejectedUnderASafeName(String name) throws IOException {
    Reading reading = Reading.of(zip("in.zip", name, GOOD));

    assertThat(reading.verdicts()).containsExactly("in.zip!/" + name + ":1 [zip-entry-unsafe]");
    assertThat(reading.documents().get(0).name()).isEqualTo("a.xml");
  }

  @Test
  void aZipEntryThatInflatesPastTheLimitIsOneReject() throws IOException {
    String space = " ".repeat(Xml.SIZE_LIMIT + 200_000);

    assertThat(
            Reading.of(
                    zip("in.zip", "a.xml", GOOD + space, "b.xml", "<dump>" + space, "c.xml", GOOD))
                .verdicts())
        .containsExactly(
            "in.zip!/a.xml:1 [xml-too-large]",
            "in.zip!/b.xml:1 [xml-too-large]",
            "in.zip!/c.xml:1 []");
  }

  @Test
  void aZippedDumpMayBeLargerThanAnyDocument() throws IOException {
    String padded = SampleXml.bare(GOOD) + " ".repeat(Xml.SIZE_LIMIT / 2);

    assertThat(Reading.of(zip("in.zip", "a.xml", "<d>" + padded.repeat(3) + "</d>")).documents())
        .hasSize(3);
  }

  @Test
  void aDamagedZipIsNeverMisread() throws IOException {
    String packed = Files.readString(zip("in.zip", "a.xml", GOOD, "b.xml", GOOD), ISO_8859_1);
    Path flipped =
        Files.writeString(
            folder.resolve("flipped.zip"), packed.replaceFirst("team-1", "team-9"), ISO_8859_1);
    Path cut = Files.writeString(folder.resolve("cut.zip"), packed.substring(0, 2000), ISO_8859_1);

    assertThat(Reading.of(flipped).verdicts())
        .containsExactly("flipped.zip!/a.xml:1 [archive-damaged]", "flipped.zip!/b.xml:1 []");
    assertThat(Reading.of(cut).failures()).containsExactly("cut.zip archive-damaged");
  }

  @Test
  void twoZipEntriesOfOneNameAreBothRead() throws IOException {
    String other = SampleXml.ueConfig(2, 900);
    String packed = Files.readString(zip("in.zip", "one.xml", other, "two.xml", GOOD), ISO_8859_1);
    Path twins =
        Files.writeString(
            folder.resolve("twins.zip"), packed.replace("two.xml", "one.xml"), ISO_8859_1);

    assertThat(Reading.of(twins).texts()).containsExactly(other, GOOD);
  }

  @Test
  void aFileTooLargeToHoldIsOneRejectAndABrokenDumpIsNotMistakenForIt() throws IOException {
    String space = " ".repeat(Xml.SIZE_LIMIT);
    write("in/a.xml", GOOD + space);
    write("in/b.xml", "<dump><by></dump>" + space);

    assertThat(Reading.of(folder.resolve("in")).verdicts())
        .containsExactly("in/a.xml:1 [xml-too-large]", "in/b.xml:1 [dump-broken]");
  }

  @Test
  void aQuoteInATagsNameIsOneReject() throws IOException {
    write("in/a.xml", "<a\"b c\">");
    write("in/b.xml", GOOD);

    assertThat(Reading.of(folder.resolve("in")).verdicts())
        .containsExactly("in/a.xml:1 [dump-cut-short]", "in/b.xml:1 []");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aBrokenFileSeemsOursWhateverItsEncoding(String charset) throws IOException {
    String cut = "\uFEFF<mcvideoinfo xmlns='" + DocumentKind.MCVIDEOINFO.namespace() + "'";
    Files.writeString(write("in/body", ""), cut, Charset.forName(charset));

    assertThat(Reading.of(folder.resolve("in")).verdicts())
        .containsExactly("in/body:1 [xml-malformed]");
  }

  @Test
  void aZipsFolderMayEndInABackslash() throws IOException {
    Reading reading =
        Reading.of(zip("in.zip", "org.3gpp.mcptt.ue-config\\users\\", "", "a.xml", GOOD));

    assertThat(reading.verdicts()).containsExactly("in.zip!/a.xml:1 []");
    assertThat(reading.passedOver()).isZero();
  }

  @Test
  void aZipEntrysCommentMayBeInTheDosCodePage() throws IOException {
    Path zip = folder.resolve("in.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip), Charset.forName("IBM437"))) {
      ZipEntry entry = new ZipEntry("a.xml");
      entry.setComment("Gerät");
      out.putNextEntry(entry);
      out.write(GOOD.getBytes(UTF_8));
    }

    assertThat(Reading.of(zip).verdicts()).containsExactly("in.zip!/a.xml:1 []");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path zip(String name, String... namesAndTexts) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(write(name, ""))))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[i]));
        out.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return folder.resolve(name);
  }
}
