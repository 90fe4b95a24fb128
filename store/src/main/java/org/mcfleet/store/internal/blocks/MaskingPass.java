package org.mcfleet.store.internal.blocks;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.DocumentRows;
import org.mcfleet.store.internal.tables.EntryRows;
import org.mcfleet.store.internal.tables.OriginalRows;

/**
 * Brings a run's documents in line with the standing blocks, in the transaction that publishes it.
 * It reads what the run has committed, and writes each path at most once.
 */
final class MaskingPass {
  private final Masks masks =
      ServiceLoader.load(Masks.class, Masks.class.getClassLoader())
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "A store with blocks needs mcfleet-planner on the class path"));

  private final Set<Device> devices = new HashSet<>();
  private final Set<String> users = new HashSet<>();
  private final Sql readers;
  private final Snapshot shown;
  private final Snapshot unmasked;
  private final Map<String, String> originals;
  private final OriginalRows rows;
  private final boolean isThorough;

  private long created;
  private long updated;
  private long deleted;

  /**
   * Masks nothing yet.
   *
   * @param shown the fleet after the run
   * @param isThorough false if the blocks are those of the run before, whose documents obey them
   */
  MaskingPass(Sql writer, Sql readers, Snapshot shown, List<Block> standing, boolean isThorough) {
    this.readers = readers;
    this.shown = shown;
    this.unmasked = shown.unmasked();
    this.originals = OriginalRows.etags(readers, shown.run());
    this.rows = new OriginalRows(writer, shown.run());
    this.isThorough = isThorough;
    standing.forEach(
        block -> block.device().ifPresentOrElse(devices::add, () -> users.add(block.what())));
  }

  /** Returns what it has changed of what readers see. */
  Counts run() {
    System.getLogger(MaskingPass.class.getName())
        .log(
            System.Logger.Level.INFO,
            "Masking documents for {0} devices and {1} users",
            devices.size(),
            users.size());
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      switch (kind.scope()) {
        case DEVICES -> maskDevices(kind);
        case USER ->
            maskUsers(
                kind,
                this::isOfBlockedUser,
                profile ->
                    isOfBlockedUser(profile.path().text()) ? masks.disabled(profile) : profile);
        case GROUP ->
            maskUsers(kind, path -> true, group -> masks.withoutMembers(group, this::isBlocked));
        case DOMAIN, NONE -> {}
      }
    }
    return new Counts(0, 0, created, updated, 0, deleted);
  }

  private void maskDevices(DocumentKind kind) {
    Holes holes =
        new Holes(
            devices,
            tac -> shown.ranges(kind, tac),
            some ->
                shown
                    .entry(new Subject.ForDevices(kind, some))
                    .filter(Entry::hasDocument)
                    .isPresent());
    Set<String> own = new HashSet<>();
    SortedSet<String> masters = maskedPaths(kind);
    for (Entry entry : entriesOf(kind, Stream.concat(devices.stream(), holes.cut().stream()))) {
      if (entry.hasDocument()) {
        boolean isOwn =
            !entry.shared() && ((Subject.ForDevices) entry.subject()).devices() instanceof Device;
        (isOwn ? own : masters).add(entry.path());
      }
    }
    // A master may go on listing devices whose entries have left it.
    if (isThorough && !devices.isEmpty()) {
      masters.addAll(EntryRows.sharedPaths(readers, kind, shown.run()));
    }
    masters.removeAll(own);
    masters.forEach(path -> mask(path, master -> masks.withHoles(master, holes::remaining)));
    hide(own);
  }

  private List<Entry> entriesOf(DocumentKind kind, Stream<Devices> subjects) {
    return EntryRows.withKeys(
        readers,
        subjects.map(some -> SubjectKey.of(new Subject.ForDevices(kind, some))).toList(),
        shown.run());
  }

  private void maskUsers(
      DocumentKind kind, Predicate<String> mayNameOne, UnaryOperator<Document> mask) {
    SortedSet<String> paths = isThorough ? maskedPaths(kind) : new TreeSet<>();
    if (!users.isEmpty()) {
      try (Cursor<String> all = DocumentRows.paths(readers, kind, isThorough ? 1 : shown.run())) {
        all.forEach(
            path -> {
              if (mayNameOne.test(path)) {
                paths.add(path);
              }
            });
      }
    }
    paths.forEach(path -> mask(path, document -> Optional.of(mask.apply(document))));
  }

  private boolean isOfBlockedUser(String path) {
    return DocumentRows.path(path).owner().filter(this::isBlocked).isPresent();
  }

  private boolean isBlocked(String user) {
    return users.contains(Uris.folded(user));
  }

  private SortedSet<String> maskedPaths(DocumentKind kind) {
    String prefix = kind.applicationId() + '/';
    return originals.keySet().stream()
        .filter(path -> path.startsWith(prefix))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Most are hidden already, so none is read. */
  private void hide(Set<String> paths) {
    shown.etags(List.copyOf(paths)).forEach((path, etag) -> show(path, etag, null));
  }

  private void mask(String path, Function<Document, Optional<Document>> mask) {
    StoredDocument original = unmasked.document(path).orElseThrow();
    StoredDocument wanted = mask.apply(original.document()).map(StoredDocument::of).orElse(null);
    String now =
        originals.containsKey(path) ? shown.etags(List.of(path)).get(path) : original.etag();
    if (Objects.equals(now, wanted == null ? null : wanted.etag())) {
      return;
    }
    if (wanted != null && wanted.etag().equals(original.etag())) {
      rows.restore(path);
      count(now, wanted);
    } else {
      show(path, now, wanted);
    }
  }

  private void show(String path, @Nullable String now, @Nullable StoredDocument wanted) {
    if (!originals.containsKey(path)) {
      rows.keep(path);
    }
    rows.show(path, wanted);
    count(now, wanted);
  }

  private void count(@Nullable String before, @Nullable StoredDocument after) {
    if (before == null) {
      created++;
    } else if (after == null) {
      deleted++;
    } else {
      updated++;
    }
  }
}
