package org.mcfleet.writers.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcfleet.writers.documents.Fleets.DISPATCH;
import static org.mcfleet.writers.documents.Fleets.EVENTS;
import static org.mcfleet.writers.documents.Fleets.RADIO;
import static org.mcfleet.writers.documents.Fleets.USER;
import static org.mcfleet.writers.documents.Fleets.entry;
import static org.mcfleet.writers.documents.Fleets.select;
import static org.mcfleet.writers.documents.Fleets.tail;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Position;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.validator.Validator;

class FleetDocumentsTest {
  private static final String NORTH =
      "profiles: {north: {ue-init-config: {on-network: {App-Server-Info: {cms: \"https://n\"}}}}}\n";
  private static final List<String> GROUPS = List.of(DISPATCH, EVENTS);

  @Test
  void aKindThatIsNotGeneratedOrIsOfAnotherScopeIsRefused() {
    FleetDocuments documents = new FleetDocuments(Settings.of(Domain.named("example.org")));
    InventoryEntry radio = entry(RADIO, USER, null);
    assertThat(documents.needsOwn(DocumentKind.UE_CONFIG, radio)).isTrue();
    assertThat(documents.forAllDevices(DocumentKind.UE_CONFIG)).isEmpty();
    assertThat(documents.needsOwn(DocumentKind.UE_INIT_CONFIG, radio)).isFalse();
    assertThatIllegalStateException()
        .isThrownBy(() -> documents.forUser(DocumentKind.USER_PROFILE, USER, GROUPS))
        .withMessage("The settings do not generate user-profile documents");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> documents.forDomain(DocumentKind.UE_CONFIG))
        .withMessage("The scope of ue-config is not DOMAIN");
  }

  @Test
  void theDefaultInitialConfigurationIsForEveryDeviceOnAndOffTheNetwork() {
    Document document = Fleets.with("").defaultInitialConfiguration();
    assertThat(document.path().text())
        .isEqualTo("org.3gpp.mcptt.ue-init-config/users/sip:admin@metro.example.org/default.xml");
    assertThat(select(document, "//mcptt-UE-id | //Default-user-profile")).isEmpty();
    assertThat(select(document, "//Timers/*")).hasSize(32);
    assertThat(select(document, "//Counters/*")).hasSize(9);
  }

  @Test
  void onlyAProfileThatOverridesGivesItsEntriesInitialConfigurationsOfTheirOwn() {
    FleetDocuments documents = Fleets.with(NORTH);
    InventoryEntry radio = entry(RADIO, USER, "north");
    assertThat(documents.needsOwnInitialConfiguration(radio)).isTrue();
    assertThat(documents.needsOwnInitialConfiguration(entry(RADIO, USER, "south"))).isFalse();
    assertThat(documents.needsOwnInitialConfiguration(entry(RADIO, USER, null))).isFalse();
    assertThat(documents.namedProfile(radio)).isNull();

    Document own = documents.initialConfiguration(radio);
    Document master = documents.initialConfiguration(entry(new Devices.Model(1), null, "north"));
    assertThat(own.path()).isEqualTo(DocumentPath.initialConfiguration(RADIO));
    assertThat(select(own, "/*/@XUI-URI")).containsExactly("sip:" + RADIO.instanceId());
    assertThat(select(own, "//gms | //cms")).containsExactly("https://g", "https://n");
    assertThat(master.path().text()).endsWith("/sip:admin@metro.example.org/imei-00000001");
    assertThat(tail(own)).startsWith("\n  <on-network>").isEqualTo(tail(master));
  }

  @Test
  void aUsersDeviceNamesThatUsersProfileInPlaceOfTheDomains() {
    FleetDocuments documents =
        Fleets.with(
            """
              Default-user-profile: {User-ID: "sip:guest@h", user-profile-index: 02}
            default-user-profile: true
            """);
    InventoryEntry personal = entry(RADIO, USER, null);
    InventoryEntry pooled = entry(RADIO, null, null);
    assertThat(documents.needsOwnInitialConfiguration(personal)).isTrue();
    assertThat(documents.needsOwnInitialConfiguration(pooled)).isFalse();
    assertThat(documents.namedProfile(personal)).isEqualTo(new Subject.Profile(USER, 0));
    assertThat(documents.namedProfile(pooled)).isEqualTo(new Subject.Profile("sip:guest@h", 2));

    Document own = documents.initialConfiguration(personal);
    Document general = documents.defaultInitialConfiguration();
    assertThat(select(own, "//Default-user-profile/@*")).containsExactly(USER, "0");
    assertThat(select(general, "//Default-user-profile/@*")).containsExactly("sip:guest@h", "02");
    assertThat(tail(own)).isEqualTo(tail(general));
  }

  @Test
  void extensionsAreWrittenWithTheirNamespacesAndTheirTextIntact() {
    Document document =
        Fleets.with(
                """
                    acme:beacon: [{"@acme:unit": "<&\\"\\n>", "#text": " 30\\r"}, 60]
                    anyExt: {MCPTT-Service-Details: {IPv6-Required: no, Server-URI: "sip:a&b@h"}}
                  name: {"#text": 消防 & <co>, xml:lang: zh}
                namespaces: {acme: "urn:example:acme", unused: "urn:example:unused"}
                """)
            .defaultInitialConfiguration();
    assertThat(document.text())
        .contains(" xmlns:acme=\"urn:example:acme\"", "<name xml:lang=\"zh\">", "<acme:beacon>60<")
        .doesNotContain("unused");
    assertThat(select(document, "//name | //anyExt/*/Server-URI | //beacon | //beacon/@*"))
        .containsExactly("消防 & <co>", "sip:a&b@h", " 30\r", "<&\"\n>", "60");
  }

  @Test
  void theServiceConfigurationRanksEmergencyAboveImminentPerilAboveNormal() {
    Document document = Fleets.with("").serviceConfiguration();
    assertThat(document.path()).isEqualTo(DocumentPath.SERVICE_CONFIG);
    assertThat(select(document, "/*/*/@domain")).containsExactly("metro.example.org");
    assertThat(select(document, "//resource-priority-priority")).containsExactly("15", "10", "0");
  }

  @Test
  void aUserCanCallForHelpOnTheirOwnGroups() {
    Document profile =
        Fleets.with("groups: {dispatch: {name: Fire & rescue}}").userProfile(USER, GROUPS);
    assertThat(profile.path()).isEqualTo(DocumentPath.userProfile(USER, 0));
    assertThat(select(profile, "/*/@XUI-URI | //MCPTTUserID/uri-entry"))
        .containsExactly(USER, USER);
    assertThat(select(profile, "//MCPTTGroupInfo/entry/*"))
        .containsExactly(DISPATCH, "Fire & rescue", EVENTS);
    assertThat(select(profile, "//ImplicitAffiliations//uri-entry")).isEqualTo(GROUPS);
    assertThat(select(profile, "//MCPTT-group-call//uri-entry"))
        .containsExactly(DISPATCH, DISPATCH, DISPATCH);
    assertThat(
            Stream.of(
                "private-call",
                "emergency-group-call",
                "emergency-private-call",
                "imminent-peril-call",
                "activate-emergency-alert"))
        .allSatisfy(
            it -> assertThat(select(profile, "//actions/allow-" + it)).containsExactly("true"));
  }

  @Test
  void usersWithTheSameGroupsShareAllButTheStartOfTheirProfiles() {
    FleetDocuments documents = Fleets.with("");
    Document profile = documents.userProfile(USER, GROUPS);
    assertThat(tail(profile)).isEqualTo(tail(documents.userProfile("tel:+112", GROUPS)));
    assertThat(profile.tailStart()).isLessThan(400);
  }

  @Test
  void groupsWhoseUrisHashAlikeAreNeverTakenForEachOther() {
    FleetDocuments documents = Fleets.with("");
    for (String uri : List.of("sip:Aa@h", "sip:BB@h", "sip:Aa@h")) {
      assertThat(uri).hasSameHashCodeAs("sip:Aa@h");
      assertThat(select(documents.userProfile(USER, List.of(uri)), "//entry/uri-entry"))
          .containsOnly(uri);
    }
  }

  @Test
  void aProfileMayNameFixedGroupsBesideTheUsersOwn() {
    Document profile =
        Fleets.with(
                """
                user-profile:
                  OnNetwork:
                    ImplicitAffiliations:
                      entry: [{uri-entry: $first-group, display-name: Home}, {uri-entry: "tel:+112"}]
                """)
            .userProfile(USER, GROUPS);
    assertThat(select(profile, "//ImplicitAffiliations/entry/*"))
        .containsExactly(DISPATCH, "Home", "tel:+112");
  }

  @Test
  void aGroupHasItsMembersAndMayOverrideWhatAllShare() {
    FleetDocuments documents =
        Fleets.with(
            """
            group: {on-network-group-priority: 5, list: {entry: {user-priority: 3}}}
            groups:
              dispatch: {name: City dispatch}
              events:
                group: {ruleset: {rule: {actions: {allow-imminent-peril-call: false}}}}
            """);
    Document dispatch = documents.group(DISPATCH, List.of(USER, "tel:+112"));
    Document events = documents.group(EVENTS, List.of());
    assertThat(dispatch.path()).isEqualTo(DocumentPath.group(DISPATCH));
    assertThat(select(dispatch, "//@uri | //display-name | //user-priority"))
        .containsExactly(DISPATCH, "City dispatch", USER, "3", "tel:+112", "3");
    assertThat(select(dispatch, "//actions/*")).hasSize(5).containsOnly("true");
    assertThat(
            select(events, "//entry | //on-network-group-priority | //allow-imminent-peril-call"))
        .containsExactly("5", "false");
  }

  @Test
  void theLargestGroupOfTheLongestIdsIsValidAndOneMoreMemberIsRefused() {
    FleetDocuments documents = Fleets.with("");
    List<String> members = new ArrayList<>();
    for (int i = 0; i < FleetDocuments.MEMBER_LIMIT; i++) {
      members.add("sip:" + (1_000_000 + i) + "@" + "h".repeat(243));
    }
    byte[] largest = documents.group(DISPATCH, members).bytes();
    assertThat(Validator.standard().validate(largest, Position.NOWHERE).problems()).isEmpty();
    members.add(USER);
    assertThatThrownBy(() -> documents.group(DISPATCH, members)).hasMessageContaining(DISPATCH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '# a comment'                                      | ''
          'defaults: {n10: 4}'                               | ''
          'groups: {a: {}}'                                  | ''
          'admin: boss'                                      | ue-config ue-init-config
          '    Timers: {T100: 9}'                            | ue-init-config
          'default-user-profile: true'                       | ue-init-config
          'profiles: {p: {ue-init-config: {}}}'              | ue-init-config
          'service-config: {common: {min-length-alias: 4}}'  | service-config
          'user-profile: {Status: false}'                    | user-profile
          'groups: {a: {name: A}}'                           | user-profile group
          'groups: {a: {group: {owner: B}}}'                 | group
          'group: {list: {entry: {user-priority: 1}}}'       | group
          """)
  void aFingerprintChangesWithTheSettingsThatChangeItsKindAndNoOthers(String more, String changed) {
    FleetDocuments before = Fleets.with("");
    FleetDocuments after = Fleets.with(more);
    assertThat(
            Stream.of(DocumentKind.values())
                .filter(kind -> !before.fingerprint(kind).equals(after.fingerprint(kind)))
                .map(String::valueOf)
                .collect(Collectors.joining(" ")))
        .isEqualTo(changed);
  }
}
