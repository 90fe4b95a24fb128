package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What is generated follows the devices that the store holds, whichever command changed them. */
final class FollowingTest extends OnBothStores {
  private static final String REGIONAL =
      ALL_KINDS
          + "default-user-profile: true\n"
          + "profiles: {north: {ue-init-config: {on-network: {GMS-URI: 'sip:north@metro.example.org'}}}}\n";
  private static final String TWO =
      "imei,user,profile,groups\n#1,unit-1,north,a=1\n#2,unit-2,,a=1\n";

  private void delete(String path) throws Exception {
    try (Serving server = new Serving(site)) {
      assertThat(server.delete(path).statusCode()).isEqualTo(200);
    }
  }

  private Cli migrate(String xml) {
    return site.run("migrate", site.write("device.xml", xml), "--json");
  }

  @Test
  void aDeletedDeviceLosesItsInitialConfigurationAtTheNextRunOfAnyFleet() throws Exception {
    site.settings(REGIONAL);
    site.provision(TWO, "--fleet", "fire").exits(0);
    delete(Serving.config(1));
    site.provision(devices(3, 3, "a=1"), "--fleet", "police").exits(0);
    assertThat(site.paths())
        .doesNotContain(Serving.initial(1), Serving.profile(1))
        .contains(Serving.initial(2));
  }

  @Test
  void aDeviceThatIsMigratedToAnotherUserNamesThatUserAndKeepsItsServers() {
    site.settings(REGIONAL);
    site.provision(TWO).exits(0);
    String initial = site.get(Serving.initial(1));
    String config = site.get(imei(1));
    migrate(config.replace("unit-1@", "unit-9@")).exits(0);
    assertThat(site.get(Serving.initial(1))).isEqualTo(initial.replace("unit-1@", "unit-9@"));
    assertThat(site.paths()).contains(Serving.profile(9)).doesNotContain(Serving.profile(1));
    migrate(config.replace("unit-1@", "admin@")).exits(0);
    assertThat(site.get(Serving.initial(1))).contains("sip:north@").doesNotContain("User-ID");
    site.provision(TWO).exits(0);
    assertThat(site.get(Serving.initial(1))).isEqualTo(initial);
  }

  @Test
  void aNightThatRestoresADeletedDocumentSaysSoOnceAndAgainAfterARollback() throws Exception {
    site.provision(devices(1, 2, "a=1")).exits(0);
    delete(Serving.config(2));
    assertThat(Site.problems(site.provision(devices(1, 2, "a=1")).exits(0)))
        .containsExactly("3 edit-overwritten");
    site.run("rollback").exits(0);
    assertThat(site.provision("imei,user,groups\n#2,other,a=1\n", "--dry-run").exits(0).codes())
        .containsExactly("edit-overwritten");
    assertThat(site.provision(devices(1, 2, "a=1")).exits(0).codes())
        .containsExactly("edit-overwritten");
    site.provision(devices(1, 1, "a=1"), "--prune").exits(0);
    assertThat(site.provision(devices(1, 2, "a=1")).exits(0).codes()).isEmpty();
  }

  @Test
  void twoFleetsMayListTheSameDevicesUnderAnyVersion() {
    site.settings(REGIONAL);
    site.provision(TWO, "--fleet", "fire").exits(0);
    // As another version would have left them.
    site.execute(
        "UPDATE mcfleet_entries SET fingerprint = '00000000-0000-0000-0000-000000000001' WHERE subject LIKE 'config %'");
    Cli same = site.provision(TWO, "--fleet", "police").exits(0);
    assertThat(same.codes()).containsExactly("other-fleet", "other-fleet");
    assertThat(counts(same).subList(0, 2)).containsExactly(0, 0);
    assertThat(
            site.provision(TWO.replace("a=1", "a=2"), "--fleet", "police")
                .exits(1)
                .json()
                .get("rejected")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void fleetsThatDisagreeAboutASharedGroupOrUserAreBothNamed() {
    site.settings(ALL_KINDS);
    site.provision("imei,user,groups\n#1,both,a=1\n#2,one,b=1\n", "--fleet", "fire").exits(0);
    String police = "imei,user,groups\n#3,both,a=1\n#4,other,c=1\n";
    assertThat(site.provision(police, "--fleet", "police").exits(0).codes()).isEmpty();
    site.settings(
        ALL_KINDS + "user-profile: {Status: false}\ngroup: {on-network-invite-members: false}\n");
    Cli run = site.provision(police, "--fleet", "police").exits(0);
    assertThat(run.codes()).containsExactly("fleets-disagree", "fleets-disagree");
    assertThat(run.err())
        .contains(
            "fleets fire and police disagree about group sip:a@",
            "disagree about profile 0 of sip:both@",
            "Status true → false");
  }

  @Test
  void aGroupForCallsForHelpMustExist() {
    String alert =
        "user-profile: {Common: {MCPTT-group-call: {EmergencyAlert: {entry: {uri-entry: '%s'}}}}}\n";
    String ours = alert.formatted("sip:help@metro.example.org");
    site.settings(ALL_KINDS + ours);
    Cli refused = site.provision(devices(1, 1, "a=1")).exits(1);
    assertThat(refused.codes()).containsExactly("emergency-group-unknown");
    assertThat(refused.err())
        .contains("MCPTT-group-call.EmergencyAlert", "sip:help@metro.example.org");
    for (String unknown :
        List.of(
            ALL_KINDS + alert.formatted("sip:help@county.example.org"),
            ALL_KINDS.replace(", group]", "]") + ours)) {
      site.settings(unknown);
      assertThat(site.provision(devices(1, 1, "a=1"), "--dry-run").exits(0).codes())
          .containsExactly("emergency-group-unknown");
    }
    for (String known : List.of("groups: [a, help]\n", "profiles: {spare: {groups: help=1}}\n")) {
      site.settings(ALL_KINDS + ours + known);
      assertThat(site.provision(devices(1, 1, "a=1"), "--dry-run").exits(0).codes()).isEmpty();
    }
    site.settings(ALL_KINDS + ours);
    assertThat(site.provision(devices(1, 1, "help=1")).exits(0).codes()).isEmpty();
  }

  @Test
  void anUnknownPlaceholderIsRefusedButStoredSettingsThatHaveOneStillWork() {
    site.settings(ALL_KINDS + "groups: {a: {name: US$5 and Ke$ha}}\n");
    site.provision(devices(1, 1, "a=1"), "--fleet", "fire").exits(0);
    for (String wrong :
        List.of(
            "groups: {a: {name: Group $name}}",
            "user-profile: {ProfileName: '${user}'}",
            "user-profile: {ProfileName: $each-group}",
            "user-profile: {OnNetwork: {MCPTTGroupInfo: {entry: {uri-entry: 'sip:$user@x.org'}}}}")) {
      site.settings(ALL_KINDS + wrong + "\n");
      assertThat(site.provision(devices(1, 1, "a=1"), "--fleet", "fire").exits(2).err())
          .contains("fleet.yaml:", "is no placeholder here");
    }
    site.execute("UPDATE mcfleet_settings SET body = REPLACE(body, 'Ke$ha', '$name')");
    site.settings(ALL_KINDS);
    site.provision(devices(2, 2, "b=1"), "--fleet", "police").exits(0);
  }
}
