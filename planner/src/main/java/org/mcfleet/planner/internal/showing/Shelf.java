package org.mcfleet.planner.internal.showing;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.Catalogue;
import org.mcfleet.store.internal.Catalogue.Index;
import org.mcfleet.store.internal.blocks.Blocks;

/** The published fleet, with the ways of looking into it that every topic needs. */
final class Shelf {
  private static final int LARGE = 5_000;

  final Snapshot published;
  final Snapshot unmasked;
  final Catalogue catalogue;
  final Domain domain;
  final Blocks blocks;
  final Scratch scratch = new Scratch();
  private @Nullable Map<String, Settings> settings;
  private @Nullable List<GroupRow> groupRows;

  Shelf(Store store, Domain domain) {
    this.published = store.published();
    this.unmasked = published.unmasked();
    this.catalogue = store.catalogue(published);
    this.blocks = store.blocks();
    this.domain = domain;
  }

  static List<DocumentKind> kinds(DocumentKind.Scope scope) {
    return Stream.of(DocumentKind.values()).filter(kind -> kind.scope() == scope).toList();
  }

  /** Each fleet's. Reading them takes a while, so ask only where nothing else will do. */
  Map<String, Settings> settings() {
    if (settings == null) {
      Map<String, Settings> read = new TreeMap<>();
      published
          .settings()
          .forEach(
              (fleet, text) ->
                  read.put(
                      fleet,
                      SettingsFile.parseKept("the stored settings of fleet " + fleet, text)));
      settings = read;
    }
    return settings;
  }

  /** The rows of every fleet's groups table. They are few beside the users. */
  List<GroupRow> groupRows() {
    if (groupRows == null) {
      List<GroupRow> read = new ArrayList<>();
      try (Cursor<Entry> rows = published.rows(Subject.Table.GROUPS)) {
        rows.forEach(
            row ->
                read.add(
                    GroupRow.of(((Subject.Row) row.subject()).uri(), row.fleet(), row.cells())));
      }
      groupRows = read;
    }
    return groupRows;
  }

  /** Whether every fleet has settings that generate a kind, as far as the settings tell. */
  boolean allGenerate(DocumentKind kind) {
    return !settings().isEmpty() && !anyLacks(kind);
  }

  /** Whether the groups are listed, in a table or in every fleet's settings. */
  boolean allListGroups() {
    return !groupRows().isEmpty()
        || (!settings().isEmpty()
            && settings().values().stream().allMatch(each -> each.groups() != null));
  }

  /** Whether some fleet's settings leave a kind out. */
  boolean anyLacks(DocumentKind kind) {
    return settings().values().stream().anyMatch(each -> !each.generate().contains(kind));
  }

  /** The devices that have a user or a group. No index leads to those, so the database scans. */
  void scanDevices(String uri, Function<Entry, List<String>> named, Consumer<Entry> action) {
    try (Cursor<Entry> found = catalogue.mayName(Draft.Row.KIND, uri)) {
      for (Entry device : found.remaining()) {
        if (named.apply(device).contains(uri)) {
          action.accept(device);
        }
      }
    }
  }

  /** Whether a scan takes long enough to be worth avoiding. */
  boolean isLarge() {
    String prefix = SubjectKey.prefix(Draft.Row.KIND);
    return catalogue.published(Index.SUBJECTS, prefix, Catalogue.after(prefix), LARGE).size()
        == LARGE;
  }

  NavigableSet<Integer> runsOf(Collection<? extends Subject> subjects) {
    NavigableSet<Integer> runs = new TreeSet<>();
    subjects.forEach(
        subject -> runs.addAll(catalogue.runsOf(Index.SUBJECTS, SubjectKey.of(subject))));
    return runs;
  }

  /** Which run wrote an entry, and so whose file its line is in. */
  String lastWritten(Entry entry) {
    int run = catalogue.runsOf(Index.SUBJECTS, entry.key()).last();
    return "Last written by run "
        + run
        + catalogue
            .run(run)
            .map(
                known ->
                    " ("
                        + known.request().command()
                        + ", "
                        + known.started().truncatedTo(ChronoUnit.SECONDS)
                        + ")")
            .orElse("")
        + ".";
  }

  /** Where all of an entry came from. */
  static String sourceOf(Entry entry) {
    if (entry.origin().isEdited()) {
      return "an edit over XCAP";
    } else if (entry.origin().isMigrated()) {
      return "migrated from " + entry.source();
    }
    return entry.source().isEmpty() ? "the settings" : entry.source();
  }

  static @Nullable Document documentOf(Entry entry, Snapshot run) {
    return entry.hasDocument()
        ? run.document(entry.path()).map(StoredDocument::document).orElse(null)
        : null;
  }

  /** What goes before a change of a kind's document. That of the main kind needs nothing. */
  static String label(DocumentKind kind, DocumentKind main) {
    return kind == main ? "" : kind.toString();
  }
}
