package org.mcfleet.planner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;

/** The rules that hold for a subject of any kind: repeats, owners, edits and absence. */
final class Rules {
  private final Intent intent;
  private final Published published;
  private final Findings findings;
  private final Ledger ledger;
  private final Pruning pruning;

  Rules(Intent intent, Published published, Findings findings, Ledger ledger, Pruning pruning) {
    this.intent = intent;
    this.published = published;
    this.findings = findings;
    this.ledger = ledger;
    this.pruning = pruning;
  }

  /** Decides what becomes of a subject, and writes that in the ledger. */
  Settled settle(Slot slot) {
    checkRepeats(slot);
    Claim claim = slot.claim();
    Entry old = slot.published;
    if (claim != null
        && claim.role != Claim.Role.WITHDRAWN
        && !findings.isRejected(claim.source)
        && passesGuards(slot, claim)) {
      return accept(slot, claim);
    }
    if (old == null) {
      return Settled.asItIs(slot, null);
    }
    boolean goes = goes(slot);
    pruning.count(old, claim == null, goes);
    return goes ? remove(slot, old) : keep(slot, old);
  }

  /** Whether the published entry goes with nothing in its place. */
  boolean goes(Slot slot) {
    Entry old = slot.published;
    Claim claim = slot.claim();
    if (old == null) {
      return false;
    } else if (claim == null) {
      return pruning.takes(old);
    }
    return claim.role == Claim.Role.WITHDRAWN
        && old.origin() == Entry.Origin.GENERATED
        && (isOwn(old) || intent.adopt());
  }

  /** Rejects every record that claims the subject. */
  void reject(Slot slot, Function<Source, Problem> problem) {
    Claim claim = requireNonNull(slot.claim());
    // A row is about one subject. A document may be about others too, and those may be settled.
    boolean actedOn = slot.first == null || !intent.fromInventory();
    for (Source source : slot.first == null ? List.of(claim.source) : slot.sources) {
      if (findings.isRejected(source)) {
        continue;
      }
      if (actedOn) {
        findings.rejectLate(source, problem.apply(source));
      } else {
        findings.reject(source, problem.apply(source));
      }
    }
  }

  /** Rejects the claim if it would take devices from another fleet's entry without leave. */
  void checkOwner(Slot slot, Entry holder) {
    if (!isOwn(holder) && !intent.adopt()) {
      String held = holder.key().equals(slot.key) ? "" : ", through " + holder.subject();
      Problem problem =
          PlanProblem.OTHER_FLEET.error(
              "Fleet "
                  + holder.fleet()
                  + " has "
                  + slot.subject()
                  + held
                  + ", and this run is for fleet "
                  + intent.fleet()
                  + ".",
              remedyForOtherFleet(holder));
      reject(slot, source -> problem);
    }
  }

  private static String remedyForOtherFleet(Entry holder) {
    return "If this input is that fleet's, pass --fleet "
        + holder.fleet()
        + ". If not, leave it out, or pass --adopt to take it over.";
  }

  /** Rejects a last row that may be cut short of what its devices have from a published entry. */
  void checkWhole(Slot slot, Entry holder) {
    Claim claim = slot.first;
    if (claim != null && claim.role == Claim.Role.UNTERMINATED_ROW) {
      CutShort.check(claim, holder, published)
          .ifPresent(problem -> reject(slot, source -> problem));
    }
  }

  Settled write(Slot slot, Claim claim, String fleet) {
    Entry old = slot.published;
    if (old != null && old.origin().isEdited()) {
      warnOfEdit(claim.source, old, "overwrites");
    }
    return new Settled(slot, claim, ledger.write(claim, fleet, old), true);
  }

  Settled confirm(Slot slot, Claim claim, Entry old) {
    ledger.confirm(claim, old);
    return Settled.asItIs(slot, claim);
  }

  Settled keep(Slot slot, Entry old) {
    ledger.keep(old);
    return Settled.asItIs(slot, null);
  }

