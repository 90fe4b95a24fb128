package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.testing.SampleXml;

/** Profiles, groups and initial configurations follow all the devices that the store holds. */
final class GatheringTest extends OnBothStores {
  private static final String DISPATCH =
      DocumentPath.group("sip:dispatch@metro.example.org").text();

  private static String profile(String user) {
    return DocumentPath.userProfile("sip:" + user + "@metro.example.org", 0).text();
  }

  @Test
  void newRadiosJoinAGroupAndPrunedOnesLeaveIt() {
    site.settings(ALL_KINDS);
    site.provision(devices(1, 3, "dispatch=7")).exits(0);

    site.provision("imei,user,groups\n#4,unit-4,dispatch=7\n#5,unit-1,ems=2\n").exits(0);

    assertThat(site.get(DISPATCH)).contains("unit-1@", "unit-2@", "unit-3@", "unit-4@");
    assertThat(site.get(profile("unit-1"))).contains("sip:dispatch@", "sip:ems@");

    site.provision(devices(1, 3, "dispatch=7"), "--prune").exits(0);

    assertThat(site.get(DISPATCH)).doesNotContain("unit-4@");
    assertThat(site.get(profile("unit-1"))).doesNotContain("sip:ems@");
    assertThat(site.paths()).noneMatch(path -> path.contains("unit-4") || path.contains("ems"));
  }

  @Test
  void aSharedGroupKeepsItsOwnersSettingsWhileAnotherFleetJoinsIt() {
    site.settings(ALL_KINDS + "groups: {dispatch: {name: Fire control}}\n");
    site.provision(devices(1, 2, "dispatch=7"), "--fleet", "fire").exits(0);

    site.settings("domain: metro.example.org\n");
    site.provision(devices(3, 3, "dispatch=7"), "--fleet", "police").exits(0);

    assertThat(site.get(DISPATCH)).contains("Fire control", "unit-1@", "unit-3@");
    assertThat(site.paths()).doesNotContain(profile("unit-3"));
  }

  @Test
  void fleetsMayShareTheServiceConfigurationButNotChangeEachOthers() {
    site.settings(ALL_KINDS);
    site.provision(devices(1, 1, "a=1"), "--fleet", "fire").exits(0);
    site.provision(devices(2, 2, "b=1"), "--fleet", "police").exits(0);

    site.settings(
        ALL_KINDS + "service-config: {on-network: {transmit-time: {time-limit: PT11S}}}\n");

    assertThat(
            site.provision(devices(2, 2, "b=1"), "--fleet", "police", "--max-rejects", 5)
                .exits(1)
                .codes())
        .containsExactly("other-fleet");
    assertThat(
            counts(site.provision(devices(2, 2, "b=1"), "--fleet", "police", "--adopt").exits(0)))
        .containsExactly(0, 1, 4, 0);
  }

  @Test
  void anOwnInitialConfigurationFollowsItsDevicesUserAndGoesWithIt() {
    site.settings(ALL_KINDS + "default-user-profile: true\n");
    site.provision("imei,user,groups\n#1,day,a=1\n#2,other,a=1\n").exits(0);

    site.provision("imei,user,groups\n#1,night,a=1\n#2,,a=1\n").exits(0);

    assertThat(site.get(imei(1), "--kind", "ue-init-config")).contains("User-ID=\"sip:night@");
    assertThat(site.get(imei(2), "--kind", "ue-init-config")).doesNotContain("User-ID");
    assertThat(site.paths()).doesNotContain(profile("day"), profile("other"));
  }

  @Test
  void noRunDeletesAProfileThatIsStillNamed() {
    site.settings(ALL_KINDS + "default-user-profile: true\n");
    site.provision("imei,user,groups\n#1,day,a=1\n").exits(0);

    site.settings("domain: metro.example.org\ngenerate: [ue-config, user-profile]\n");
    Cli run = site.provision("imei,user,groups\n#1,night,a=1\n").exits(1);

    assertThat(run.codes()).contains("profile-still-named", "not-generated");
    assertThat(run.err())
        .contains(
            "No MCPTT User Profile configuration document exists for the user identified by the User ID URI");
    assertThat(site.paths()).contains(profile("day"));
  }

  @Test
  void settingsThatNameNoProfileAreToldThatItIsMissing() {
    site.settings(
        ALL_KINDS
            + "  Default-user-profile: {User-ID: 'sip:nobody@x.org', user-profile-index: 0}\n");

    assertThat(site.provision(devices(1, 1, "a=1")).exits(1).codes())
        .containsExactly("profile-missing");
  }

  @Test
  void aMigratedGroupOutlivesEveryNightEvenAfterAnEditUnlessItIsAdopted() throws Exception {
    String group = SampleXml.of("group").replace("sip:fireground@", "sip:dispatch@");
    site.run("migrate", site.write("group.xml", group), "--domain", Site.DOMAIN).exits(0);
    try (Serving server = new Serving(site)) {
      assertThat(server.put(DISPATCH, group.replace("Fireground", "Edited")).statusCode())
          .isEqualTo(200);
    }
    site.settings(ALL_KINDS);

    assertThat(site.provision(devices(1, 1, "dispatch=7")).exits(0).codes())
        .containsExactly("migrated-kept");
    assertThat(site.get(DISPATCH)).contains("Edited");
    site.provision(devices(1, 1, "dispatch=7"), "--adopt").exits(0);
    assertThat(site.get(DISPATCH)).contains("unit-1@").doesNotContain("Edited");
  }

  @Test
  void aRowThatItsKeptConfigurationContradictsIsWarnedOf() {
    site.provision("imei,groups\n#1,a=1\n#2,a=1\n").exits(0);
    site.settings("domain: metro.example.org\ngenerate: [user-profile]\n");

    assertThat(Site.problems(site.provision("imei,user,groups\n#1,,a=1\n#2,late,a=1\n").exits(0)))
        .containsExactly("3 not-generated");
  }

  @Test
  void anExceptionInsideARegionalRangeDoesNotInheritTheRegionsServers() {
    site.settings(
        ALL_KINDS
            + "profiles: {north: {ue-init-config: {on-network: {GMS-URI: 'sip:north@metro.example.org'}}}}\n");

    site.provision(
            "imei,imei_from,imei_to,profile,groups\n,#1,#9,north,a=1\n#5,,,,a=1\n#20,,,,a=1\n")
        .exits(0);

    assertThat(site.get(imei(4), "--kind", "ue-init-config")).contains("sip:north@");
    assertThat(site.get(imei(5), "--kind", "ue-init-config")).contains("sip:gms@");
    assertThat(site.paths()).filteredOn(path -> path.contains("ue-init-config")).hasSize(3);
  }

  @Test
  void settingsThatGenerateNoUeConfigurationsStillGatherAndTakeNoneAway() {
    site.provision(devices(1, 1, "dispatch=1")).exits(0);
    site.settings("domain: metro.example.org\ngenerate: [group]\n");

    assertThat(counts(site.provision(devices(1, 2, "dispatch=1")).exits(0)))
        .containsExactly(1, 0, 0, 0);

    assertThat(site.get(DISPATCH)).contains("unit-1@", "unit-2@");
    site.get(imei(1));
    site.run("get", imei(2)).exits(1);
  }
}
