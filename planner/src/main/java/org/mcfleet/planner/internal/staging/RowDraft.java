package org.mcfleet.planner.internal.staging;

import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.KeptRow;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.SubjectKey;

/**
 * What the proposal of a user's or a group's row has in place of a document's draft.
 *
 * @param groups URIs, one a line
 * @param cutColumn see {@link KeptRow}
 */
public record RowDraft(String groups, String cutColumn) {
  /** Of the row alone, since no version or setting changes what is kept. */
  public static Fingerprint fingerprintOf(String groups, RowCells cells) {
    return Fingerprint.of(groups, cells.text());
  }

  public static Proposal propose(KeptRow row, InputRecord source) {
    String groups = String.join("\n", row.groups());
    return new Proposal(
            SubjectKey.of(row.subject()),
            source,
            Proposal.Role.KEPT_ROW,
            fingerprintOf(groups, row.cells()),
            new Packer(groups.length() + 8).text(groups).text(row.cutColumn()).toBytes())
        .with(row.cells());
  }

  public static RowDraft of(Proposal proposal) {
    Unpacker in = new Unpacker(proposal.draft);
    return new RowDraft(in.text(), in.text());
  }

  /** The row that a proposal holds. */
  public static KeptRow rowOf(Proposal proposal) {
    RowDraft draft = of(proposal);
    return new KeptRow(
        (Subject.Row) SubjectKey.parse(proposal.key),
        draft.groups.lines().toList(),
        proposal.cells,
        draft.cutColumn);
  }
}
