package org.mcfleet.planner.internal.showing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.planner.internal.showing.Answer.Value;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.internal.Catalogue.Index;
import org.mcfleet.store.internal.blocks.Blocked;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** A group: its row and its document. It may have either, or only be named by devices. */
final class GroupTopic implements Topic {
  private static final String SERVICE = "list-service";

  private final Shelf shelf;
  private final Subject.Group subject;
  private final Subject.Row rowSubject;

  GroupTopic(Shelf shelf, String uri) {
    this.shelf = shelf;
    this.subject = new Subject.Group(uri);
    this.rowSubject = Subject.Row.ofGroup(uri);
  }

  @Override
  public String type() {
    return "group";
  }

  @Override
  public String id() {
    return subject.uri();
  }

  @Override
  public String title() {
    return subject.toString();
  }

  @Override
  public Optional<Answer> answer() {
    Entry row = shelf.published.entry(rowSubject).orElse(null);
    Entry entry = shelf.published.entry(subject).orElse(null);
    Document document = entry == null ? null : Shelf.documentOf(entry, shelf.unmasked);
    if (entry == null || document == null) {
      return row == null ? Optional.empty() : answerByScan();
    }
    Map<String, Value> values = new LinkedHashMap<>();
    Element root = TreeReader.read(document);
    for (Element element : root.select(SERVICE).get(0).children()) {
      String name = element.name().equals("display-name") ? "name" : element.name();
      if (!element.value().isEmpty()) {
        values.put(name, new Value(name, element.value(), Shelf.sourceOf(entry)));
      }
    }
    if (row != null && entry.origin() == Entry.Origin.GENERATED) {
      RowValues.of(row).forEach(value -> values.put(value.name(), value));
    }
    Entry main = row != null ? row : entry;
    return Optional.of(
        new Answer(
            main.fleet(),
            List.of(shelf.lastWritten(entry)),
            List.copyOf(values.values()),
            List.of(new Answer.Held(subject.kind(), entry)),
            unlessBlocked(membersOf(root))));
  }

  /** For a group that has no document. It scans the devices and the users. */
  Optional<Answer> answerByScan() {
    Sorter users = new Sorter(shelf.scratch);
    NavigableSet<String> fleets = new TreeSet<>();
    BiConsumer<Entry, @Nullable String> add =
        (entry, user) -> {
          fleets.add(entry.fleet());
          if (user != null) {
            users.add(new Packer(64).key(user).toBytes());
          }
        };
    shelf.scanDevices(id(), Entry::groupList, device -> add.accept(device, device.user()));
    RowGroups rowGroups = new RowGroups(shelf);
    try (Cursor<Entry> rows = shelf.published.rows(Subject.Table.USERS)) {
      for (Entry user : rows.remaining()) {
        if (rowGroups.of(user).contains(id())) {
          add.accept(user, ((Subject.Row) user.subject()).uri());
        }
      }
    }
    Entry row = shelf.published.entry(rowSubject).orElse(null);
    if (row == null) {
      shelf
          .settings()
          .forEach(
              (fleet, settings) -> {
                if (settings.groups() != null
                    && settings.groups().values().stream()
                        .anyMatch(group -> Uris.same(group.uri(), id()))) {
                  fleets.add(fleet);
                }
              });
    }
    if (row == null && fleets.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Answer(
            row != null ? row.fleet() : fleets.first(),
            List.of("It has no document. Its members are the users whose devices or rows name it."),
            row == null ? List.of() : RowValues.of(row),
            List.of(),
            unlessBlocked(() -> distinct(users).iterator())));
  }

  private static Iterable<String> distinct(Sorter users) {
    Peeking<String> sorted =
        new Peeking<>(users.sorted().map(packed -> new Unpacker(packed).key()));
    return () ->
        Stream.generate(() -> Optional.ofNullable(sorted.next()))
            .takeWhile(Optional::isPresent)
            .map(Optional::get)
            .filter(user -> !user.equals(sorted.peek()))
            .iterator();
  }

  private Answer.OfGroup unlessBlocked(Iterable<String> all) {
    Blocked blocked = shelf.blocks.now();
    Supplier<Stream<String>> members = () -> StreamSupport.stream(all.spliterator(), false);
    return new Answer.OfGroup(
        () -> members.get().filter(user -> !blocked.hasUser(user)).iterator(),
        members.get().filter(blocked::hasUser).toList());
  }

  static List<String> membersOf(Element group) {
    return group.select(SERVICE, "list", "entry").stream()
        .flatMap(member -> Stream.ofNullable(member.attribute("uri")))
        .toList();
  }

  @Override
  public Answer nothing() {
    return Answer.ofNothing(new Answer.OfGroup(List.of(), List.of()));
  }

  @Override
  public List<Topic> otherSpellings() {
    return shelf.catalogue.otherSpellingsOf(id()).stream()
        .<Topic>map(other -> new GroupTopic(shelf, other))
        .toList();
  }

  @Override
  public NavigableSet<Integer> runs() {
    NavigableSet<Integer> runs = shelf.runsOf(List.of(subject, rowSubject));
    // A block changes the document, and not the entry.
    shelf
        .published
        .entry(subject)
        .ifPresent(entry -> runs.addAll(shelf.catalogue.runsOf(Index.PATHS, entry.path())));
    return runs;
  }

  @Override
  public Map<String, Part> partsAfter(Snapshot run) {
    Map<String, Part> parts = new LinkedHashMap<>();
    run.entry(rowSubject).ifPresent(row -> parts.put("row", new Part(row, null)));
    run.entry(subject)
        .ifPresent(entry -> parts.put("", new Part(entry, Shelf.documentOf(entry, run))));
    return parts;
  }
}
