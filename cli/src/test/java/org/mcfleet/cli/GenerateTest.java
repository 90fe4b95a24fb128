package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.cli.Site.problems;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Position;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.testing.Project;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.documents.FleetDocuments;

/** One inventory and one settings file give all five kinds, consistent with each other. */
final class GenerateTest extends OnBothStores {
  private static final String SERVICE = DocumentPath.SERVICE_CONFIG.text();

  private static String group(String name) {
    return DocumentPath.group("sip:" + name + "@" + Site.DOMAIN).text();
  }

  @Test
  void theMetroSampleGivesFiveValidKindsThatAgreeOnWhoIsInWhichGroup() {
    Object[] provision = {
      "provision",
      Project.file("samples/metro/inventory.csv"),
      "--settings",
      Project.file("samples/metro/fleet.yaml"),
      "--json"
    };
    assertThat(site.run(provision).exits(0).codes()).isEmpty();
    Map<DocumentKind, Set<String>> ties = new EnumMap<>(DocumentKind.class);
    Map<String, String> view = site.view();
    view.forEach(
        (text, body) -> {
          DocumentPath path = DocumentPath.parse(text).orElseThrow();
          assertThat(
                  Validator.standard().validate(body.getBytes(UTF_8), Position.NOWHERE).problems())
              .isEmpty();
          ties.computeIfAbsent(path.kind(), kind -> new HashSet<>()).addAll(tiesIn(path, body));
        });
    assertThat(ties).hasSize(5);
    assertThat(ties.get(DocumentKind.UE_CONFIG))
        .hasSizeGreaterThan(2000)
        .isEqualTo(ties.get(DocumentKind.USER_PROFILE))
        .isEqualTo(ties.get(DocumentKind.GROUP));
    assertThat(view.values()).filteredOn(body -> body.contains("cms.county")).hasSize(60);
    assertThat(counts(site.run(provision).exits(0))).containsExactly(0, 0, view.size(), 0);
  }

  /** Each user and group that a document says belong together. */
  private static List<String> tiesIn(DocumentPath path, String body) {
    String owner = path.owner().orElse("");
    return switch (path.kind()) {
      case UE_CONFIG ->
          owner.startsWith("sip:admin@")
              ? List.of()
              : found("<MCPTT-Group-ID>(.*?)<", body, owner + " %s");
      case USER_PROFILE -> found("<entry [^>]*><uri-entry>(.*?)<", body, owner + " %s");
      case GROUP -> found("<entry uri=\"(.*?)\"", body, "%s " + path.name());
      default -> List.of();
    };
  }

  private static List<String> found(String pattern, String body, String format) {
    return Pattern.compile(pattern)
        .matcher(body)
        .results()
        .map(it -> format.formatted(it.group(1)))
        .toList();
  }

  @Test
  void badSettingsAreAllReportedWithTheirLinesBeforeAnyRowIsRead() {
    site.settings(
        """
        domain: metro.example.org
        generate: [service-config]
        service-config:
          on-network:
            transmit-time: {time-limt: PT30S}
            hang-time-warning: 30
        """);
    Cli run = site.provision("imei,groups\nnot an IMEI,a=1\n").exits(2);
    assertThat(problems(run)).containsExactly("5 setting-unknown", "6 value-invalid");
    assertThat(run.err()).contains("fleet.yaml:5", "Did you mean time-limit?");
  }

  @Test
  void aChangedSettingRewritesOnlyTheDocumentsThatHoldIt() {
    String inventory = "imei,user,groups\n#1,one,a=1\n#2,two,b=1\n";
    site.settings(ALL_KINDS + "groups: [a, b]\n");
    assertThat(counts(site.provision(inventory).exits(0))).containsExactly(8, 0, 0, 0);

    site.settings(ALL_KINDS + "groups: {a: {name: Alpha}, b: }\n# A comment.\n");
    assertThat(counts(site.provision(inventory).exits(0))).containsExactly(0, 2, 6, 0);
    assertThat(site.get(group("a"))).contains(">Alpha<");

    site.settings(
        ALL_KINDS
            + "groups: {a: {name: Alpha}, b: }\nservice-config: {common: {min-length-alias: 4}}\n");
    assertThat(counts(site.provision(inventory).exits(0))).containsExactly(0, 1, 7, 0);
    assertThat(site.get(SERVICE)).contains("<min-length-alias>4<");
  }

