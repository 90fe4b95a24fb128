package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.SERVICE;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.id;
import static org.mcfleet.cli.Serving.initial;
import static org.mcfleet.cli.Serving.profile;
import static org.mcfleet.cli.Serving.user;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.testing.Database;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.FaultLog;
import org.mcfleet.xcap.internal.ReadAccess;
import org.mcfleet.xcap.internal.UserDevices;
import org.mcfleet.xcap.internal.View;
import org.mcfleet.xcap.internal.WatchedPath;

/** Whoever would now get something else is woken, by whatever path they ask for it. */
final class ChangeWatchTest {
  private static final String HEADER = "imei,imei_from,imei_to,user,groups\n#9,,,unit-9,own=1\n";
  private static final List<String> PATHS =
      List.of(
          config(1),
          config(user(1), id(150)),
          config(user(1), "mcptt-ue-configuration.xml"),
          config(user(1), ""),
          config(id(1), ""),
          config(id(150), ""),
          "org.3gpp.mcptt.ue-config/",
          initial(1),
          initial(150).replaceFirst("[^/]*$", ""),
          profile(1),
          "org.3gpp.mcptt.user-profile/users/" + user(1) + "/user-profile",
          "org.3gpp.mcptt.user-profile/users/",
          SERVICE,
          "org.3gpp.mcptt.service-config/users/" + user(1) + "/",
          group("fire"),
          group("police").replace("byGroupID", "byGroup"),
          "org.openmobilealliance.groups/users/" + user(1) + "/sip:fire@" + Site.DOMAIN,
          "org.openmobilealliance.groups/global/");

  private final Set<String> pathsThatChanged = new HashSet<>();
  private ChangeWatch changes;

  private record Watcher(
      List<WatchedPath> paths,
      Caller caller,
      ChangeWatch.Watch watch,
      View view,
      CountDownLatch woken) {}

  @Test
  void everyViewThatChangesIsWokenAndABystanderNever(@TempDir Path folder) throws Exception {
    Site site = new Site(Database.POSTGRESQL, folder);
    site.settings(ALL_KINDS.replace("service-config, ", ""));
    site.provision(HEADER).exits(0);
    List<Problem> log = new CopyOnWriteArrayList<>();
    try (Store store = Store.open(StoreLocation.parse(site.store, Map.of()))) {
      ReadAccess access =
          new ReadAccess(store.lookup(), store::domain, Dialect.CURRENT, UserDevices.OWN);
      changes = new ChangeWatch(store, store.history(), access, new FaultLog(log::add));
      site.settings(ALL_KINDS.replace("/a\n", "/b\n"));
      String pool = ",#100,#199,,pool=3\n";
      step(() -> provision(site, pool + "#1,,,unit-1,fire=5\n"), false);
      step(() -> provision(site, pool + "#1,,,unit-1,fire=5\n,#140,#159,,inner=2\n"), true);
      step(() -> provision(site, pool + "#1,,,unit-2,fire=5\n#150,,,unit-1,police=4\n"), true);
      step(() -> site.run("block", Site.imei(150), "--reason", "lost").exits(0), true);
      step(() -> site.run("rollback").exits(0), true);
      step(() -> site.run("unblock", Site.imei(150), "--reason", "found").exits(0), true);
      changes.close();
    }
    assertThat(pathsThatChanged).containsExactlyInAnyOrderElementsOf(PATHS);
    assertThat(log).isEmpty();
  }

  private static void provision(Site site, String rows) {
    site.provision(HEADER + rows, "--prune", "--force").exits(0);
  }

  private void step(Runnable change, boolean sparesBystander) throws InterruptedException {
    List<Watcher> watchers = new ArrayList<>();
    for (String path : PATHS) {
      watchers.add(watch(path, caller(1)));
      watchers.add(watch(path, Caller.Administrator.UNNAMED));
    }
    Watcher bystander = watch(profile(9), caller(9));
    change.run();
    for (Watcher watcher : watchers) {
      if (!changes.view(watcher.paths(), watcher.caller()).equals(watcher.view())) {
        pathsThatChanged.add(watcher.paths().get(0).uri());
        assertThat(watcher.woken().await(60, TimeUnit.SECONDS)).as("%s", watcher).isTrue();
      }
    }
    if (sparesBystander) {
      assertThat(bystander.woken().getCount()).isOne();
    }
    watchers.add(bystander);
    watchers.forEach(watcher -> watcher.watch().close());
  }

  private Watcher watch(String path, Caller caller) {
    List<WatchedPath> paths = List.of(new WatchedPath(path));
    CountDownLatch woken = new CountDownLatch(1);
    ChangeWatch.Watch watch = changes.watch(paths, caller, woken::countDown);
    return new Watcher(paths, caller, watch, changes.view(paths, caller), woken);
  }

  private static Caller caller(int number) {
    return new Caller.User(user(number), Instant.MAX, EnumSet.allOf(DocumentKind.class));
  }
}
