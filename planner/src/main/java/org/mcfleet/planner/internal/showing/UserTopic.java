package org.mcfleet.planner.internal.showing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.Catalogue;
import org.mcfleet.store.internal.Catalogue.Index;
import org.mcfleet.writers.derive.Facts;

/** A user: their row, their profiles and their devices. They may have any of the three. */
final class UserTopic implements Topic {
  private static final DocumentKind MAIN = DocumentKind.USER_PROFILE;

  private final Shelf shelf;
  private final String uri;
  private final List<Subject> profiles = new ArrayList<>();

  /** Every document that the user's directories have ever held for devices. */
  private final NavigableSet<String> paths = new TreeSet<>();

  UserTopic(Shelf shelf, String uri) {
    this.shelf = shelf;
    this.uri = uri;
    for (DocumentKind kind : Shelf.kinds(DocumentKind.Scope.USER)) {
      String key = SubjectKey.of(new Subject.Profile(kind, uri, 0));
      String start = key.substring(0, key.length() - 1);
      shelf
          .catalogue
          .ever(Index.SUBJECTS, start, Catalogue.after(start))
          .forEach(each -> profiles.add(SubjectKey.parse(each)));
    }
    for (DocumentKind kind : Shelf.kinds(DocumentKind.Scope.DEVICES)) {
      if (!kind.isInDeviceDirectory() && !shelf.domain.isAdmin(uri)) {
        String file = DocumentPath.inDirectory(kind, uri, "any").text();
        String directory = file.substring(0, file.lastIndexOf('/'));
        for (Index index : List.of(Index.PATHS, Index.MASKED_PATHS)) {
          paths.addAll(shelf.catalogue.ever(index, directory + '/', directory + (char) ('/' + 1)));
        }
      }
    }
  }

  @Override
  public String type() {
    return "user";
  }

  @Override
  public String id() {
    return uri;
  }

  @Override
  public String title() {
    return "user " + uri;
  }

  @Override
  public Optional<Answer> answer() {
    Entry row = shelf.published.entry(Subject.Row.ofUser(uri)).orElse(null);
    List<Entry> own =
        profiles.stream().flatMap(profile -> shelf.published.entry(profile).stream()).toList();
    SortedMap<String, Entry> devices = devicesAfter(shelf.unmasked);
    Entry main =
        Stream.of(Stream.ofNullable(row), own.stream(), devices.values().stream())
            .flatMap(each -> each)
            .findFirst()
            .orElse(null);
    if (main == null) {
      return Optional.empty();
    } else if (mayHaveDevicesWithNoDocument(row, own, devices.values())) {
      scanDevices(entry -> devices.put(entry.key(), entry));
    }
    return Optional.of(answer(main, row, own, devices.values()));
  }

  /** For a user whom only the entries of devices name. It scans them. */
  Optional<Answer> answerByScan() {
    List<Entry> devices = new ArrayList<>();
    scanDevices(devices::add);
    return devices.stream().findFirst().map(first -> answer(first, null, List.of(), devices));
  }

  private void scanDevices(Consumer<Entry> action) {
    shelf.scanDevices(uri, device -> Stream.ofNullable(device.user()).toList(), action);
  }

  private Answer answer(
      Entry main, @Nullable Entry row, List<Entry> own, Collection<Entry> devices) {
    UserValues values = new UserValues(shelf, row, own, devices);
    return new Answer(
        main.fleet(),
        List.of(shelf.lastWritten(main)),
        values.all(),
        own.stream().map(entry -> new Answer.Held(entry.subject().kind(), entry)).toList(),
        new Answer.OfUser(
            values.role(),
            values.groups(),
            devices.stream().map(entry -> (Device) DeviceTopic.devicesOf(entry)).toList()));
  }

  /** Such a device is in no directory. Its fleet generates none, or it has only groups for data. */
  private boolean mayHaveDevicesWithNoDocument(
      @Nullable Entry row, List<Entry> own, Collection<Entry> found) {
    Set<String> unexplained = new HashSet<>();
    own.forEach(profile -> unexplained.addAll(profile.groupList()));
    found.forEach(device -> device.groupList().forEach(unexplained::remove));
    if (unexplained.isEmpty() && !found.isEmpty()) {
      return false;
    }
    own.stream()
        .filter(profile -> profile.subject().kind() == MAIN)
        .forEach(profile -> profile.groupList().forEach(unexplained::remove));
    if (row != null && !unexplained.isEmpty()) {
      new RowGroups(shelf).of(row).forEach(unexplained::remove);
    }
    return !unexplained.isEmpty() || shelf.anyLacks(Draft.Row.KIND);
  }

  @Override
  public Answer nothing() {
    return Answer.ofNothing(new Answer.OfUser(null, List.of(), List.of()));
  }

  @Override
  public List<Topic> otherSpellings() {
    return shelf.catalogue.otherSpellingsOf(id()).stream()
        .<Topic>map(other -> new UserTopic(shelf, other))
        .toList();
  }

  @Override
  public NavigableSet<Integer> runs() {
    NavigableSet<Integer> runs = shelf.runsOf(profiles);
    runs.addAll(shelf.runsOf(List.of(Subject.Row.ofUser(uri))));
    for (Index index : List.of(Index.PATHS, Index.MASKED_PATHS)) {
      paths.forEach(path -> runs.addAll(shelf.catalogue.runsOf(index, path)));
    }
    return runs;
  }

  @Override
  public Map<String, Part> partsAfter(Snapshot run) {
    Snapshot unmasked = run.unmasked();
    Map<String, Part> parts = new LinkedHashMap<>();
    run.entry(Subject.Row.ofUser(uri)).ifPresent(row -> parts.put("row", new Part(row, null)));
    for (Subject profile : profiles) {
      int index = ((Subject.Profile) profile).index();
      String label = index == 0 ? Shelf.label(profile.kind(), MAIN) : profile.kind() + " " + index;
      run.entry(profile)
          .ifPresent(entry -> parts.put(label, new Part(entry, Shelf.documentOf(entry, unmasked))));
    }
    devicesAfter(unmasked)
        .values()
        .forEach(entry -> parts.put(entry.subject().toString(), new Part(bare(entry), null)));
    return parts;
  }

  /** All that counts of a user's device is that it is there. */
  private static Entry bare(Entry device) {
    return new Entry(
        device.key(),
        "",
        device.fingerprint(),
        "",
        Entry.Origin.GENERATED,
        false,
        null,
        "",
        null,
        "");
  }

  /** By their keys. A migrated document may have any name, so each is read. */
  private SortedMap<String, Entry> devicesAfter(Snapshot unmasked) {
    SortedMap<String, Entry> devices = new TreeMap<>();
    for (String path : paths) {
      unmasked.document(path).stream()
          .flatMap(stored -> Facts.of(stored.document(), shelf.domain).subjects().stream())
          .map(
              subject ->
                  new Subject.ForDevices(Draft.Row.KIND, ((Subject.ForDevices) subject).devices()))
          .flatMap(subject -> unmasked.entry(subject).stream())
          .filter(entry -> uri.equals(entry.user()))
          .forEach(entry -> devices.put(entry.key(), entry));
    }
    return devices;
  }
}
