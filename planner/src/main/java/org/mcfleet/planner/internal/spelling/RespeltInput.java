package org.mcfleet.planner.internal.spelling;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.RowCells;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.staging.Capitals;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.internal.staging.RowDraft;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.store.Entry;

/** A run's proposals as they would have been staged, had the input had the one spelling. */
final class RespeltInput {
  private final Mentions mentions;
  private final Fingerprint rowSalt;
  private final Sorter sorter;

  /** The new fingerprint of each master that changes, which only its first proposal carries. */
  private final Map<Fingerprint, Fingerprint> masters = new HashMap<>();

  RespeltInput(
      Supplier<Cursor<Proposal>> input, Mentions mentions, Fingerprint rowSalt, Scratch scratch) {
    this.mentions = mentions;
    this.rowSalt = rowSalt;
    this.sorter = new Sorter(scratch);
    for (boolean later : new boolean[] {false, true}) {
      try (Cursor<Proposal> proposals = input.get()) {
        proposals.forEach(
            proposal -> {
              if (later == (proposal.role == Proposal.Role.ALSO_LISTED)) {
                sorter.add(respelt(proposal).pack());
              }
            });
      }
    }
  }

  Cursor<Proposal> proposals() {
    return sorter.sorted().map(Proposal::unpack);
  }

  private Proposal respelt(Proposal proposal) {
    String key = mentions.inKey(proposal.key);
    if (proposal.draft.length == 0) {
      return Proposal.withoutDraft(key, proposal.source, proposal.role)
          .with(mentions.in(proposal.cells));
    }
    if (proposal.role == Proposal.Role.KEPT_ROW) {
      return RowDraft.propose(mentions.in(RowDraft.rowOf(proposal)), proposal.source);
    }
    Draft draft = mentions.in(Drafts.unpack(proposal.draft));
    byte[] packed = Drafts.pack(draft);
    Fingerprint fingerprint;
    if (proposal.role == Proposal.Role.ALSO_LISTED) {
      fingerprint = masters.getOrDefault(proposal.fingerprint, proposal.fingerprint);
    } else if (draft instanceof Draft.Written written) {
      fingerprint = Entry.fingerprintOf(written.document());
    } else {
      fingerprint = rowSalt.and(packed);
    }
    if (proposal.role == Proposal.Role.FIRST_LISTED && !fingerprint.equals(proposal.fingerprint)) {
      masters.put(proposal.fingerprint, fingerprint);
    }
    RowCells cells =
        draft instanceof Draft.Written written
            ? Capitals.cellsOf(written.document())
            : mentions.in(proposal.cells);
    return new Proposal(key, proposal.source, proposal.role, fingerprint, packed).with(cells);
  }
}
