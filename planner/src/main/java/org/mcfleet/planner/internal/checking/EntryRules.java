package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.mcfleet.model.Document;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.drafts.Generator;
import org.mcfleet.planner.internal.loading.PlannedChanges;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;

/** The rules that hold for a subject of any kind: repeats, owners, edits and absence. */
final class EntryRules {
  private final Intent intent;
  private final Published published;
  private final Generator generator;
  private final RunProblems problems;
  private final PlannedChanges changes;
  private final Pruning pruning;

  EntryRules(
      Intent intent,
      Published published,
      Generator generator,
      RunProblems problems,
      PlannedChanges changes,
      Pruning pruning) {
    this.intent = intent;
    this.published = published;
    this.generator = generator;
    this.problems = problems;
    this.changes = changes;
    this.pruning = pruning;
  }

  /** Decides what becomes of a subject, and writes that in the planned changes. */
  Decision decide(Comparison comparison) {
    checkRepeats(comparison);
    Proposal proposal = comparison.proposal();
    Entry old = comparison.published;
    if (proposal != null && proposal.role.offers() && !problems.isRejected(proposal.source)) {
      if (old != null && isPublishedAlready(proposal, old)) {
        return acceptUnchanged(comparison, proposal, old);
      } else if (old == null || passesGuards(comparison, proposal, old)) {
        return accept(comparison, proposal);
      }
    }
    if (old == null) {
      return Decision.asItIs(comparison, null);
    }
    boolean goes = goes(comparison);
    pruning.count(old, proposal == null, goes);
    return goes ? remove(comparison, old) : keep(comparison, old);
  }

  /** Whether the published entry goes with nothing in its place. */
  boolean goes(Comparison comparison) {
    Entry old = comparison.published;
    Proposal proposal = comparison.proposal();
    if (old == null) {
      return false;
    } else if (proposal == null) {
      return pruning.takes(old);
    }
    return proposal.role == Proposal.Role.DELETED
        || (proposal.role == Proposal.Role.WITHDRAWN && old.origin() == Entry.Origin.GENERATED);
  }

  /** Rejects every record that is about the subject. */
  void reject(Comparison comparison, Function<InputRecord, Problem> problem) {
    Proposal proposal = requireNonNull(comparison.proposal());
    // A row is about one subject. A document may be about others too, and those may be settled.
    boolean actedOn = comparison.first == null || !intent.generates();
    for (InputRecord source :
        comparison.first == null ? List.of(proposal.source) : comparison.sources) {
      if (problems.isRejected(source)) {
        continue;
      }
      if (actedOn) {
        problems.rejectLate(source, problem.apply(source));
      } else {
        problems.reject(source, problem.apply(source));
      }
    }
  }

  /** Rejects the proposal if it would take devices from another fleet's entry without leave. */
  void checkOwner(Comparison comparison, Entry holder) {
    if (!mayTake(holder)) {
      String held = holder.key().equals(comparison.key) ? "" : ", through " + holder.subject();
      Problem problem =
          PlanProblem.OTHER_FLEET.error(
              "Fleet "
                  + holder.fleet()
                  + " has "
                  + comparison.subject()
                  + held
                  + ", and this run is for fleet "
                  + intent.fleet()
                  + ".",
              remedyForOtherFleet(holder));
      reject(comparison, source -> problem);
    }
  }

  private static String remedyForOtherFleet(Entry holder) {
    return "If this input is that fleet's, pass --fleet "
        + holder.fleet()
        + ". If not, leave it out, or pass --adopt to take it over.";
  }

  /** Rejects a last row that may be cut short of what its devices have from a published entry. */
  void checkWhole(Comparison comparison, Entry holder) {
    Proposal proposal = comparison.first;
    if (proposal != null && proposal.role == Proposal.Role.UNTERMINATED_ROW) {
      CutShort.check(proposal, holder, published)
          .ifPresent(problem -> reject(comparison, source -> problem));
    }
  }

  Decision write(Comparison comparison, Proposal proposal, String fleet) {
    Entry old = comparison.published;
    if (old != null && old.origin().isEdited()) {
      problems.warn(proposal.source, Edits.undone("overwrites", old.path()));
    }
    return new Decision(comparison, proposal, changes.write(proposal, fleet, old), true);
  }

  Decision confirm(Comparison comparison, Proposal proposal, Entry old) {
    changes.confirm(proposal, old);
    return Decision.asItIs(comparison, proposal);
  }

  Decision keep(Comparison comparison, Entry old) {
    changes.keep(old);
    return Decision.asItIs(comparison, null);
  }

  Decision remove(Comparison comparison, Entry old) {
    if (old.origin().isEdited()) {
      problems.warn(InputRecord.RUN, Edits.undone("deletes", old.path()));
    }
    changes.remove(old);
    return new Decision(comparison, null, null, false);
  }

