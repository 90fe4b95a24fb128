package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;
import org.mcfleet.store.Entry;
import org.mcfleet.testing.Database;

/**
 * Whatever was done to a store and in whatever order, a full inventory then publishes, and leaves
 * the bytes that it gives in a new store. {@code -Dmcfleet.sequences=N} tries more sequences.
 */
final class FleetModelTest extends OnBothStores {
  private static final int STEPS = 16;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("mcfleet.sequences", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFullInventoryLeavesWhatAFreshLoadGives(long seed) {
    RandomFleet fleet = new RandomFleet(site, seed);
    List<String> story = new ArrayList<>();
    for (String name : RandomFleet.FLEETS) {
      story.add(fleet.inventory(name, Set.of()));
      site.provision(story.get(story.size() - 1), "--fleet", name).exits(0);
    }
    try {
      for (int i = 0; i < STEPS; i++) {
        story.add(fleet.step());
        fleet.blocked().forEach(this::assertBlocked);
      }
      Site fresh = new Site(Database.H2, site.folder);
      fresh.settings(fleet.settings());
      for (String name : RandomFleet.FLEETS) {
        story.add(provisionInFull(fleet, name, fresh));
      }
      for (String what : fleet.blocked()) {
        assertBlocked(what);
        BlockTest.unblock(site, what);
      }
      assertThat(withoutOwnDocuments(site.view(), fresh.view()))
          .isEqualTo(withoutOwnDocuments(fresh.view(), fresh.view()));
      assertThat(sourcesOfValues(site)).isEqualTo(sourcesOfValues(fresh));
    } catch (AssertionError e) {
      throw new AssertionError("After:\n" + String.join("\n", story), e);
    }
  }

  private static List<String> sourcesOfValues(Site site) {
    return site.entries().stream()
        .filter(entry -> entry.subject().kind() == DocumentKind.UE_CONFIG)
        .map(entry -> entry.key() + " " + entry.cells())
        .toList();
  }

  private void assertBlocked(String what) {
    if (!what.startsWith("sip:")) {
      BlockTest.assertCutOff(site, Integer.parseInt(what.substring(8, 14)));
      return;
    }
    site.view()
        .forEach(
            (path, body) -> {
              if (path.contains(".groups/")) {
                assertThat(body).doesNotContain(what);
              } else if (path.contains("user-profile/users/" + what)) {
                assertThat(body).contains("<Status>false<");
              }
            });
  }

  static LongStream seedsWithTables() {
    return LongStream.rangeClosed(1, Integer.getInteger("mcfleet.sequences", 1));
  }

  @ParameterizedTest
  @MethodSource("seedsWithTables")
  void theTablesOneByOneInAnyOrderLeaveWhatOneFreshRunGives(long seed) {
    RandomFleet fleet = new RandomFleet(site, seed, true);
    Site fresh = new Site(Database.H2, site.folder);
    fresh.settings(fleet.settings());
    String first = RandomFleet.FLEETS.get(0);
    List<String> story = new ArrayList<>(List.of(fleet.inventory(first, Set.of())));
    site.provision(story.get(0), "--fleet", first).exits(0);
    try {
      for (int i = 0; i < STEPS; i++) {
        story.add(fleet.step());
      }
      Random random = new Random(seed);
      for (String name : RandomFleet.FLEETS) {
        List<@Nullable String> tables = fleet.tables(name, straySerials());
        new Organisation(fresh)
            .provision(tables.get(0), tables.get(1), tables.get(2), "--fleet", name)
            .exits(0);
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
        Collections.shuffle(order, random);
        for (int turn : order) {
          String[] one = new String[tables.size()];
          one[turn] = tables.get(turn);
          if (one[turn] != null) {
            story.add(one[turn]);
            new Organisation(site)
                .provision(one[0], one[1], one[2], "--fleet", name, "--force-prune", "--adopt")
                .exits(0);
          }
        }
      }
      fleet.blocked().forEach(what -> BlockTest.unblock(site, what));
      assertThat(withoutOwnDocuments(site.view(), fresh.view()))
          .isEqualTo(withoutOwnDocuments(fresh.view(), fresh.view()));
    } catch (AssertionError e) {
      throw new AssertionError("After:\n" + String.join("\n", story), e);
    }
  }

  private List<Entry> strays() {
    return site.entries().stream().filter(entry -> entry.fleet().equals("default")).toList();
  }

  private Set<Integer> straySerials() {
    Set<Integer> serials = new HashSet<>();
    for (Entry stray : strays()) {
      if (stray.subject() instanceof Subject.ForDevices some
          && some.devices() instanceof Imei imei) {
        serials.add(imei.serial());
      }
    }
    return serials;
  }

  /** What an edit has created is in the fleet {@code default}, and has to be adopted. */
  private String provisionInFull(RandomFleet fleet, String name, Site fresh) {
    String rows = fleet.inventory(name, straySerials());
    site.provision(
            rows, "--fleet", name, "--force-prune", strays().isEmpty() ? "--prune" : "--adopt")
        .exits(0);
    fresh.provision(rows, "--fleet", name).exits(0);
    return rows;
  }

  /** An edited document that the inventory does not ask for is the operator's own, and stays. */
  private SortedMap<String, String> withoutOwnDocuments(
      SortedMap<String, String> view, Map<String, String> fresh) {
    for (Entry entry : site.entries()) {
      if (entry.origin() == Entry.Origin.GENERATED
          || entry.subject().kind() == DocumentKind.UE_CONFIG) {
        continue;
      }
      String path = entry.path();
      String generated = fresh.get(path);
      boolean onlyKeepsARegionOut =
          generated != null
              && path.contains("ue-init-config")
              && !path.endsWith("default.xml")
              && !generated.contains("sip:north@")
              && !generated.contains("User-ID");
      if (generated == null || onlyKeepsARegionOut) {
        view.remove(path);
      }
    }
    return view;
  }
}
