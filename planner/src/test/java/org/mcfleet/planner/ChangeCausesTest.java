package org.mcfleet.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.writers.documents.FleetDocuments;

class ChangeCausesTest {
  private static final FleetDocuments DOCUMENTS =
      new FleetDocuments(
          SettingsFile.parse(
              "fleet.yaml", "{domain: metro.example.org, generate: [ue-config, user-profile]}"));
  private static final int TAC = 35209900;

  private final ChangeCauses causes = new ChangeCauses();

  @Test
  void devicesThatChangeAlikeAreOneCauseWithTheFirstAsExamples() {
    for (int serial = 1203; serial >= 0; serial--) {
      Imei imei = new Imei(TAC, serial);
      causes.add(config(imei, null, "dispatch=5"), config(imei, null, "dispatch=7"));
    }

    assertThat(texts()).containsExactly("1,204 devices: priority of dispatch 5 → 7");
    assertThat(causes.causes().get(0).examples())
        .containsExactly(
            new Imei(TAC, 0).toString(), new Imei(TAC, 1).toString(), new Imei(TAC, 2).toString());
  }

  @Test
  void groupsUsersAndRangesAreToldInTheInventorysWords() {
    Imei imei = new Imei(TAC, 1);
    causes.add(config(imei, "engine-1", "a=1|b=2|c=3"), config(imei, "engine-2", "c=3|b=2|d=4"));
    causes.add(null, config(new Imei(TAC, 2), null, "a=1"));
    causes.add(config(Devices.between(TAC, 10, 19), null, "a=1"), null);
    causes.add(config(new Devices.Model(TAC), null, "a=1"), null);

    assertThat(texts())
        .containsExactlyInAnyOrder(
            "1 device: user engine-1 → engine-2",
            "1 device: group a removed",
            "1 device: group d added",
            "1 device: order of groups changed",
            "1 device: new",
            "1 range: removed",
            "1 whole TAC: removed");
  }

  @Test
  void otherKindsAreToldByMembersAndSettings() {
    DocumentPath group = DocumentPath.group("sip:g@x");
    String members = "<group><list-service uri='sip:g@x'><list>%s</list></list-service></group>";
    causes.add(
        xml(group, members.formatted("<entry uri='a'/><entry uri='b'/>")),
        xml(group, members.formatted("<entry uri='b'/><entry uri='c'/><entry uri='d'/>")));
    causes.add(
        DOCUMENTS.userProfile(uri("u"), List.of(uri("a"))),
        DOCUMENTS.userProfile(uri("u"), List.of(uri("a"), uri("b"))));
    DocumentPath initial = DocumentPath.initialConfiguration(new Imei(TAC, 1));
    String timers = "<r><on-network><Timers><T100>%s</T100></Timers></on-network></r>";
    causes.add(xml(initial, timers.formatted(2)), xml(initial, timers.formatted(3)));
    causes.add(
        xml(DocumentPath.SERVICE_CONFIG, "<r><a/></r>"),
        xml(DocumentPath.SERVICE_CONFIG, "<r>\n<!-- note --><a/></r>"));

    assertThat(texts())
        .containsExactlyInAnyOrder(
            "1 user profile: group b added",
            "1 user profile: implicit affiliation b added",
            "1 group: 2 members added",
            "1 group: 1 member removed",
            "1 initial configuration: on-network timer T100 2 → 3",
            "1 service configuration: the same values, laid out differently");
  }

