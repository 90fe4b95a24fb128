package org.mcfleet.readers.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.model.DocumentKind.GROUP;
import static org.mcfleet.model.DocumentKind.SERVICE_CONFIG;
import static org.mcfleet.model.DocumentKind.UE_INIT_CONFIG;
import static org.mcfleet.model.DocumentKind.USER_PROFILE;
import static org.mcfleet.readers.settings.Yaml.faults;
import static org.mcfleet.readers.settings.Yaml.problems;
import static org.mcfleet.readers.settings.Yaml.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Problem;
import org.mcfleet.model.XmlElement;

class DocumentSectionsTest {
  /** Lines 2 to 4. What follows it, indented once, is in the section. */
  private static final String INITIAL =
      "generate: [ue-init-config]\nue-init-config:\n  on-network: {" + Yaml.ADDRESSES + "}\n";

  @Test
  void whatTheUserWroteLiesOverTheDefaultsInTheSchemasOrder() {
    XmlElement root =
        template(INITIAL + "  off-network: {Counters: {C205: 9, CFP3: 08}}", UE_INIT_CONFIG);
    assertThat(at(root, "off-network.Counters").children())
        .extracting(counter -> counter.name() + "=" + counter.text())
        .startsWith("CFP1=3", "CFP3=08")
        .endsWith("C205=9");
    assertThat(at(root, "on-network.HPLMN").attribute("PLMN")).hasValue("00101");
  }

  @Test
  void aPlmnWrittenWithADashLosesIt() {
    XmlElement root = template(INITIAL.replace("00101", "001-01"), UE_INIT_CONFIG);
    assertThat(at(root, "on-network.HPLMN").attribute("PLMN")).hasValue("00101");
  }

  @Test
  void eachMissingAddressIsNamedAtTheLineThatAsksForIt() {
    assertThat(problems("\ngenerate: [ue-init-config]"))
        .allMatch(
            problem -> problem.position().line() == 3 && problem.code().equals("setting-missing"))
        .extracting(problem -> problem.field().replace("ue-init-config.on-network.", ""))
        .containsExactly(
            "HPLMN.PLMN",
            "HPLMN.service.MCPTT-to-con-ref",
            "HPLMN.service.MC-common-core-to-con-ref",
            "HPLMN.service.MC-ID-to-con-ref",
            "App-Server-Info.idms-auth-endpoint",
            "App-Server-Info.idms-token-endpoint",
            "App-Server-Info.gms",
            "App-Server-Info.cms",
            "App-Server-Info.kms",
            "GMS-URI",
            "group-creation-XUI",
            "GMS-XCAP-root-URI",
            "CMS-XCAP-root-URI");
  }

  @Test
  void aBadValueHasItsLineAndTheStandardsPhraseOnceHoweverManyInheritIt() {
    List<Problem> problems =
        problems(
            INITIAL
                + """
                    off-network:
                      Timers:
                        TFP5: 5000
                  profiles: {north: {ue-init-config: {name: North}}}
                  """);
    assertThat(Yaml.brief(problems))
        .containsExactly("7 timer-invalid ue-init-config.off-network.Timers.TFP5");
    assertThat(problems.get(0).phrase()).isEqualTo("syntactically incorrect timer value: TFP5");
  }

