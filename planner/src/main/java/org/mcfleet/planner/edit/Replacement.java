package org.mcfleet.planner.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.AddedRanges;
import org.mcfleet.planner.NamedProfiles;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Neighbours;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.writers.derive.Facts;

/** Checks against the fleet that what is at one path may give way, and works out the changes. */
final class Replacement {
  private static final String DEFAULT_FLEET = "default";

  private final Snapshot fleet;
  private final Neighbours neighbours;
  private final DocumentPath path;
  private final Map<Subject, Entry> leaving = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Changes changes = Changes.empty();
  private String fleetName = DEFAULT_FLEET;

  /** Takes away the document that is at the path, if there is one. */
  Replacement(
      Store store, Snapshot fleet, Domain domain, DocumentPath path, Optional<StoredDocument> old) {
    this.fleet = fleet;
    this.neighbours = new Neighbours(store, fleet);
    this.path = path;
    if (old.isPresent()) {
      changes.retiredPaths().add(path.text());
      for (Subject subject : Facts.of(old.get().document(), domain).subjects()) {
        fleet
            .entry(subject)
            .filter(entry -> entry.path().equals(path.text()))
            .ifPresent(this::retire);
      }
    }
  }

  /**
   * The changes that put this document in its place.
   *
   * @throws Failure of the data, if the fleet would then break a rule
   */
  Changes by(Upload upload) {
    DocumentFacts facts = upload.facts();
    facts.subjects().stream().filter(subject -> !leaving.containsKey(subject)).forEach(this::take);
    checkRanges(facts.subjects());
    Subject.Profile named = facts.namedProfile();
    if (named != null && fleet.entry(named).isEmpty()) {
      problems.add(NamedProfiles.missing(named, neighbours.profileCount(named.user()) > 0));
    }
    Fingerprint fingerprint = Entry.fingerprintOf(upload.document());
    for (Subject subject : facts.subjects()) {
      Entry replaced = leaving.remove(subject);
      String owner = replaced == null ? fleetName : replaced.fleet();
      changes
          .entries()
          .add(
              Entry.of(
                  SubjectKey.of(subject),
                  path.text(),
                  facts,
                  facts.subjects().size() > 1,
                  fingerprint,
                  owner,
                  replaced != null && replaced.origin().isMigrated()
                      ? Entry.Origin.MIGRATED_THEN_EDITED
                      : Entry.Origin.EDITED,
                  "XCAP"));
    }
    changes.documents().add(StoredDocument.of(upload.document()));
    return byNothing();
  }

  /** The changes that leave the path empty. It fails likewise. */
  Changes byNothing() {
    if (leaving.keySet().stream().findAny().orElse(null) instanceof Subject.Profile profile) {
      neighbours
          .pathNaming(profile)
          .map(
              by ->
                  NamedProfiles.stillNamed(
                      profile, by, neighbours.profileCount(profile.user()) > 1))
          .ifPresent(problems::add);
    }
    Upload.refuseIfAnyError(problems);
    return changes;
  }

  /** The fleet that owned what is replaced. */
  String fleetName() {
    return fleetName;
  }

  private void take(Subject subject) {
    Entry holder = fleet.entry(subject).orElse(null);
    if (holder != null && holder.hasDocument()) {
      problems.add(
          EditProblem.PUBLISHED_ELSEWHERE.error(
              "The document of " + subject + " is published at " + holder.path() + ".",
              "Change that one, or delete it first."));
    } else if (holder != null) {
      retire(holder);
    }
  }

  private void retire(Entry entry) {
    leaving.put(entry.subject(), entry);
    changes.retiredKeys().add(entry.key());
    fleetName = entry.fleet();
  }

  private void checkRanges(List<Subject> subjects) {
    Map<Integer, List<Devices.Range>> byTac = new TreeMap<>();
    for (Subject subject : subjects) {
      if (subject instanceof Subject.ForDevices some
          && some.devices() instanceof Devices.Range range) {
        byTac.computeIfAbsent(range.tac(), tac -> new ArrayList<>()).add(range);
      }
    }
    byTac.forEach(
        (tac, added) -> {
          List<Devices.Range> staying =
              neighbours.ranges(path.kind(), tac).stream()
                  .filter(range -> !leaving.containsKey(new Subject.ForDevices(path.kind(), range)))
                  .toList();
          problems.addAll(AddedRanges.crossings(added, staying));
        });
  }
}