  private void checkRepeats(Comparison comparison) {
    if (comparison.sources.size() < 2) {
      return;
    }
    InputRecord first = comparison.sources.get(0);
    InputRecord differing = comparison.differing;
    if (differing != null) {
      reject(
          comparison,
          source ->
              PlanProblem.CONFLICT.error(
                  "There is more than one entry for "
                      + comparison.subject()
                      + ", and they differ: see "
                      + (source.equals(first) ? differing : first).seenFrom(source)
                      + ".",
                  "Keep the right one, and remove the other."));
    } else if (problems.isRejected(first)) {
      reject(
          comparison,
          source ->
              PlanProblem.REPEAT.error(
                  "This repeats " + first.seenFrom(source) + ", which is rejected.",
                  "Remove one, and mend the other."));
    } else if (requireNonNull(comparison.first).role != Proposal.Role.ALSO_LISTED) {
      for (InputRecord repeat : comparison.sources.subList(1, comparison.sources.size())) {
        problems.warn(
            repeat,
            PlanProblem.REPEAT.warning(
                repeat.position(),
                "This repeats "
                    + first.seenFrom(repeat)
                    + " exactly ("
                    + comparison.subject()
                    + "), and counts once.",
                "Remove one of them."));
      }
    }
  }

  /**
   * Whether there is nothing to write. A fingerprint covers the version too, which is reason enough
   * to write our own documents again, but not to call another fleet's different.
   */
  private boolean isPublishedAlready(Proposal proposal, Entry old) {
    if (mayTake(old) || follows(proposal, old)) {
      return isOwn(old) && old.fingerprint().equals(proposal.fingerprint);
    }
    return old.fingerprint().equals(proposal.fingerprint)
        || (proposal.role != Proposal.Role.KEPT_ROW
            && Drafts.unpack(proposal.draft) instanceof Draft.Row row
            && hasTheContentOf(proposal, row, old));
  }

  private boolean hasTheContentOf(Proposal proposal, Draft.Row row, Entry old) {
    if (!intent.generates(row.kind())) {
      return !old.hasDocument() && hasTheUserAndGroupsOf(proposal, old);
    }
    if (generator.withholds(row.kind(), proposal.draft)) {
      return old.isWithheld() && hasTheUserAndGroupsOf(proposal, old);
    }
    Document document = row.write(generator.documents());
    return document.path().text().equals(old.path())
        && document.etag().equals(published.etags(List.of(old.path())).get(old.path()));
  }

  private boolean hasTheUserAndGroupsOf(Proposal proposal, Entry entry) {
    Drafts.Head head = Drafts.head(proposal.draft, intent.settings().domain());
    return Objects.equals(head.user(), entry.user()) && head.groups().equals(entry.groups());
  }

  private boolean passesGuards(Comparison comparison, Proposal proposal, Entry old) {
    if (follows(proposal, old) || old.fingerprint().equals(proposal.fingerprint)) {
      return true;
    }
    checkOwner(comparison, old);
    checkWhole(comparison, old);
    return !problems.isRejected(proposal.source) && mayTake(old);
  }

  /** A generated document that follows some devices is their fleet's, whoever wrote it last. */
  private static boolean follows(Proposal proposal, Entry old) {
    return old.origin() == Entry.Origin.GENERATED
        && (proposal.role == Proposal.Role.FOLLOWER || proposal.role == Proposal.Role.MENDED);
  }

  private Decision acceptUnchanged(Comparison comparison, Proposal proposal, Entry old) {
    pruning.count(old, false, false);
    if (!isOwn(old) && comparison.first != null) {
      problems.warn(
          proposal.source,
          PlanProblem.OTHER_FLEET.warning(
              Position.NOWHERE,
              "Fleet "
                  + old.fleet()
                  + " has "
                  + comparison.subject()
                  + " with the same content, and keeps it.",
              remedyForOtherFleet(old)));
    }
    Decision confirmed = confirm(comparison, proposal, old);
    return isOwn(old) && hasOtherSources(proposal, old)
        ? new Decision(comparison, proposal, changes.restate(proposal, old), false)
        : confirmed;
  }

  private static boolean hasOtherSources(Proposal proposal, Entry old) {
    return proposal.role != Proposal.Role.KEPT_ROW
        && !proposal.cells.isEmpty()
        && !new ValueSources(proposal.cells).isLike(new ValueSources(old.cells()));
  }

  private Decision accept(Comparison comparison, Proposal proposal) {
    Entry old = comparison.published;
    if (old == null) {
      return write(comparison, proposal, intent.fleet());
    }
    pruning.count(old, false, false);
    // Settings that generate no UE configurations do not take away the ones that are there.
    if (comparison.first != null
        && intent.speaksFor(Intent.Topic.DEVICES)
        && !intent.generates(Draft.Row.KIND)
        && old.hasDocument()) {
      warnIfUnheeded(comparison, proposal, old);
      changes.keep(old);
      return Decision.asItIs(comparison, proposal);
    }
    boolean keepsFleet =
        proposal.role == Proposal.Role.MENDED || intent.speaksFor(Intent.Topic.EDIT);
    return write(comparison, proposal, keepsFleet ? old.fleet() : intent.fleet());
  }

  private void warnIfUnheeded(Comparison comparison, Proposal proposal, Entry kept) {
    if (!hasTheUserAndGroupsOf(proposal, kept)) {
      problems.warn(
          proposal.source,
          PlanProblem.NOT_GENERATED.warning(
              Position.NOWHERE,
              "The published UE configuration of "
                  + comparison.subject()
                  + " has another user or other groups. It stays, and profiles and groups follow it, not this row.",
              "To replace it, list ue-config under generate."));
    }
  }

  private boolean mayTake(Entry entry) {
    return isOwn(entry) || intent.adopt() || intent.speaksFor(Intent.Topic.EDIT);
  }

  private boolean isOwn(Entry entry) {
    return entry.fleet().equals(intent.fleet());
  }
}