  @Test
  void aMisspeltKeyIsNotAlsoCalledMissing() {
    assertThat(problems(INITIAL.replace("GMS-URI", "GMS-URL")))
        .extracting(Problem::remedy)
        .containsExactly("Did you mean GMS-URI?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ue-init-config: {T100: 2}                               | Put it under on-network.Timers.
          ue-init-config: {off-network: {Counters: {CFP11: 2}}}   | That is its legacy name. Did you mean CFG11?
          user-profile: {allow-private-call: no}                  | Put it under ruleset.rule.actions.
          group: {ruleset: {rule: {actions: {join-handlin: no}}}} | Did you mean join-handling?
          group: {ruleset: {rule: {conditions: {is-list-membr: }}}} | Did you mean is-list-member?
          group: {acme:colour: red}                               | declare the prefix acme
          service-config: {anyExt: {two words: 1}}                | A name has letters
          ue-init-config: {name: {"#text": A, "@other": b}}       | The settings here are xml:lang, index.
          """)
  void anUnknownKeyGetsTheHintThatFitsIt(String yaml, String remedy) {
    assertThat(problems(yaml))
        .singleElement()
        .satisfies(problem -> assertThat(problem.code()).isEqualTo("setting-unknown"))
        .satisfies(problem -> assertThat(problem.remedy()).contains(remedy));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ue-init-config: {mcptt-UE-id: {}}                        | ue-init-config.mcptt-UE-id
          ue-init-config: {on-network: [{}, {}]}                   | ue-init-config.on-network
          ue-init-config: {Default-user-profile: [{}, {}]}         | ue-init-config.Default-user-profile
          ue-init-config: {anyExt: {a: {"#text": t, b: c}}}        | ue-init-config.anyExt.a
          ue-init-config: {on-network: {HPLMN: {service: {MC-ID-to-con-ref: }}}} | ue-init-config.on-network.HPLMN.service.MC-ID-to-con-ref
          service-config: {domain: other.org}                      | service-config.domain
          service-config: {on-network: {transmit-time: PT30S}}     | service-config.on-network.transmit-time
          service-config: {on-network: {fc-timers-counters: ~}}    | service-config.on-network.fc-timers-counters
          group: {uri: "sip:a@b"}                                  | group.uri
          group: {list: ~}                                         | group.list
          group: {on-network-disabled: perhaps}                    | group.on-network-disabled
          user-profile: {Common: {MCPTTUserID: {}}}                | user-profile.Common.MCPTTUserID
          user-profile: {Common: ~}                                | user-profile.Common
          user-profile: {OnNetwork: {MCPTTGroupInfo: {entry: {uri-entry: dispatch}}}} | user-profile.OnNetwork.MCPTTGroupInfo.entry.uri-entry
          user-profile: {OnNetwork: {PrivateEmergencyAlert: {entry: {uri-entry: $each-group}}}} | user-profile.OnNetwork.PrivateEmergencyAlert.entry
          user-profile: {Common: {MCPTT-group-call: {EmergencyCall: {anyExt: {}}}}} | user-profile.Common.MCPTT-group-call.EmergencyCall
          default-user-profile: true                               | default-user-profile
          namespaces: {cp: "urn:other"}                            | namespaces.cp
          namespaces: {xmlns: "urn:other"}                         | namespaces.xmlns
          namespaces: {x: "http://www.w3.org/2001/XMLSchema-instance"} | namespaces.x
          """)
  void whatWouldMakeAWrongDocumentIsRefused(String yaml, String field) {
    assertThat(faults("generate: [service-config, user-profile, group]\n" + yaml))
        .containsExactly("3 setting-invalid " + field);
  }

  @Test
  void oneElementUnderTwoSpellingsIsARepeat() {
    assertThat(faults("group:\n  owner: a\n  mcpttgi:owner: b"))
        .containsExactly("4 setting-repeated group.mcpttgi:owner");
  }

  @Test
  void aSectionOfAKindThatIsNotGeneratedMayBePartialAndHoldsNoDefault() {
    DocumentSettings documents =
        read("ue-init-config: {on-network: {integrity-protection-enabled: Off}}").documents();
    assertThat(documents.templates()).isEmpty();
    assertThat(documents.given(UE_INIT_CONFIG, "on-network", "integrity-protection-enabled"))
        .map(XmlElement::text)
        .hasValue("false");
    assertThat(read(INITIAL).documents().given(UE_INIT_CONFIG, "on-network", "Timers")).isEmpty();
  }

  @Test
  void aProfileChangesItsOwnCopyAndAListReplacesWhatIsUnderIt() {
    DocumentSettings documents =
        read(INITIAL.replace(
                    "PLMN: 00101,",
                    "PLMN: 00101, VPLMN: {PLMN: 00102, service: {MCPTT-to-con-ref: v, MC-common-core-to-con-ref: v, MC-ID-to-con-ref: v}},")
                + """
                  profiles:
                    plain: {n10: 1}
                    north:
                      ue-init-config:
                        off-network: ~
                        on-network:
                          App-Server-Info: {cms: "https://north"}
                          HPLMN: {VPLMN: [{PLMN: 00103, service: *apn}, {PLMN: 00104, service: *apn}]}
                  """)
            .documents();
    assertThat(documents.profileTemplates()).containsOnlyKeys("north");
    XmlElement north = documents.profileTemplates().get("north");
    assertThat(at(north, "on-network.App-Server-Info.cms").text()).isEqualTo("https://north");
    assertThat(at(north, "on-network.App-Server-Info.gms").text()).isEqualTo("https://g");
    assertThat(north.find("off-network")).isEmpty();
    assertThat(at(north, "on-network.HPLMN").children())
        .flatMap(child -> child.attribute("PLMN").stream().toList())
        .containsExactly("00103", "00104");
    assertThat(
            at(documents.templates().get(UE_INIT_CONFIG), "on-network.App-Server-Info.cms").text())
        .isEqualTo("https://c");
  }

  @Test
  void whatOnlyAProfileLacksIsReportedAtTheProfile() {
    String north =
        "profiles:\n  north: {ue-init-config: {on-network: {HPLMN: {VPLMN: {service: *apn}}}}}";
    assertThat(faults(INITIAL + north))
        .containsExactly(
            "6 setting-missing profiles.north.ue-init-config.on-network.HPLMN.VPLMN.PLMN");
  }

  @Test
  void onePermissionChangesAndTheOthersStay() {
    XmlElement root =
        template(
            "generate: user-profile\nuser-profile: {cp:ruleset: {rule: {actions: {allow-private-call: no}}}}",
            USER_PROFILE);
    assertThat(at(root, "ruleset.rule.actions.allow-private-call").text()).isEqualTo("false");
    assertThat(at(root, "ruleset.rule.actions.allow-emergency-group-call").text())
        .isEqualTo("true");
  }

  @Test
  void anElementThatIsAlwaysEmptyIsThereOnlyIfTrue() {
    DocumentSettings documents =
        read("""
             generate: group
             group: {on-network-disabled: true}
             groups: {a: {group: {on-network-disabled: false}}}
             """)
            .documents();
    assertThat(at(documents.templates().get(GROUP), "list-service.on-network-disabled").text())
        .isEmpty();
    XmlElement own = documents.groupTemplates().get("sip:a@metro.example.org");
    assertThat(own.find("list-service", "on-network-disabled")).isEmpty();
  }

  @Test
  void aGroupsOverrideDoesNotDependOnTheGroupsBeforeIt() {
    String shared = "generate: group\ngroup: {on-network-group-priority: 5}\ngroups:\n";
    String[] groups = {
      "  a: {group: {ruleset: {rule: {actions: {join-handling: false}}}}}\n",
      "  b: {group: {on-network-group-priority: 1}}\n",
      "  c: {group: {ruleset: {rule: [{id: one}, {id: two}]}}}\n",
      "  d: {group: {supported-services: ~}}\n",
      "  e: {group: {on-network-group-priority: 2}}\n"
    };

    var together = read(shared + String.join("", groups)).documents().groupTemplates();

    assertThat(together.values()).hasSize(groups.length).doesNotHaveDuplicates();
    for (String group : groups) {
      assertThat(together).containsAllEntriesOf(read(shared + group).documents().groupTemplates());
    }
  }

  @Test
  void theRootsOneChildMayBeSpeltOutOrNot() {
    String generate = "generate: service-config\nservice-config: ";
    String common = "{common: {min-length-alias: 4}}";
    assertThat(
            template(generate + "{service-configuration-params: " + common + "}", SERVICE_CONFIG))
        .isEqualTo(template(generate + common, SERVICE_CONFIG));
  }

  @Test
  void aKnownElementInsideAnExtensionIsChecked() {
    assertThat(faults("user-profile: {anyExt: {own: {RelativePresentationPriority: 256}}}"))
        .containsExactly("2 value-invalid user-profile.anyExt.own.RelativePresentationPriority");
  }

  private static XmlElement template(String yaml, DocumentKind kind) {
    return read(yaml).documents().templates().get(kind);
  }

  private static XmlElement at(XmlElement root, String path) {
    return root.find(path.split("\\.", -1)).orElseThrow();
  }
}