  @Test
  void aProfileThatStopsOverridingReturnsItsDevicesToTheDomainsDefault() {
    String inventory = "imei,profile,groups\n#1,north,a=1\n";
    site.settings(ALL_KINDS + "profiles: {North: {ue-init-config: {name: Northern}}}\n");
    site.provision(inventory).exits(0);
    assertThat(site.get(imei(1), "--kind", "ue-init-config")).contains("Northern");
    assertThat(site.get(imei(2), "--kind", "ue-init-config"))
        .contains(new Imei(Site.TAC, 2).instanceId())
        .doesNotContain("Northern");

    site.settings(ALL_KINDS + "profiles: {North: {}}\n");
    assertThat(counts(site.provision(inventory).exits(0))).containsExactly(0, 0, 4, 1);
    assertThat(site.get(imei(1), "--kind", "ue-init-config")).doesNotContain("Northern");
  }

  @Test
  void theOrderOfRowsChangesNoDocument() {
    site.settings(ALL_KINDS + "default-user-profile: true\n");
    List<String> rows =
        new ArrayList<>(List.of("#1,u,b=1|a=2", "#2,u,c=1|a=2", "#3,t,a=1", "#4,,d=1"));
    site.provision("imei,user,groups\n" + String.join("\n", rows) + "\n").exits(0);
    Collections.reverse(rows);
    Site other = new Site(database, site.folder);
    other.settings(ALL_KINDS + "default-user-profile: true\n");
    other.provision("imei,user,groups\n" + String.join("\n", rows) + "\n").exits(0);
    assertThat(other.view()).isEqualTo(site.view()).containsKey(group("d"));
  }

  @Test
  void aDefaultProfileFromTheSettingsMustExistUnderItsIndex() {
    String naming =
        "  Default-user-profile: {User-ID: 'sip:%s@metro.example.org', user-profile-index: %s}\n";
    site.settings(ALL_KINDS + naming.formatted("nobody", 0));
    assertThat(phrase(site.provision(devices(1, 1, "a=1")).exits(1)))
        .startsWith("No MCPTT User Profile configuration document exists");
    site.settings(ALL_KINDS + naming.formatted("unit-1", 1));
    assertThat(phrase(site.provision(devices(1, 1, "a=1")).exits(1)))
        .startsWith("The user profile index does not identify");
    site.settings(ALL_KINDS + naming.formatted("unit-1", 0));
    site.provision(devices(1, 1, "a=1")).exits(0);
    assertThat(site.get(imei(9), "--kind", "ue-init-config")).contains("User-ID=\"sip:unit-1@");
  }

  private static String phrase(Cli run) {
    return run.json().get("problems").get(0).get("phrase").asString();
  }

  @Test
  void aMigratedProfileOrGroupIsReplacedOnlyWithAdopt() {
    String settings = "domain: metro.example.org\ngenerate: [ue-config, user-profile, group]\n";
    String marked = "user-profile: {Name: Legacy}\ngroup: {owner: Legacy}\n";
    var old = new FleetDocuments(SettingsFile.parse("old.yaml", settings + marked));
    List<String> user = List.of("sip:unit-1@metro.example.org");
    List<String> group = List.of("sip:a@metro.example.org");
    Path profileFile = site.write("profile.xml", old.userProfile(user.get(0), group).text());
    Path groupFile = site.write("group.xml", old.group(group.get(0), user).text());
    site.run("migrate", profileFile, groupFile, "--domain", Site.DOMAIN).exits(0);

    site.settings(settings);
    assertThat(site.provision(devices(1, 1, "a=1")).exits(0).codes())
        .containsExactly("migrated-kept", "migrated-kept");
    assertThat(site.view().values()).filteredOn(body -> body.contains("Legacy")).hasSize(2);
    site.provision(devices(1, 1, "a=1"), "--adopt").exits(0);
    assertThat(site.view().values()).hasSize(3).noneMatch(body -> body.contains("Legacy"));
  }

  @Test
  void aGroupPastTheMemberLimitIsRefusedByName() {
    site.settings("domain: metro.example.org\ngenerate: [group]\n");
    Cli run = site.provision(devices(0, FleetDocuments.MEMBER_LIMIT, "all-hands=1")).exits(1);
    assertThat(run.codes()).containsExactly("group-too-large");
    assertThat(run.err()).contains("sip:all-hands@metro.example.org");
  }
}
