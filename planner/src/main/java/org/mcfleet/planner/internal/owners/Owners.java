package org.mcfleet.planner.internal.owners;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.model.Subject;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.writers.derive.Facts;

/** Tells which fleets something belongs to. For what no fleet has, the answer is empty. */
public record Owners(Snapshot snapshot, Domain domain) {
  public static final String DEFAULT_FLEET = "default";

  /** How many of a user's devices are looked at for the user's fleets. */
  private static final int MOST_DEVICES = 100;

  /** Whether a document about this reaches devices of every fleet. */
  public static boolean isDomainWide(Subject subject) {
    return subject instanceof Subject.Service
        || (subject instanceof Subject.ForDevices some && some.devices().equals(Devices.ALL));
  }

  /**
   * The fleet that an author's document about these subjects would join, if it replaced nothing.
   * Empty if it would reach beyond the author's fleets.
   */
  public Optional<String> fleetFor(List<Subject> subjects, Author author) {
    List<String> own = author.fleets();
    if (own == null) {
      return Optional.of(DEFAULT_FLEET);
    }
    Set<String> reached = new TreeSet<>();
    subjects.forEach(subject -> reached.addAll(of(subject)));
    return subjects.stream().anyMatch(Owners::isDomainWide) || !own.containsAll(reached)
        ? Optional.empty()
        : Stream.concat(reached.stream(), own.stream()).findFirst();
  }

  /** Whether a user belongs to some fleets, and to none of an author's. */
  public boolean isOutsider(@Nullable String user, Author author) {
    Set<String> fleets = user == null || author.hasEveryFleet() ? Set.of() : ofUser(user);
    return !fleets.isEmpty() && fleets.stream().noneMatch(author::has);
  }

  /** Those of a published document. */
  public Set<String> of(Document document) {
    return fleets(
        subjectsOf(document).stream().flatMap(subject -> snapshot.entry(subject).stream()));
  }

  /** The subject's own fleet, or if it has no entry, those whose devices or people it is about. */
  public Set<String> of(Subject subject) {
    Optional<Entry> own = snapshot.entryInAnySpelling(subject);
    if (own.isPresent()) {
      return Set.of(own.get().fleet());
    } else if (subject instanceof Subject.Profile profile) {
      return ofUser(profile.user());
    } else if (subject instanceof Subject.Group group) {
      return fleets(snapshot.entryInAnySpelling(Subject.Row.ofGroup(group.uri())).stream());
    }
    return subject instanceof Subject.ForDevices some ? ofDevices(some.devices()) : Set.of();
  }

  /**
   * The fleet that has the user's row, or with no row, those of their devices, or else of their
   * profiles.
   */
  public Set<String> ofUser(String user) {
    Optional<Entry> row = snapshot.entryInAnySpelling(Subject.Row.ofUser(user));
    if (row.isPresent()) {
      return Set.of(row.get().fleet());
    }
    Set<String> fleets = new TreeSet<>();
    for (DocumentPath path : snapshot.directory(DocumentKind.UE_CONFIG, user, MOST_DEVICES)) {
      Optional<Device> device = Device.fromInstanceId(path.name());
      if (device.isPresent()) {
        fleets.addAll(of(new Subject.ForDevices(path.kind(), device.get())));
      } else {
        snapshot.document(path.text()).ifPresent(stored -> fleets.addAll(of(stored.document())));
      }
    }
    return fleets.isEmpty()
        ? fleets(snapshot.profiles(DocumentKind.USER_PROFILE, user).stream())
        : fleets;
  }

  /** A device is in the fleet of its narrowest entry, of whichever kind. */
  private Set<String> ofDevices(Devices devices) {
    Set<String> fleets = new TreeSet<>();
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      if (kind.isForDevices()) {
        snapshot
            .entry(new Subject.ForDevices(kind, devices))
            .ifPresent(entry -> fleets.add(entry.fleet()));
      }
    }
    if (devices instanceof Device && !fleets.isEmpty()) {
      return fleets;
    }
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      if (kind.isForDevices()) {
        tacOf(devices).ifPresent(tac -> fleets.addAll(aroundAndWithin(kind, tac, devices)));
      }
    }
    return fleets;
  }

  private Set<String> aroundAndWithin(DocumentKind kind, int tac, Devices devices) {
    int low = RangeIndex.low(devices);
    int high = RangeIndex.high(devices);
    List<Entry> ranges = snapshot.rangeEntries(kind, tac);
    Set<String> fleets =
        fleets(
            Stream.concat(
                Stream.ofNullable(new RangeIndex<>(ranges, Owners::devicesOf).around(devices)),
                ranges.stream()
                    .filter(
                        entry ->
                            RangeIndex.low(devicesOf(entry)) >= low
                                && RangeIndex.high(devicesOf(entry)) <= high)));
    fleets.addAll(
        snapshot.fleetsOfDevices(kind, new Imei(tac, Math.max(low, 0)), new Imei(tac, high)));
    return fleets;
  }

  /** What a valid document is about. */
  public List<Subject> subjectsOf(Document document) {
    DocumentPath path = document.path();
    // A group may be large, and its usual path says which it is.
    return path.kind() == DocumentKind.GROUP && path.equals(DocumentPath.group(path.name()))
        ? List.of(new Subject.Group(path.name()))
        : Facts.of(document, domain).subjects();
  }

  private static Optional<Integer> tacOf(Devices devices) {
    if (devices instanceof Imei imei) {
      return Optional.of(imei.tac());
    } else if (devices instanceof Devices.Range range) {
      return Optional.of(range.tac());
    }
    return devices instanceof Devices.Model model ? Optional.of(model.tac()) : Optional.empty();
  }

  private static Devices devicesOf(Entry entry) {
    return ((Subject.ForDevices) entry.subject()).devices();
  }

  private static Set<String> fleets(Stream<Entry> entries) {
    return entries.map(Entry::fleet).collect(Collectors.toCollection(TreeSet::new));
  }
}