  @Test
  void noChangeOfAProfileOrAVideoConfigurationIsToldByAPath() {
    String settings =
        """
        domain: metro.example.org
        generate: [user-profile, mcvideo-user-profile, mcdata-user-profile, mcvideo-ue-config]
        ue-init-config:
          on-network:
            App-Server-Info: {gms: "https://g.example", kms: "https://k.example", idms-token-endpoint: "https://i.example"}
        """;
    FleetDocuments before = new FleetDocuments(SettingsFile.parse("fleet.yaml", settings));
    FleetDocuments after =
        new FleetDocuments(
            SettingsFile.parse(
                "fleet.yaml",
                settings
                    + """
        user-profile:
          Common: {UserAlias: {alias-entry: Ito}, PrivateCall: {PrivateCallList: {PrivateCallURI: {uri-entry: "sip:desk@metro.example.org"}}}}
          ruleset: {rule: {actions: {allow-private-call: false}}}
        """));
    for (DocumentKind kind :
        List.of(
            DocumentKind.USER_PROFILE,
            DocumentKind.MCVIDEO_USER_PROFILE,
            DocumentKind.MCDATA_USER_PROFILE)) {
      causes.add(
          before.forUser(kind, uri("u"), List.of(uri("north"), uri("x"))),
          after.forUser(kind, uri("u"), List.of(uri("south"), uri("x"))));
    }
    causes.add(
        before.forDevices(DocumentKind.MCVIDEO_UE_CONFIG, row(new Imei(TAC, 1), null, "a=1|b=1")),
        before.forDevices(DocumentKind.MCVIDEO_UE_CONFIG, row(new Imei(TAC, 1), null, "b=2")));

    assertThat(texts())
        .noneMatch(text -> text.contains("/"))
        .contains(
            "1 user profile: emergency group north → south",
            "1 user profile: imminent peril group north → south",
            "1 user profile: emergency alert target north → south",
            "1 user profile: name (none) → Ito",
            "1 user profile: contact desk added",
            "1 user profile: allow-private-call true → false",
            "1 MCVideo user profile: group north removed",
            "1 MCVideo user profile: group south added",
            "1 MCData user profile: group south added",
            "1 MCData user profile: emergency alert target north → south",
            "1 MCVideo device: group a removed",
            "1 MCVideo device: priority of b 1 → 2")
        .hasSize(24);
  }

  @Test
  void tooManyVariantsAreSummedUpAlikeInAnyOrder() {
    List<Integer> serials = new ArrayList<>(IntStream.range(0, 500).boxed().toList());
    Function<ChangeCauses, List<ChangeCauses.Cause>> tally =
        into -> {
          serials.parallelStream()
              .forEach(
                  serial -> {
                    Imei imei = new Imei(TAC, serial);
                    into.add(
                        config(imei, "old" + serial, "a=1"),
                        config(
                            imei,
                            "new" + serial,
                            "a=" + (serial < 2 ? 7 : 1) + "|g" + serial + "=1|h=1"));
                  });
          return into.causes();
        };
    List<ChangeCauses.Cause> inOrder = tally.apply(causes);
    Collections.shuffle(serials, new Random(7));

    assertThat(tally.apply(new ChangeCauses())).isEqualTo(inOrder);
    assertThat(texts())
        .containsExactly(
            "500 devices: group added",
            "500 devices: user changed",
            "2 devices: priority of a 1 → 7");
  }

  private List<String> texts() {
    return causes.causes().stream().map(ChangeCauses.Cause::text).toList();
  }

  private static Document xml(DocumentPath path, String text) {
    return new Document(path, text.getBytes(UTF_8));
  }

  private static Document config(Devices devices, String user, String groups) {
    return DOCUMENTS.ueConfig(row(devices, user, groups));
  }

  private static InventoryEntry row(Devices devices, String user, String groups) {
    List<DeviceSettings.Group> list =
        Stream.of(groups.split("\\|", -1))
            .map(group -> group.split("=", -1))
            .map(parts -> new DeviceSettings.Group(uri(parts[0]), Integer.parseInt(parts[1])))
            .toList();
    return new InventoryEntry(
        devices,
        user == null ? null : uri(user),
        null,
        null,
        new DeviceSettings(list, 2, 3, 5, false, false, List.of()));
  }

  private static String uri(String name) {
    return "sip:" + name + "@metro.example.org";
  }
}
