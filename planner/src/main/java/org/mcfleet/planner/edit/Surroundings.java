package org.mcfleet.planner.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Neighbours;
import org.mcfleet.store.Published;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.SubjectKey;

/**
 * The part of the fleet that bears on one edit, so that checking it does not read all the rest. It
 * shows no fleet's settings, so nothing is generated: that is left to the next run.
 */
final class Surroundings implements Published {
  private final Snapshot fleet;
  private final Neighbours neighbours;
  private final SortedMap<String, Entry> entries = new TreeMap<>();
  private final Set<Subject> lookedAround = new HashSet<>();

  Surroundings(Snapshot fleet, Neighbours neighbours) {
    this.fleet = fleet;
    this.neighbours = neighbours;
  }

  /** Adds an entry, and the profile that it names. */
  void add(Entry entry) {
    entries.put(entry.key(), entry);
    if (entry.namedProfile() != null) {
      addProfilesLike((Subject.Profile) SubjectKey.parse(entry.namedProfile()));
    }
  }

  /** Adds what a new document must agree with: the ranges beside its own, and a named profile. */
  void addAround(DocumentFacts facts) {
    for (Subject subject : facts.subjects()) {
      if (subject instanceof Subject.ForDevices some
          && some.devices() instanceof Devices.Range range
          && lookedAround.add(
              new Subject.ForDevices(some.kind(), new Devices.Model(range.tac())))) {
        neighbours.rangeEntries(some.kind(), range.tac()).forEach(this::add);
      }
    }
    if (facts.namedProfile() != null) {
      addProfilesLike(facts.namedProfile());
    }
  }

  /** Adds an entry that would miss the subject, if there is one. */
  void addWhatNeeds(Subject subject) {
    if (subject instanceof Subject.Profile profile) {
      neighbours.naming(profile).ifPresent(this::add);
    }
  }

  private void addProfilesLike(Subject.Profile profile) {
    if (lookedAround.add(profile)) {
      Subject stored = fleet.entryInAnySpelling(profile).map(Entry::subject).orElse(profile);
      neighbours.profilesLike((Subject.Profile) stored).forEach(this::add);
    }
  }

  @Override
  public boolean isNew() {
    return fleet.isNew();
  }

  @Override
  public Cursor<Entry> entries(DocumentKind kind) {
    String prefix = SubjectKey.prefix(kind);
    return Cursor.of(
        entries.values().stream().filter(entry -> entry.key().startsWith(prefix)).toList());
  }

  @Override
  public boolean hasOwnInitialConfigurations() {
    return false;
  }

  @Override
  public boolean hasOwnDocuments(DocumentKind kind) {
    return false;
  }

  @Override
  public Map<String, String> etags(List<String> paths) {
    return fleet.etags(paths);
  }

  @Override
  public Optional<StoredDocument> document(String path) {
    return fleet.document(path);
  }

  @Override
  public SortedMap<String, String> settings() {
    return new TreeMap<>();
  }
}
