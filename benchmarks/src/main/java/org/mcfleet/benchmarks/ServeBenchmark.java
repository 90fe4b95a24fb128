package org.mcfleet.benchmarks;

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
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.mcfleet.benchmarks.RandomLookups.Rate;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description =
        "GETs from a PostgreSQL store on loopback, beside pgbench making the same look-up. Needs wrk.")
final class ServeBenchmark implements Callable<Integer> {
  private static final double CHANGED_SHARE = 0.01;
  private static final int LONGEST_RUN_SECONDS = 1800;
  private static final String BORROWER = "relief";

  @Option(names = "--devices", description = "How many devices the store holds.")
  int devices = 1_000_000;

  @Option(names = "--seconds", description = "How long each measurement lasts.")
  int seconds = 20;

  @Option(
      names = "--warm-up",
      description = "Seconds of GETs before each measurement of the server.")
  int warmUp = 30;

  @Option(names = "--connections", description = "Requests at a time.")
  int connections = 16;

  @Option(names = "--pgbench", description = "The pgbench program.")
  String pgbench = "pgbench";

  @Override
  public Integer call()
      throws IOException, InterruptedException, ExecutionException, JOSEException, SQLException {
    TimedRun.of(new ProcessBuilder("which", "wrk", pgbench));
    try (Bench bench = new Bench()) {
      Inventories fleet = Inventories.of(devices, Inventories.Shape.FIFTY_LISTS);
      String store = bench.newStore(Database.POSTGRESQL);
      bench.provision(
          Bench.SMALL_HEAP,
          fleet.write(bench.file("fleet.csv")),
          store,
          whole(devices) + " created");
      bench.settle();
      RSAKey key = new RSAKeyGenerator(2048).generate();
      Path jwks = Files.writeString(bench.file("keys.json"), new JWKSet(key).toString());
      RandomLookups lookups = new RandomLookups(bench, devices, connections);
      try (ServerProcess server =
          new ServerProcess(
              Launcher.OURS,
              store,
              "--jwks",
              jwks.toString(),
              "--issuer",
              "idms",
              "--audience",
              "cms")) {
        Rate stored = gets(lookups, server, server.adminToken);
        Rate baseline = lookups.pgbench(pgbench, store, seconds);
        Rate derived = gets(lookups, server, token(key), BORROWER);
        Path night = fleet.onNight(1, CHANGED_SHARE).write(bench.file("night.csv"));
        Rate publishing = getsDuringRun(bench, lookups, server, night, store);

        MarkdownTable table =
            new MarkdownTable(
                whole(devices) + " devices, " + connections + " connections",
                "a second",
                "99th percentile",
                "times pgbench");
        row(table, "pgbench, the server's statement", baseline, baseline);
        row(table, "GET a stored document, administrator's token", stored, baseline);
        row(table, "GET a document derived for another user, one JWT", derived, baseline);
        row(table, "GET a stored document while a run changes 1%", publishing, baseline);
        table.print();
        System.out.println(
            "No request failed or was stale. wrk, pgbench and PostgreSQL share the server's cores.");
      }
    }
    return 0;
  }

  private Rate gets(RandomLookups lookups, ServerProcess server, String token, String... user)
      throws IOException {
    RandomLookups.rateOf(lookups.startGets(server, token, warmUp, user));
    return RandomLookups.rateOf(lookups.startGets(server, token, seconds, user));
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

  private static String token(RSAKey key) throws JOSEException {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader(JWSAlgorithm.RS256),
            new JWTClaimsSet.Builder()
                .issuer("idms")
                .audience("cms")
                .expirationTime(Date.from(Instant.now().plus(Duration.ofDays(1))))
                .claim("mcptt_id", "sip:" + BORROWER + "@" + Inventories.DOMAIN)
                .build());
    token.sign(new RSASSASigner(key));
    return token.serialize();
  }

  private static void row(MarkdownTable table, String work, Rate rate, Rate baseline) {
    table.row(
        work,
        whole(rate.perSecond()),
        ratio(rate.percentileMillis()) + " ms",
        ratio(rate.perSecond() / baseline.perSecond()));
  }
}