  Settled remove(Slot slot, Entry old) {
    if (old.origin().isEdited()) {
      warnOfEdit(Source.RUN, old, "deletes");
    }
    ledger.remove(old);
    return new Settled(slot, null, null, false);
  }

  private void checkRepeats(Slot slot) {
    if (slot.sources.size() < 2) {
      return;
    }
    Source first = slot.sources.get(0);
    Source differing = slot.differing;
    if (differing != null) {
      reject(
          slot,
          source ->
              PlanProblem.CONFLICT.error(
                  "There is more than one entry for "
                      + slot.subject()
                      + ", and they differ: see "
                      + (source.equals(first) ? differing : first).seenFrom(source)
                      + ".",
                  "Keep the right one, and remove the other."));
    } else if (findings.isRejected(first)) {
      reject(
          slot,
          source ->
              PlanProblem.REPEAT.error(
                  "This repeats " + first.seenFrom(source) + ", which is rejected.",
                  "Remove one, and mend the other."));
    } else if (requireNonNull(slot.first).role != Claim.Role.ALSO_LISTED) {
      for (Source repeat : slot.sources.subList(1, slot.sources.size())) {
        findings.warn(
            repeat,
            PlanProblem.REPEAT.warning(
                repeat.position(),
                "This repeats "
                    + first.seenFrom(repeat)
                    + " exactly ("
                    + slot.subject()
                    + "), and counts once.",
                "Remove one of them."));
      }
    }
  }

  private boolean passesGuards(Slot slot, Claim claim) {
    Entry old = slot.published;
    if (old == null || old.fingerprint().equals(claim.fingerprint)) {
      return true;
    }
    checkOwner(slot, old);
    checkWhole(slot, old);
    return !findings.isRejected(claim.source) && (isOwn(old) || intent.adopt());
  }

  private Settled accept(Slot slot, Claim claim) {
    Entry old = slot.published;
    if (old == null) {
      return write(slot, claim, intent.fleet());
    }
    pruning.count(old, false, false);
    if (old.fingerprint().equals(claim.fingerprint) && (isOwn(old) || !intent.adopt())) {
      if (!isOwn(old) && slot.first != null) {
        findings.warn(
            claim.source,
            PlanProblem.OTHER_FLEET.warning(
                Position.NOWHERE,
                "Fleet "
                    + old.fleet()
                    + " has "
                    + slot.subject()
                    + " with the same content, and keeps it.",
                remedyForOtherFleet(old)));
      }
      return confirm(slot, claim, old);
    }
    // Settings that generate no UE configurations do not take away the ones that are there.
    if (slot.first != null
        && intent.fromInventory()
        && !intent.generates(DocumentKind.UE_CONFIG)
        && old.hasDocument()) {
      warnIfUnheeded(slot, claim, old);
      ledger.keep(old);
      return Settled.asItIs(slot, claim);
    }
    return write(slot, claim, intent.fleet());
  }

  private void warnIfUnheeded(Slot slot, Claim claim, Entry kept) {
    DocumentFacts row = Drafts.unpack(claim.draft).facts(slot.subject());
    if (!Objects.equals(row.user(), kept.user()) || !row.groups().equals(kept.groupList())) {
      findings.warn(
          claim.source,
          PlanProblem.NOT_GENERATED.warning(
              Position.NOWHERE,
              "The published UE configuration of "
                  + slot.subject()
                  + " has another user or other groups. It stays, and profiles and groups follow it, not this row.",
              "To replace it, list ue-config under generate."));
    }
  }

  private void warnOfEdit(Source source, Entry edited, String verb) {
    findings.warn(
        source,
        PlanProblem.EDIT_OVERWRITTEN.warning(
            Position.NOWHERE,
            "This run " + verb + " an edit that was made over XCAP, to " + edited.path() + ".",
            "To keep the edit, make it in the input. The history still has it: see get --run."));
  }

  private boolean isOwn(Entry entry) {
    return entry.fleet().equals(intent.fleet());
  }
}
