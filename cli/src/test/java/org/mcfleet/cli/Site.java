package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.testing.Database;
import tools.jackson.databind.JsonNode;

/** An operator's folder and store, with short ways to run commands on them. */
final class Site {
  static final String DOMAIN = "metro.example.org";
  static final int TAC = 35209900;

  final Path folder;
  final String store;
  private Path settings;

  Site(Database database, Path folder) {
    this(database.newStore(folder), folder);
  }

  Site(String store, Path folder) {
    this.folder = folder;
    this.store = store;
  }

  static String imei(int serial) {
    return new Imei(TAC, serial).toString();
  }

  /** An inventory of devices with a user each, in one group. */
  static String devices(int from, int to, String groups) {
    return "imei,user,groups\n"
        + IntStream.rangeClosed(from, to)
            .mapToObj(serial -> imei(serial) + ",unit-" + serial + "," + groups + "\n")
            .collect(Collectors.joining());
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Later runs use these settings in place of {@code --domain}. */
  void settings(String yaml) {
    settings = write("fleet.yaml", yaml);
  }

  /**
   * Provisions an inventory with {@code --json}. In it, {@code #12} stands for that serial's IMEI.
   */
  Cli provision(String inventory, Object... options) {
    return run(
        Stream.concat(Stream.of(provisionArguments(inventory, options)), Stream.of("--json"))
            .toArray());
  }

  Object[] provisionArguments(String inventory, Object... options) {
    String text =
        Pattern.compile("#([0-9]+)")
            .matcher(inventory)
            .replaceAll(serial -> imei(Integer.parseInt(serial.group(1))));
    List<Object> args = new ArrayList<>(List.of("provision", write("fleet.csv", text)));
    args.addAll(settings == null ? List.of("--domain", DOMAIN) : List.of("--settings", settings));
    args.addAll(List.of(options));
    return args.toArray();
  }

  Cli run(Object... args) {
    return Cli.runWith(Map.of("MCFLEET_STORE", store), new byte[0], args);
  }

  String get(Object... args) {
    return run(Stream.concat(Stream.of("get"), Stream.of(args)).toArray()).exits(0).out();
  }

  List<String> paths() {
    return run("list").exits(0).out().lines().toList();
  }

  /** Each published document by its path, as another system reads them. */
  SortedMap<String, String> view() {
    SortedMap<String, String> documents = new TreeMap<>();
    query("SELECT path, body FROM cms_documents")
        .forEach(row -> assertThat(documents.put(row.get(0), row.get(1))).isNull());
    return documents;
  }

  /** Every published entry, in the order of their keys. */
  List<Entry> entries() {
    List<Entry> all = new ArrayList<>();
    try (Store opened = Store.read(StoreLocation.parse(store, Map.of()))) {
      for (DocumentKind kind : DocumentKind.inKeyOrder()) {
        try (Cursor<Entry> entries = opened.published().entries(kind)) {
          entries.forEach(all::add);
        }
      }
    }
    return all;
  }

  List<List<String>> query(String sql) {
    try (Connection connection = connect("r");
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      List<List<String>> all = new ArrayList<>();
      while (rows.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          row.add(rows.getString(column));
        }
        all.add(row);
      }
      return all;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Changes the store behind mcfleet's back. */
  void execute(String sql) {
    try (Connection connection = connect("rw");
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
      assertThat(statement.getUpdateCount() > 0 || !sql.startsWith("UPDATE")).as(sql).isTrue();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private Connection connect(String mode) throws SQLException {
    return store.startsWith("jdbc:")
        ? DriverManager.getConnection(store)
        : DriverManager.getConnection(
            "jdbc:h2:" + store + "/store;IFEXISTS=TRUE;ACCESS_MODE_DATA=" + mode, "sa", "");
  }

  /** Created, updated, unchanged and deleted. */
  static List<Integer> counts(Cli run) {
    JsonNode json = run.json();
    return Stream.of("created", "updated", "unchanged", "deleted")
        .map(name -> json.get(name).asInt())
        .toList();
  }

  /** Each problem as its line, if it has one, and its code. */
  static List<String> problems(Cli run) {
    return run.json()
        .get("problems")
        .valueStream()
        .map(
            problem ->
                (problem.has("line") ? problem.get("line") + " " : "")
                    + problem.get("code").asString())
        .toList();
  }
}
