package org.mcfleet.validator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.Position;
import org.mcfleet.model.Release;

class ReleaseTest {
  private static final String URI = "<uri-entry>https://h</uri-entry>";

  @Test
  void aFaultInALaterElementIsAWarningUnder13AndAnErrorUnder19() {
    Specimen group =
        Specimen.of("group")
            .after(
                "list",
                "<gi:mcvideo-on-network-group-priority>999</gi:mcvideo-on-network-group-priority>");

    assertThat(verdicts(group, Release.R13)).containsExactly("warning value-invalid");
    assertThat(verdicts(group, Release.R19)).containsExactly("error value-invalid");
    assertThat(verdicts(group.set("gi:user-priority", "999"), Release.R13))
        .containsExactly("error value-invalid", "warning value-invalid");
  }

  @Test
  void aKindThatRelease13LacksIsAlwaysHeldTo19() {
    assertThat(
            verdicts(
                Specimen.of("mcdata-user-profile").replace("id=\"user\"", "id=\"1\""), Release.R13))
        .containsExactly("error rule-id-invalid");
  }

  @Test
  void eitherFormOfAGroupsServersPassesUnder13AndOnlyTheNewUnder19() {
    Specimen lists = withServers("<entry>" + URI + "</entry>", "KMS-URI");
    Specimen entries = withServers(URI, "GroupKMSURI");

    assertThat(verdicts(lists, Release.R13)).isEmpty();
    assertThat(verdicts(entries, Release.R13)).isEmpty();
    assertThat(verdicts(entries, Release.R19)).isEmpty();
    assertThat(verdicts(lists, Release.R19)).contains("error element-unknown");
    assertThat(verdicts(withServers(URI, "KMS-URI"), Release.R13))
        .contains("error element-unknown");
    assertThat(verdicts(lists.replace("GroupServerInfo", "OffNetworkGroupServerInfo"), Release.R19))
        .containsExactly("error element-withdrawn");
  }

  @Test
  void aMemberInTheWrongNamespaceAndPrioritiesOutOfOrderAreWarnings() {
    Specimen group =
        Specimen.of("group")
            .replace(
                "</list>",
                "<entry xmlns='urn:ietf:params:xml:ns:resource-lists' uri='sip:a@b'/></list>");
    Specimen service = Specimen.of("mcdata-service-config").set("resource-priority-priority", "9");

    assertThat(verdicts(group, Release.R19)).containsExactly("warning member-namespace");
    assertThat(verdicts(service, Release.R19)).containsExactly("warning resource-priority-order");
  }

  @Test
  void anOperatorsSchemaMayLetAGroupOfElementsRepeat65536Times(@TempDir Path folder)
      throws IOException {
    Path xsd =
        Files.writeString(
            folder.resolve("own.xsd"),
            """
   <schema xmlns="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified"
       targetNamespace="urn:oma:xml:poc:list-service">
     <element name="group"><complexType><sequence minOccurs="0" maxOccurs="65536">
       <choice><element name="list-service"/><element name="other"/></choice>
     </sequence></complexType></element>
   </schema>
   """);
    Validator validator = Validator.standard().withSchema(xsd);
    Specimen group = Specimen.of("group");

    assertThat(verdicts(group, validator)).isEmpty();
    assertThat(verdicts(group.after("list-service", "<gi:own/>"), validator))
        .containsExactly("error xsd-violation");
  }

  private static Specimen withServers(String each, String keyServer) {
    return Specimen.of("user-profile")
        .after(
            "MaxAffiliationsN2",
            "<anyExt><GroupServerInfo><GMS-Serv-Id>%1$s</GMS-Serv-Id><IDMS-token-endpoint>%1$s</IDMS-token-endpoint><%2$s>%1$s</%2$s></GroupServerInfo></anyExt>"
                .formatted(each, keyServer));
  }

  private static List<String> verdicts(Specimen specimen, Release release) {
    return verdicts(specimen, Validator.standard().forRelease(release));
  }

  private static List<String> verdicts(Specimen specimen, Validator validator) {
    return validator.validate(specimen.xml().getBytes(UTF_8), Position.NOWHERE).problems().stream()
        .map(it -> it.severity() + " " + it.code())
        .toList();
  }
}
