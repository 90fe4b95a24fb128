package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SipPeer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "subscriptions",
    description = "SIP subscriptions to a PostgreSQL store, and how soon they hear of a run.")
final class SubscriptionsBenchmark implements Callable<Integer> {
  private static final String HEAP = "-Xmx512m";
  private static final double CHANGED_SHARE = 0.01;

  /** Longer than the pause between two NOTIFYs, so that none is held back or still to come. */
  private static final Duration QUIET = Duration.ofSeconds(6);

  @Option(names = "--devices", description = "How many devices the store holds.")
  int devices = 1_000_000;

  @Option(names = "--subscriptions", description = "How many of them subscribe.")
  int subscriptions = 20_000;

  @Option(names = "--tcp", description = "Subscribe over one TCP connection, and not by UDP.")
  boolean tcp;

  /** A subscriber, by its row in the inventory and the number of its device and user. */
  private record Radio(int row, int number) {
    String user() {
      return "sip:unit" + number + "@" + Inventories.DOMAIN;
    }

    String directory() {
      return "org.3gpp.mcptt.ue-config/users/" + Inventories.device(number).instanceId() + "/";
    }

    String document() {
      return directory() + Inventories.device(number).instanceId();
    }

    /** What a real client asks for after log-in. */
    String body(IdentityKeys keys) {
      return SipPeer.body(
          keys.token(user()),
          directory(),
          "org.3gpp.mcptt.user-profile/users/" + user() + "/",
          "org.3gpp.mcptt.service-config/global/service-config.xml");
    }
  }

  @Override
  public Integer call() throws Exception {
    Inventories fleet = Inventories.of(devices, Inventories.Shape.FIFTY_LISTS);
    List<Radio> radios =
        IntStream.range(0, subscriptions)
            .map(i -> (int) ((long) i * devices / subscriptions))
            .mapToObj(row -> new Radio(row, fleet.shuffled(row)))
            .toList();
    IdentityKeys keys = new IdentityKeys();
    List<String> bodies = radios.parallelStream().map(radio -> radio.body(keys)).toList();
    MarkdownTable table =
        new MarkdownTable(
            "%s devices, %s subscriptions over %s, %s"
                .formatted(whole(devices), whole(subscriptions), tcp ? "TCP" : "UDP", HEAP),
            "NOTIFYs",
            "until the last");
    try (Bench bench = new Bench()) {
      String store = bench.newStore(Database.POSTGRESQL);
      Path file = fleet.write(bench.file("fleet.csv"));
      Bench.note(
          bench.provision(Bench.SMALL_HEAP, file, store, whole(devices) + " created"), "load");
      bench.age(store);
      List<String> options = new ArrayList<>(keys.options(bench.file("keys.json")));
      options.addAll(List.of("--sip-port", "0"));
      try (ServerProcess server = new ServerProcess(Launcher.OURS, HEAP, store, options);
          Subscribers subscribers = new Subscribers(connect(server.sipPort()))) {
        long start = System.nanoTime();
        for (String body : bodies) {
          subscribers.subscribe(body);
        }
        report(table, "from the first SUBSCRIBE", start, radios, subscribers);

        // The first night changes the first rows of the file.
        int changed = (int) Math.round(devices * CHANGED_SHARE);
        List<Radio> some = radios.stream().filter(radio -> radio.row() < changed).toList();
        Future<Double> run =
            run(bench, fleet.onNight(1, CHANGED_SHARE).write(file), store, changed);
        report(
            table,
            "from publishing a run that changes 1%",
            published(store, 2, run),
            some,
            subscribers);
        Bench.note(run.get(), "the run that changes 1%");

        run = run(bench, fleet.onNight(2, 1).write(file), store, devices);
        report(
            table,
            "from publishing a run that changes all",
            published(store, 3, run),
            radios,
            subscribers);
        Bench.note(run.get(), "the run that changes all");
      }
    }
    table.print();
    System.out.println(
        "Exactly those whose document changed were notified, once each. The subscribers, the run and PostgreSQL share the server's cores.");
    return 0;
  }

  private SipPeer connect(int port) throws IOException {
    return tcp ? SipPeer.tcp(port) : SipPeer.udp(port);
  }

  private static Future<Double> run(Bench bench, Path inventory, String store, int updated) {
    FutureTask<Double> run =
        new FutureTask<>(
            () -> bench.provision(Bench.SMALL_HEAP, inventory, store, whole(updated) + " updated"));
    new Thread(run).start();
    return run;
  }

  /** The last moment at which the run was seen not to be published. */
  private static long published(String store, int number, Future<Double> run) throws Exception {
    try (Connection connection = DriverManager.getConnection(store);
        PreparedStatement query =
            connection.prepareStatement("SELECT published_run FROM mcfleet_store")) {
      long before = System.nanoTime();
      for (long now = before; ; now = System.nanoTime()) {
        boolean ended = run.isDone();
        if (publishedRun(query) == number) {
          return before;
        } else if (ended) {
          throw new IllegalStateException("The run published nothing in " + seconds(run.get()));
        }
        before = now;
        Thread.sleep(20);
      }
    }
  }

  private static int publishedRun(PreparedStatement query) throws SQLException {
    try (ResultSet row = query.executeQuery()) {
      row.next();
      return row.getInt(1);
    }
  }

  private static void report(
      MarkdownTable table, String work, long start, List<Radio> due, Subscribers subscribers)
      throws InterruptedException {
    subscribers.awaitNotifies(due.size());
    Thread.sleep(QUIET.toMillis());
    Subscribers.Round round = subscribers.endRound();
    Set<String> documents = due.stream().map(Radio::document).collect(Collectors.toSet());
    if (round.notifies() != due.size() || !round.documents().equals(documents)) {
      throw new IllegalStateException(
          "%d NOTIFYs were due %s, and %d came or named other documents"
              .formatted(due.size(), work, round.notifies()));
    }
    Bench.note((round.last() - start) / 1e9, work);
    table.row(work, whole(round.notifies()), seconds((round.last() - start) / 1e9));
  }
}
