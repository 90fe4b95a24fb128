package org.mcfleet.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Subject;
import org.mcfleet.testing.Database;

/** Whatever the texts, we and the view both give back their bytes. */
final class ShapesTest {
  /**
   * Boundaries, what either database's templates treat specially, and characters of every length.
   */
  private static final List<String> PARTS =
      List.of(
          "<", ">", "\"", "/", "\n", "\t", "\r", "%", "%s", "%1$s", "$", "$1", "\\", "0", "12", "'",
          "é", "ê", "ĩ", "€", "₭", "😀", "😁", "a", "sip:", "@x.org", " ", "");

  private static String word(Random random) {
    return random
        .ints(random.nextInt(4), 0, PARTS.size())
        .mapToObj(PARTS::get)
        .collect(Collectors.joining());
  }

  /** Variations on a few texts, so that they have much in common and little is safe to assume. */
  private static List<String> texts(Random random, int count) {
    List<List<String>> models =
        Stream.generate(
                () -> Stream.generate(() -> word(random)).limit(1 + random.nextInt(14)).toList())
            .limit(5)
            .toList();
    return Stream.generate(
            () ->
                models.get(random.nextInt(models.size())).stream()
                    .map(word -> random.nextInt(8) == 0 ? word(random) : word)
                    .collect(Collectors.joining()))
        .map(text -> random.nextInt(100) == 0 ? text + "\u0001" : text)
        .limit(count)
        .toList();
  }

  @Test
  void aShapeThatWasStoredAndReadBackFillsToTheSameText() {
    int shaped = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      ShapeLearner learner = new ShapeLearner();
      List<String> texts = texts(random, 300);
      for (int from = 0; from < texts.size(); from += 50) {
        List<String> some = texts.subList(from, from + 50);
        List<ShapeLearner.Split> splits =
            learner.split(some.stream().map(text -> text.getBytes(UTF_8)).toList());
        for (int i = 0; i < some.size(); i++) {
          ShapeLearner.Split split = splits.get(i);
          byte[] stored = new String(split.values, UTF_8).getBytes(UTF_8);
          shaped += split.shape == null ? 0 : 1;
          assertThat(split.shape == null ? stored : Shape.parse(split.shape.joined()).fill(stored))
              .as("seed %d", seed)
              .isEqualTo(some.get(i).getBytes(UTF_8));
        }
      }
    }
    assertThat(shaped).isGreaterThan(20_000);
  }

  @Test
  void onlyWhatVariesIsKept() {
    List<byte[]> texts =
        Stream.of("1-7", "22-3", "305-7")
            .map(
                values ->
                    "<a id=\"sip:unit%s@x.org\"><b>%s</b></a>"
                        .formatted((Object[]) values.split("-", -1))
                        .getBytes(UTF_8))
            .toList();
    assertThat(new ShapeLearner().split(texts))
        .extracting(split -> new String(split.values, UTF_8))
        .containsExactly("1\u00017", "22\u00013", "305\u00017");
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void theViewAndALookUpGiveTheBytesThatWereWritten(Database database, @TempDir Path folder) {
    Map<String, String> expected = new TreeMap<>();
    Changes changes = Changes.empty();
    Random random = new Random(1);
    List<String> texts = new ArrayList<>();
    for (int family = 0; family < 20; family++) {
      texts.addAll(texts(random, 40));
    }
    texts.addAll(
        List.of("<a>1".repeat(290), "<a>2".repeat(290), "<b>1".repeat(2000), "<b>2".repeat(2000)));
    for (String text : texts) {
      Subject.Group group =
          new Subject.Group("g" + expected.size() + word(random).replaceAll("\\s", ""));
      Document document = new Document(DocumentPath.of(group), text.getBytes(UTF_8));
      expected.put(document.path().text(), document.etag() + text);
      changes.documents().add(StoredDocument.of(document));
      changes
          .entries()
          .add(
              new Entry(
                  SubjectKey.of(group),
                  document.path().text(),
                  new Fingerprint(1, 2),
                  "f",
                  Entry.Origin.MIGRATED,
                  false,
                  null,
                  "",
                  null,
                  text));
    }
    try (Store store = Store.create(StoreLocation.parse(database.newStore(folder), Map.of()));
        StoreWriter writer = store.lock("test")) {
      OpenRun run = writer.start(new Run.Request("test", "f", "", "", ""));
      run.write(changes, 1);
      run.publish(HistoryFixture.DOMAIN, Counts.NONE);
      assertThat(
              store
                  .sql()
                  .list(
                      "SELECT path, etag || body FROM cms_documents",
                      row -> Map.entry(row.getString(1), row.getString(2))))
          .containsExactlyInAnyOrderElementsOf(expected.entrySet());
      assertThat(HistoryFixture.all(store.published().entries(DocumentKind.GROUP)))
          .containsExactlyInAnyOrderElementsOf(changes.entries());
      Lookup lookup = store.lookup();
      for (Entry entry : changes.entries()) {
        StoredDocument found = lookup.find(entry.subject()).orElseThrow().load();
        assertThat(found.etag() + found.document().text()).isEqualTo(expected.get(entry.path()));
      }
    }
  }
}
