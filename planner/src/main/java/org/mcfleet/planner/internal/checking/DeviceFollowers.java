package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.drafts.Generator;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/**
 * Makes one kind of document for devices, such as the initial configuration, follow the devices. A
 * row says whether its devices need one of their own. Devices that stay without a row keep the one
 * that they have. Any other generated one goes, however and whenever its devices went.
 */
final class DeviceFollowers {
  private final FleetCheck check;
  private final DocumentKind kind;
  private final Generator generator;
  private final boolean anyPublished;
  private final Sorter proposals;

  DeviceFollowers(FleetCheck check, DocumentKind kind) {
    this.check = check;
    this.kind = kind;
    this.generator = check.generators.own();
    this.anyPublished = check.published.hasOwnDocuments(kind);
    this.proposals = new Sorter(check.scratch);
  }

  /**
   * Takes the decision about some devices.
   *
   * @param covered whether they are inside a wider entry of their TAC
   */
  void follow(Decision devices, boolean covered) {
    Proposal row = devices.accepted();
    if (row != null && check.intent.generates(kind) && isThisFleets(devices)) {
      followRow(row, covered);
    } else if (anyPublished && devices.remains()) {
      Entry entry = requireNonNull(devices.entry());
      Devices standing = ((Subject.ForDevices) entry.subject()).devices();
      if (!(standing instanceof Devices.All)) {
        String key = SubjectKey.of(new Subject.ForDevices(kind, standing));
        byte[] holder = new Packer(64).optionalText(entry.user()).text(entry.fleet()).toBytes();
        proposals.add(
            new Proposal(key, InputRecord.RUN, Proposal.Role.STANDING, entry.fingerprint(), holder)
                .pack());
      }
    }
  }

  /** The proposals in order, once all devices have been followed. */
  Cursor<Proposal> proposals(Optional<Proposal> forDomain) {
    forDomain.ifPresent(proposal -> proposals.add(proposal.pack()));
    return proposals.sorted().map(Proposal::unpack);
  }

  /** Says what becomes of a published, generated document that no row has asked for. */
  Comparison complete(Comparison comparison) {
    Entry old = comparison.published;
    Proposal derived = comparison.derived;
    boolean follows =
        old != null
            && old.origin() == Entry.Origin.GENERATED
            && !check.intent.speaksFor(Intent.Topic.EDIT);
    if (derived != null && derived.role == Proposal.Role.STANDING) {
      comparison.derived =
          follows ? mended(requireNonNull(old), new Unpacker(derived.draft)) : null;
    } else if (derived == null
        && follows
        && !(DeviceComparison.of(comparison).devices() instanceof Devices.All)) {
      comparison.derived =
          Proposal.withoutDraft(comparison.key, InputRecord.RUN, Proposal.Role.WITHDRAWN);
    }
    return comparison;
  }

  private boolean isThisFleets(Decision devices) {
    return devices.isChanged()
        || requireNonNull(devices.entry()).fleet().equals(check.intent.fleet());
  }

  private void followRow(Proposal accepted, boolean covered) {
    InventoryEntry row = Drafts.rowOf(accepted.draft);
    boolean needed = generator.documents().needsOwn(kind, row);
    generator
        .documents()
        .warnings(kind, row)
        .forEach(it -> check.problems.warn(accepted.source, it));
    if (covered) {
      check.warnIfWithheld(kind, accepted);
    }
    if (needed || covered) {
      Draft draft = new Draft.Row(kind, row, generator.documents().namedProfile(kind, row));
      Proposal.Role role = needed ? Proposal.Role.FOLLOWER : Proposal.Role.FOLLOWER_IF_COVERED;
      Subject subject = new Subject.ForDevices(kind, row.devices());
      proposals.add(
          Proposal.of(subject, accepted.source, role, generator.salt(kind), draft).pack());
    }
  }

  private @Nullable Proposal mended(Entry old, Unpacker holder) {
    return DefaultProfiles.renamed(
            old, holder.optionalText(), holder.text(), check.generators, check.published)
        .map(
            draft ->
                new Proposal(
                    old.key(),
                    InputRecord.RUN,
                    Proposal.Role.MENDED,
                    Entry.fingerprintOf(draft.document()),
                    Drafts.pack(draft)))
        .orElse(null);
  }
}
