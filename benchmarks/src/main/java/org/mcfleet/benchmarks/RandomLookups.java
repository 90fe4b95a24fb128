package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcfleet.model.Imei;
import org.mcfleet.store.Lookup;

/** Looks up devices of an {@link Inventories} fleet at random: with wrk, or with pgbench. */
final class RandomLookups {
  private static final String WRK_SCRIPT =
      """
      function init(args)
        math.randomseed(os.time())
        tokens = {}
        if args[1] then for token in io.lines(args[1]) do tokens[#tokens + 1] = token end end
      end
      function request()
        local n = math.random(0, LAST)
        local tac = FIRST_TAC + math.floor(n / A_TAC)
        local serial = FIRST_SERIAL + (n % A_TAC) * STEP
        local user, headers = n, nil
        if #tokens > 0 then
          repeat user = math.random(0, #tokens - 1) until user ~= n
          headers = {Host = wrk.host, Authorization = "Bearer " .. tokens[user + 1]}
        end
        return wrk.format("GET", string.format(
          "/xcap-root/org.3gpp.mcptt.ue-config/users/sip:unit%d@DOMAIN/urn:gsma:imei:%d-%06d-0",
          user, tac, serial), headers)
      end
      function done(summary, latency)
        local e = summary.errors
        print(string.format("result %f %f %d", summary.requests / summary.duration * 1e6,
          latency:percentile(99) / 1e3, e.connect + e.read + e.write + e.status + e.timeout))
      end
      """;

  private static final String PGBENCH_SCRIPT =
      """
      \\set n random(0, LAST)
      \\set tac FIRST_TAC + :n / A_TAC
      \\set serial FIRST_SERIAL + (:n % A_TAC) * STEP
      QUERY;
      """;

  private static final String KEY = "'config ' || :tac || '=' || lpad(:serial, 6, '0')";

  private final Bench bench;
  private final int connections;
  private final Path wrkScript;
  private final Path pgbenchScript;

  /** Look-ups a second, and the time in which 99 of 100 were answered. */
  record Rate(double perSecond, double percentileMillis) {}

  RandomLookups(Bench bench, int devices, int connections) throws IOException {
    this.bench = bench;
    this.connections = connections;
    String query = Lookup.BY_SUBJECT.replace("?", KEY);
    wrkScript = Files.writeString(bench.file("get.lua"), numbered(WRK_SCRIPT, devices));
    pgbenchScript =
        Files.writeString(
            bench.file("get.sql"), numbered(PGBENCH_SCRIPT, devices).replace("QUERY", query));
  }

  /** Starts wrk, which asks for each device under its own user, and ends after that long. */
  Process startGets(ServerProcess server, String token, int seconds) throws IOException {
    return start(seconds, "-H", "Authorization: Bearer " + token, server.root);
  }

  /**
   * The same, but each device is asked for by some other user, so that its document is derived.
   *
   * @param tokens a line for each of two or more users, from the first on
   */
  Process startBorrowing(ServerProcess server, Path tokens, int seconds) throws IOException {
    return start(seconds, server.root, "--", tokens.toString());
  }

  private Process start(int seconds, String... arguments) throws IOException {
    ProcessBuilder wrk =
        new ProcessBuilder(
            "wrk", "-t1", "-c" + connections, "-d" + seconds, "-s", wrkScript.toString());
    wrk.command().addAll(List.of(arguments));
    return wrk.redirectErrorStream(true).start();
  }

  /** Waits for wrk. A single failed request spoils the measurement. */
  static Rate rateOf(Process wrk) throws IOException {
    String output = new String(wrk.getInputStream().readAllBytes(), UTF_8);
    Matcher result = Pattern.compile("result (\\S+) (\\S+) 0\n").matcher(output);
    if (!result.find()) {
      throw new IOException("Not every GET succeeded:\n" + output);
    }
    return new Rate(Double.parseDouble(result.group(1)), Double.parseDouble(result.group(2)));
  }

  /** Logging each time would slow pgbench down, so its percentile is from one in twenty. */
  Rate pgbench(String program, String store, int seconds)
      throws IOException, InterruptedException, SQLException {
    Imei first = Inventories.device(0);
    String key =
        KEY.replace(":tac", "'" + first.tac() + "'").replace(":serial", "'" + first.serial() + "'");
    if (Bench.number(
            store, "SELECT COUNT(path) FROM (" + Lookup.BY_SUBJECT.replace("?", key) + ") found")
        != 1) {
      throw new IllegalStateException("pgbench would find no document");
    }
    Path logs = Files.createTempDirectory(bench.file(""), "pgbench");
    ProcessBuilder pgbench =
        new ProcessBuilder(
            program,
            "-n",
            "-Mprepared",
            "-c" + connections,
            "-T" + seconds,
            "-f",
            pgbenchScript.toString(),
            "-l",
            "--sampling-rate=0.05",
            store.substring("jdbc:".length()));
    String output = TimedRun.of(pgbench.directory(logs.toFile())).output();
    Matcher rate = Pattern.compile("tps = ([0-9.]+)").matcher(output);
    if (!rate.find()) {
      throw new IOException("pgbench gave no rate:\n" + output);
    }
    try (Stream<Path> files = Files.list(logs)) {
      long[] micros =
          Files.readAllLines(files.findFirst().orElseThrow()).stream()
              .mapToLong(line -> Long.parseLong(line.split(" ", -1)[2]))
              .sorted()
              .toArray();
      return new Rate(Double.parseDouble(rate.group(1)), micros[micros.length * 99 / 100] / 1e3);
    }
  }

  private static String numbered(String script, int devices) {
    Imei first = Inventories.device(0);
    int inFirstTac =
        (int)
            IntStream.range(0, devices)
                .takeWhile(number -> Inventories.device(number).tac() == first.tac())
                .count();
    return script
        .replace("LAST", String.valueOf(devices - 1))
        .replace("FIRST_TAC", String.valueOf(first.tac()))
        .replace("A_TAC", String.valueOf(inFirstTac))
        .replace("FIRST_SERIAL", String.valueOf(first.serial()))
        .replace("STEP", String.valueOf(Inventories.device(1).serial() - first.serial()))
        .replace("DOMAIN", Inventories.DOMAIN);
  }
}
