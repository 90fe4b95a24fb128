package org.mcfleet.readers.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.XmlElement;

/** Settings for what came after Release 13. */
class LaterElementsTest {
  private static final String DOMAIN = "domain: m.org\n";
  private static final String SERVERS =
      "user-profile: {OnNetwork: {anyExt: {GroupServerInfo: {GMS-Serv-Id: {entry: {uri-entry: 'sip:g@h'}}, IDMS-token-endpoint: {entry: [{uri-entry: 'sip:i@h'}]}, KMS-URI: {entry: %s}}}}}\n";

  @Test
  void theyAreConvertedAndPutInOrder() {
    XmlElement details =
        given(
            DocumentKind.UE_INIT_CONFIG,
            "ue-init-config: {anyExt: {MCPTT-Service-Details: {Server-URI: 'sip:s@h', IPv6-Required: no}}}",
            "anyExt",
            "MCPTT-Service-Details");

    assertThat(details.children())
        .map(it -> it.name() + "=" + it.text())
        .containsExactly("IPv6-Required=false", "Server-URI=sip:s@h");
  }

  @Test
  void soundOnesKeepTheOrderAndSpellingThatTheyWereTypedIn() {
    XmlElement group =
        given(
            DocumentKind.GROUP,
            "group: {mcpttgi:mcdata-protect-media: 1, mcvideo-protect-media: off, multi-talker-control: true}",
            "list-service");

    assertThat(group.children())
        .map(it -> it.prefix() + ":" + it.name() + "=" + it.text())
        .containsExactly(
            "mcpttgi:mcdata-protect-media=1",
            "mcpttgi:mcvideo-protect-media=false",
            "mcpttgi:multi-talker-control=true");
  }

  @Test
  void aWrongOneIsRefusedButDoesNotSpoilSettingsThatAStoreHasKept() {
    String yaml = "group: {mcpttgi:mcvideo-on-network-group-priority: 999}";

    assertThat(errors(yaml)).map(Problem::code).containsExactly("value-invalid");
    assertThat(
            SettingsFile.parseKept("kept", DOMAIN + yaml)
                .documents()
                .given(DocumentKind.GROUP, "list-service", "mcvideo-on-network-group-priority"))
        .map(XmlElement::text)
        .hasValue("999");
  }

  @Test
  void aSlipGetsASuggestion() {
    assertThat(errors("group: {mcvideo-protect-medai: true}"))
        .map(Problem::remedy)
        .containsExactly("Did you mean mcvideo-protect-media?");
    assertThat(errors("user-profile: {OnNetwork: {FunctionalAliasList: {}}}"))
        .map(Problem::remedy)
        .containsExactly("Put it under anyExt.");
    assertThat(errors("release: 19\nuser-profile: {anyExt: {call-forwarding-onn: true}}"))
        .map(Problem::remedy)
        .containsExactly("Did you mean call-forwarding-on?");
    assertThat(errors("groups: {a: {services: [mcvidoe]}}"))
        .map(Problem::remedy)
        .containsExactly("Did you mean mcvideo?");
    assertThat(errors("release: 17")).map(Problem::remedy).containsExactly("Write 13 or 19.");
  }

  @Test
  void release19TurnsAGroupsListsOfOneServerIntoEntries() {
    String one = SERVERS.formatted("{uri-entry: 'sip:k@h'}");
    String[] path = {"OnNetwork", "anyExt", "GroupServerInfo"};

    assertThat(given(DocumentKind.USER_PROFILE, one, path).find("KMS-URI", "entry")).isPresent();
    assertThat(given(DocumentKind.USER_PROFILE, "release: 19\n" + one, path).children())
        .map(it -> it.name() + "=" + it.children().get(0).text())
        .containsExactly(
            "GMS-Serv-Id=sip:g@h", "IDMS-token-endpoint=sip:i@h", "GroupKMSURI=sip:k@h");
    assertThat(
            errors(
                "release: 19\n"
                    + SERVERS.formatted("[{uri-entry: 'sip:k@h'}, {uri-entry: 'sip:l@h'}]")))
        .map(Problem::code)
        .containsExactly("setting-unknown");
  }

  @Test
  void aDataProfileNeedsItsServers() {
    assertThat(errors("generate: mcdata-user-profile"))
        .hasSize(3)
        .allMatch(it -> it.remedy().contains("App-Server-Info"));
  }

  private static XmlElement given(DocumentKind kind, String yaml, String... path) {
    return SettingsFile.parse("a.yaml", DOMAIN + yaml).documents().given(kind, path).orElseThrow();
  }

  private static List<Problem> errors(String yaml) {
    return catchThrowableOfType(Failure.class, () -> SettingsFile.parse("a.yaml", DOMAIN + yaml))
        .problems();
  }
}
