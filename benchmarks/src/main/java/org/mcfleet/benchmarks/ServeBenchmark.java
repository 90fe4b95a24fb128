package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.mcfleet.benchmarks.RandomLookups.Rate;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description =
        "GETs from a PostgreSQL store on loopback, beside pgbench making the same look-up. Needs wrk.")
final class ServeBenchmark implements Callable<Integer> {
  private static final double CHANGED_SHARE = 0.01;
  private static final int LONGEST_RUN_SECONDS = 1800;
  private static final String GOAL = "GET a derived document with a user's token, and record it";

  @Option(names = "--devices", description = "How many devices the store holds.")
  int devices = 1_000_000;

  @Option(names = "--seconds", description = "How long each measurement lasts.")
  int seconds = 10;

  @Option(names = "--warm-up", description = "Seconds of GETs before the first measurement.")
  int warmUp = 30;

  @Option(names = "--connections", description = "Requests at a time.")
  int connections = 16;

  @Option(names = "--pgbench", description = "The pgbench program.")
  String pgbench = "pgbench";

  @Option(names = "--users", description = "How many users' tokens are used in turn; at least 2.")
  int users = 2000;

  @Option(names = "--goal-only", description = "Measure only derived documents with users' tokens.")
  boolean goalOnly;

  @Mixin Pairs pairs = new Pairs();

  @Override
  public Integer call() throws Exception {
    TimedRun.of(new ProcessBuilder("which", "wrk", pgbench));
    try (Bench bench = new Bench()) {
      Inventories fleet = Inventories.of(devices, Inventories.Shape.FIFTY_LISTS);
      String store = bench.newStore(Database.POSTGRESQL);
      bench.provision(
          Bench.SMALL_HEAP,
          fleet.write(bench.file("fleet.csv")),
          store,
          whole(devices) + " created");
      bench.age(store);
      bench.settle();
      RSAKey key = new RSAKeyGenerator(2048).generate();
      Path jwks = Files.writeString(bench.file("keys.json"), new JWKSet(key).toString());
      Path tokens = Files.write(bench.file("tokens"), tokens(key));
      RandomLookups lookups = new RandomLookups(bench, devices, connections);
      try (ServerProcess server =
          new ServerProcess(
              Launcher.OURS,
              store,
              "--jwks=" + jwks,
              "--issuer=idms",
              "--require-scope",
              "--user-devices=fleet")) {
        RandomLookups.rateOf(lookups.startBorrowing(server, tokens, warmUp));
        List<Side> sides = new ArrayList<>();
        sides.add(
            new Side(
                "pgbench, the server's statement", () -> lookups.pgbench(pgbench, store, seconds)));
        sides.add(
            new Side(
                GOAL, () -> RandomLookups.rateOf(lookups.startBorrowing(server, tokens, seconds))));
        if (!goalOnly) {
          sides.add(
              new Side(
                  "GET a stored document, administrator's token",
                  () ->
                      RandomLookups.rateOf(lookups.startGets(server, server.adminToken, seconds))));
        }
        pairs.take("look-ups a second", sides.stream().map(Side::rates).toList());

        Series baseline = sides.get(0).rates();
        MarkdownTable table =
            new MarkdownTable(
                whole(devices) + " devices, " + connections + " connections",
                "a second",
                "99th percentile",
                "times pgbench");
        sides.forEach(
            side ->
                row(
                    table,
                    side.rates().name(),
                    side.median(),
                    side.rates().over(baseline).median()));
        if (!goalOnly) {
          Path night = fleet.onNight(1, CHANGED_SHARE).write(bench.file("night.csv"));
          Rate during = getsDuringRun(bench, lookups, server, night, store);
          row(
              table,
              "GET a stored document while a run changes 1%",
              during,
              during.perSecond() / baseline.median());
        }
        // A scrape makes the server count its devices, so it comes last.
        long recorded = recordedFetches(server, store);
        table.print();
        System.out.println(
            "No request failed or was stale, and the fetches of "
                + whole((double) recorded)
                + " devices were recorded. wrk, pgbench and PostgreSQL share the server's cores.");
        Scorecard scorecard = new Scorecard();
        scorecard.atLeast(
            0.5, sides.get(1).rates().over(baseline).median(), GOAL + ", times pgbench");
        scorecard.table().print();
      }
    }
    return 0;
  }

  /** One sort of look-up, with its rate and its 99th percentile each time that it is measured. */
  private record Side(Series rates, List<Double> percentiles) {
    Side(String name, Callable<Rate> measure) {
      this(name, measure, new ArrayList<>());
    }

    private Side(String name, Callable<Rate> measure, List<Double> percentiles) {
      this(
          new Series(
              name,
              MarkdownTable::whole,
              () -> {
                Rate rate = measure.call();
                percentiles.add(rate.percentileMillis());
                return rate.perSecond();
              }),
          percentiles);
    }

    Rate median() {
      return new Rate(rates.median(), Series.medianOf(percentiles));
    }
  }

  /** A server that dropped fetches would have an unfair rate. */
  private static long recordedFetches(ServerProcess server, String store)
      throws IOException, SQLException {
    try (InputStream metrics = URI.create(server.root).resolve("/metrics").toURL().openStream()) {
      long recorded = Bench.number(store, "SELECT COUNT(*) FROM mcfleet_fetches");
      if (recorded == 0
          || !new String(metrics.readAllBytes(), UTF_8)
              .contains("mcfleet_fetches_lost_total 0.0")) {
        throw new IOException("The server did not record every fetch");
      }
      return recorded;
    }
  }

  private Rate getsDuringRun(
      Bench bench, RandomLookups lookups, ServerProcess server, Path night, String store)
      throws IOException, InterruptedException, ExecutionException {
    int changed = (int) Math.round(devices * CHANGED_SHARE);
    MixtureWatch watch = new MixtureWatch(server, night, changed);
    Process wrk = lookups.startGets(server, server.adminToken, LONGEST_RUN_SECONDS);
    try {
      FutureTask<Double> run =
          new FutureTask<>(
              () -> bench.provision(Bench.SMALL_HEAP, night, store, whole(changed) + " updated"));
      new Thread(run).start();
      watch.during(run);
    } finally {
      // On this signal alone, wrk reports before it ends.
      TimedRun.of(new ProcessBuilder("sh", "-c", "kill -INT " + wrk.pid()));
    }
    return RandomLookups.rateOf(wrk);
  }

  private List<String> tokens(RSAKey key) throws JOSEException {
    RSASSASigner signer = new RSASSASigner(key);
    List<String> tokens = new ArrayList<>();
    for (int user = 0; user < Math.max(2, Math.min(users, devices)); user++) {
      SignedJWT token =
          new SignedJWT(
              new JWSHeader(JWSAlgorithm.RS256),
              new JWTClaimsSet.Builder()
                  .issuer("idms")
                  .expirationTime(Date.from(Instant.now().plus(Duration.ofDays(1))))
                  .claim("scope", "openid 3gpp:mc:ptt_config_management_service")
                  .claim("mcptt_id", "sip:unit" + user + "@" + Inventories.DOMAIN)
                  .build());
      token.sign(signer);
      tokens.add(token.serialize());
    }
    return tokens;
  }

  private static void row(MarkdownTable table, String work, Rate rate, double timesBaseline) {
    table.row(
        work,
        whole(rate.perSecond()),
        ratio(rate.percentileMillis()) + " ms",
        ratio(timesBaseline));
  }
}
