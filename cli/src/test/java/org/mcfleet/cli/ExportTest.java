package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Legacy.UE_TREE;
import static org.mcfleet.cli.Legacy.contents;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.testing.Database;

final class ExportTest extends OnBothStores {
  private static final String NESTED =
      """
      imei,imei_from,imei_to,user,groups
      ,#10,#19,,wide=1
      ,#12,#14,,narrow=2
      #13,,,unit-13,own=3
      """;

  private Cli export(String target, Object... options) {
    Stream<Object> args = Stream.of("export", site.folder.resolve(target), "--json");
    return site.run(Stream.concat(args, Stream.of(options)).toArray());
  }

  @Test
  void anExportIsReproducibleSafeOnWindowsAndMigratesBackUnchanged() throws IOException {
    site.settings(ALL_KINDS);
    site.provision(
            """
            imei,user,name,groups
            #1,sip:../../up@x,A&B <1> é,dispatch=7
            #2,sip:Unit@x,,dispatch=7
            #3,sip:unit@x,,sip:a%2Fb?c*@x.=1
            #4,sip:zoë@x,,dispatch=7
            """)
        .exits(0);

    export("out").exits(0);
    export("a.zip").exits(0);
    export("b.ZIP").exits(0);

    SortedMap<String, String> files = contents(site.folder.resolve("a.zip"));
    assertThat(site.folder.resolve("a.zip")).hasSameBinaryContentAs(site.folder.resolve("b.ZIP"));
    assertThat(files.values()).containsExactlyInAnyOrderElementsOf(site.view().values());
    assertThat(files.keySet())
        .contains(UE_TREE + "sip%3A..%2F..%2Fup@x/urn%3Agsma%3Aimei%3A35209900-000001-0")
        .noneMatch(name -> name.matches(".*([<>:\"\\\\|?*]|\\./|\\.$).*"))
        .anyMatch(name -> name.contains("/sip%3AUnit@x/"))
        .noneMatch(name -> name.contains("/sip%3Aunit@x/"));
    for (String target : List.of("out", "a.zip")) {
      Site other = new Site(Database.H2, site.folder);
      other.run("migrate", site.folder.resolve(target)).exits(0);
      assertThat(other.view()).isEqualTo(site.view());
    }
  }

  @Test
  void aFolderIsReplacedOnlyOnRequestAndNoLinkInItIsFollowed() throws IOException {
    site.provision(Site.devices(1, 1, "dispatch=7")).exits(0);
    Path elsewhere = Legacy.folder(site.folder.resolve("elsewhere"), "keep.txt", "kept");
    Path out =
        Legacy.folder(
            site.folder.resolve("out"),
            "README",
            "mine",
            "org.openmobilealliance.groups/old",
            "stale");
    Files.createSymbolicLink(out.resolve("org.3gpp.mcptt.ue-config"), elsewhere);

    assertThat(export("out").exits(2).codes()).containsExactly("target-in-use");
    export("out", "--replace").exits(0);

    assertThat(contents(elsewhere)).containsOnlyKeys("keep.txt");
    assertThat(contents(out)).hasSize(2).containsKey("README").containsValue(site.get(imei(1)));
  }

  @Test
  void whatLegacyCannotSayIsAnErrorThatLeavesTheTargetAsItWas() throws IOException {
    site.provision(NESTED).exits(0);
    site.provision("imei,groups,relay,relay_groups\n#30,a=1,true,a=0A|b=0B\n").exits(0);
    Path earlier = site.write("out.zip", "earlier");

    for (String target : List.of("out", "out.zip")) {
      Cli run = export(target, "--dialect", "legacy").exits(1);
      assertThat(run.codes()).containsOnly("legacy-cannot-say").hasSize(3);
      assertThat(run.err()).contains("imei-35209900-000010-000019", "--expand", "relays 2 groups");
    }

    assertThat(earlier).hasContent("earlier");
    assertThat(site.folder).isDirectoryNotContaining("glob:**/{out,.mcfleet*}");
    site.run("get", imei(30), "--dialect", "legacy").exits(1);
  }

  @Test
  void expandingGivesEachDeviceWhatGetGivesIt() throws IOException {
    site.provision(NESTED).exits(0);
    site.run("migrate", site.write("list.xml", Legacy.ueConfig(imei(18) + " " + imei(40))))
        .exits(0);

    assertThat(export("out", "--dialect", "legacy", "--expand").exits(0).codes())
        .containsExactly("legacy-leaves-out");

    assertThat(contents(site.folder.resolve("out")).values())
        .allMatch(document -> document.contains("<RelayService>false<"))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.concat(IntStream.rangeClosed(10, 19), IntStream.of(40))
                .mapToObj(serial -> site.get(imei(serial), "--dialect", "legacy"))
                .toList());
  }

  @Test
  void aTableProvisionsTheSameDocuments() {
    site.provision(
            """
            imei,imei_from,imei_to,tac,instance_id,user,name,groups,n10,ipv6,relay,relay_groups
            35209900-000000,,,,,unit-0,=1+1 é,sip:ems@x;user=phone;lr=5|,4,true,,
            ,#0,#999,,,,,a=1|tel:+112=2,,,true,a=00000A
            ,,,01326300,,,,a=1,,,,
            ,,,,urn:uuid:2f6b8c4e-77aa-4c3d-9e8f-0a1b2c3d4e01,,,a=1,,,,
            """)
        .exits(0);

    assertThat(export("fleet-out.csv").exits(0).codes()).isEmpty();

    assertThat(
            counts(
                site.run(
                        "provision",
                        site.folder.resolve("fleet-out.csv"),
                        "--domain",
                        Site.DOMAIN,
                        "--json")
                    .exits(0)))
        .containsExactly(0, 0, 4, 0);
  }

  @Test
  void aRelayWithNoRelayedGroupsIsReportedSinceItsEmptyCellWouldInherit() {
    site.provision("imei,groups,relay\n#1,a=1,true\n#2,a=1,false\n").exits(0);

    Cli run = export("fleet-out.csv").exits(0);

    assertThat(run.codes()).containsExactly("table-leaves-out");
    assertThat(run.err()).contains("000001", "relay_groups");
  }

  @Test
  void whatATableCannotHoldIsReported() {
    site.run("migrate", Legacy.SAMPLE, "--id-map", Legacy.SAMPLE_IDS).exits(0);
    String all = Legacy.root(Legacy.COMMON).replace("metro", "harbour");
    site.run("migrate", site.write("default.xml", all)).exits(0);

    Cli run = export("fleet-out.csv").exits(0);

    assertThat(run.codes()).containsOnly("table-leaves-out");
    assertThat(run.err())
        .contains("anyExt", "v:asset", "xml:lang", "the domain's default", "1 group document");
  }

  @Test
  void aNameTooLongForAFileFailsAFolderButNotAZip() {
    site.provision("imei,user,groups\n#1,sip:" + "u".repeat(249) + "@x,a=1\n").exits(0);

    assertThat(export("out").exits(1).codes()).containsExactly("name-unfit");
    export("out.zip").exits(0);
  }
}
