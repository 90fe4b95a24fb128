package org.mcfleet.planner.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.RejectLimit;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.staging.Capitals;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Pages;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Neighbours;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.derive.Facts;

/** Plans one edit as a run with one record, so that it meets the very rules that a run does. */
final class EditPlan {

  private static final InputRecord SOURCE = new InputRecord(0, Position.of("XCAP"));

  private final Snapshot fleet;
  private final Domain domain;
  private final Neighbours neighbours;
  private final Surroundings surroundings;

  /** The entries whose document is at the path, by the key of their subject in lower case. */
  private final Map<String, Entry> leaving = new LinkedHashMap<>();

  private String fleetName;

  /**
   * Starts from the document that is at the path, if there is one.
   *
   * @param home the fleet of a document that replaces nothing
   */
  EditPlan(Store store, Snapshot fleet, Domain domain, Optional<StoredDocument> old, String home) {
    this.fleetName = home;
    this.fleet = fleet;
    this.domain = domain;
    this.neighbours = new Neighbours(store, fleet);
    this.surroundings = new Surroundings(fleet, neighbours);
    if (old.isPresent()) {
      Document document = old.get().document();
      for (Subject subject : Facts.of(document, domain).subjects()) {
        fleet
            .entryInAnySpelling(subject)
            .filter(entry -> entry.path().equals(document.path().text()))
            .ifPresent(this::replace);
      }
    }
  }

  /**
   * The changes that put this document at the path, or with none, leave the path empty.
   *
   * @throws Failure of the data, if the fleet would then break a rule
   */
  List<Changes> changes(@Nullable Upload upload) {
    List<Subject> arriving = upload == null ? List.of() : upload.facts().subjects();
    arriving.stream()
        .filter(subject -> !leaving.containsKey(identity(subject)))
        .forEach(this::take);
    Intent intent =
        new Intent(
            fleetName,
            Settings.of(domain),
            Set.of(Intent.Topic.EDIT),
            Intent.Prune.NO,
            false,
            RejectLimit.NONE,
            "");
    List<byte[]> proposals = new ArrayList<>();
    if (upload != null) {
      new EditLimits(fleet, neighbours).check(upload, fleetName);
      surroundings.addAround(upload.facts());
      proposals.add(Capitals.mark());
      Proposal.ofDocument(upload.document(), upload.facts(), SOURCE)
          .forEach(proposal -> proposals.add(proposal.pack()));
    }
    arriving.forEach(subject -> leaving.remove(identity(subject)));
    for (Entry gone : leaving.values()) {
      surroundings.addWhatNeeds(gone.subject());
      proposals.add(Proposal.withoutDraft(gone.key(), SOURCE, Proposal.Role.DELETED).pack());
    }
    List<byte[]> pages = Pages.ofSorted(proposals);
    try (Plan plan = new Plan(intent, surroundings, () -> List.of(Cursor.of(pages)), 1)) {
      return changesOf(plan);
    }
  }

  /** The fleet that owned what is replaced. */
  String fleetName() {
    return fleetName;
  }

  private static List<Changes> changesOf(Plan plan) {
    List<Problem> problems = new ArrayList<>();
    try (Cursor<Verdict> verdicts = plan.verdicts()) {
      verdicts.forEach(verdict -> problems.addAll(verdict.problems()));
    }
    Upload.refuseIfAnyError(problems);
    List<Changes> changes = new ArrayList<>();
    try (Cursor<Loader.Block> blocks =
        plan.loader(Validator.standard(), Integer.MAX_VALUE)
            .pending()
            .map(block -> block.make(0, null))) {
      blocks.forEach(block -> changes.add(block.changes()));
    }
    return changes;
  }

  /** A run may move a subject's document to another path. An edit is about one path alone. */
  private void take(Subject subject) {
    Entry holder = fleet.entryInAnySpelling(subject).orElse(null);
    if (holder != null && holder.hasDocument()) {
      throw Failure.ofData(
          EditProblem.PUBLISHED_ELSEWHERE.error(
              "The document of " + subject + " is published at " + holder.path() + ".",
              "Change that one, or delete it first."));
    } else if (holder != null) {
      replace(holder);
    }
  }

  private void replace(Entry entry) {
    leaving.put(identity(entry.subject()), entry);
    surroundings.add(entry);
    fleetName = entry.fleet();
  }

  private static String identity(Subject subject) {
    return SubjectKey.respelt(SubjectKey.of(subject), Uris::folded);
  }
}
