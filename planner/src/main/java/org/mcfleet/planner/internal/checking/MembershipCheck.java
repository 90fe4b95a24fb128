package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Words;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.drafts.Generator;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.planner.internal.explaining.ChangeWording;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.store.Entry;
import org.mcfleet.writers.documents.FleetDocuments;

/**
 * Checks profiles or groups. A generated one follows its devices and rows, whichever fleet's they
 * are: it is written with its owner's settings, and goes when the last of them has.
 */
final class MembershipCheck {
  private final FleetCheck check;
  private final Intent intent;
  private final EntryRules rules;
  private final Generators generators;
  private final DocumentKind kind;

  MembershipCheck(FleetCheck check, DocumentKind kind) {
    this.check = check;
    this.intent = check.intent;
    this.rules = check.rules;
    this.generators = check.generators;
    this.kind = kind;
  }

  /** Tells the listener of every subject, in the order of their keys. */
  void run(
      Cursor<Comparison> comparisons, Cursor<Membership> memberships, Consumer<Decision> listener) {
    Peeking<Comparison> known = new Peeking<>(comparisons);
    memberships.forEach(
        next -> {
          Predicate<Comparison> isBefore = comparison -> comparison.key.compareTo(next.key()) < 0;
          for (Comparison comparison = known.nextIf(isBefore);
              comparison != null;
              comparison = known.nextIf(isBefore)) {
            listener.accept(withoutDevices(comparison));
          }
          Comparison same = known.nextIf(comparison -> comparison.key.equals(next.key()));
          listener.accept(withDevices(same != null ? same : new Comparison(next.key()), next));
        });
    known.forEach(comparison -> listener.accept(withoutDevices(comparison)));
  }

  private Decision withoutDevices(Comparison comparison) {
    Entry old = comparison.published;
    boolean follows =
        comparison.first == null
            && old != null
            && old.origin() == Entry.Origin.GENERATED
            && generators.generates(old.fleet(), kind);
    return follows ? rules.remove(comparison, requireNonNull(old)) : rules.decide(comparison);
  }

  private Decision withDevices(Comparison comparison, Membership membership) {
    Entry old = comparison.published;
    boolean isOurs =
        intent.generates()
            && membership.fleets().contains(intent.fleet())
            && generators.generates(intent.fleet(), kind);
    String owner = owner(membership, old, isOurs);
    if (comparison.first != null
        || owner == null
        || (old != null
            && !mayReplace(
                old, isOurs && (owner.equals(intent.fleet()) || old.origin().isMigrated())))) {
      return rules.decide(comparison);
    }
    Draft draft = membership.draft();
    if (draft == null) {
      check.problems.refuse(
          PlanProblem.GROUP_TOO_LARGE.error(
              "The "
                  + comparison.subject()
                  + " would have more than "
                  + Words.number(FleetDocuments.MEMBER_LIMIT)
                  + " members, which is the limit.",
              "Split the group, or leave group out of generate."));
      return rules.decide(comparison);
    }
    if (isWithheld(draft, generators.of(owner, kind))) {
      return withoutDevices(comparison);
    }
    if (draft instanceof Draft.Group group) {
      draft =
          new Draft.Group(
              group.subject(),
              group.members(),
              check.groups.detailsOf(group.subject().uri(), owner));
    }
    if (isOurs && membership.rowsFleet() == null) {
      warnOfDisagreement(comparison, membership, draft, owner);
    }
    byte[] packed = Drafts.pack(draft);
    Proposal proposal =
        new Proposal(
            comparison.key,
            InputRecord.RUN,
            Proposal.Role.DERIVED,
            generators.of(owner, kind).salt(kind, draft).and(packed),
            packed);
    if (old == null
        || !old.fingerprint().equals(proposal.fingerprint)
        || !old.fleet().equals(owner)) {
      return rules.write(comparison, proposal, owner);
    }
    return isOurs ? rules.confirm(comparison, proposal, old) : rules.keep(comparison, old);
  }

  private boolean isWithheld(Draft draft, Generator generator) {
    return draft instanceof Draft.Profile profile
        && !profile.groups().isEmpty()
        && generator.documents().withholds(kind, profile.groups());
  }

  /** Warns where this fleet's settings and another's would write one document differently. */
  private void warnOfDisagreement(
      Comparison comparison, Membership membership, Draft draft, String owner) {
    Generator owners = generators.of(owner, kind);
    for (String other : membership.fleets()) {
      Generator others = generators.of(other, kind);
      if (other.equals(owner)
          || !(owner.equals(intent.fleet()) || other.equals(intent.fleet()))
          || !generators.generates(other, kind)
          || isWithheld(draft, others)
          || others.salt(kind).equals(owners.salt(kind))) {
        continue;
      }
      Document winning = draft.write(owners.documents());
      Document losing = draft.write(others.documents());
      if (!Arrays.equals(winning.bytes(), losing.bytes())) {
        List<String> wordings = ChangeWording.between(winning, losing).get(0);
        check.problems.warn(
            InputRecord.RUN,
            PlanProblem.FLEETS_DISAGREE.warning(
                Position.NOWHERE,
                "The settings of fleets %1$s and %2$s disagree about %3$s. Those of %1$s are used, and those of %2$s would give: %4$s."
                    .formatted(
                        owner, other, comparison.subject(), wordings.get(wordings.size() - 1)),
                "Make the two agree, or run fleet "
                    + other
                    + " with --adopt if its settings should be used."));
      }
    }
  }

  /** The fleet whose settings write the document, or null if none of its fleets generates it. */
  private @Nullable String owner(Membership membership, @Nullable Entry old, boolean isOurs) {
    String listing = membership.rowsFleet();
    if (listing != null && generators.generates(listing, kind)) {
      return listing;
    }
    if (old != null && !old.origin().isMigrated() && generators.generates(old.fleet(), kind)) {
      boolean passes = isOurs && (intent.adopt() || !membership.fleets().contains(old.fleet()));
      return passes ? intent.fleet() : old.fleet();
    }
    if (isOurs) {
      return intent.fleet();
    }
    return membership.fleets().stream()
        .filter(fleet -> generators.generates(fleet, kind))
        .findFirst()
        .orElse(null);
  }

  private boolean mayReplace(Entry old, boolean isOurs) {
    if (old.origin().isMigrated() && isOurs && !intent.adopt()) {
      check.problems.warn(
          InputRecord.RUN,
          PlanProblem.MIGRATED_KEPT.warning(
              Position.NOWHERE,
              "The "
                  + old.subject()
                  + " was migrated, and is kept as it is: it may not match the devices.",
              "Pass --adopt to replace it with a generated one."));
      return false;
    }
    return isOurs || old.origin() == Entry.Origin.GENERATED;
  }
}
