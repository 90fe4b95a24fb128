package org.mcfleet.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.KeptRow;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.staging.Capitals;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.internal.staging.RowDraft;
import org.mcfleet.planner.internal.staging.Verdicts;
import org.mcfleet.planner.sort.Pages;
import org.mcfleet.store.SubjectKey;

/** Turns a block of input records into what is staged for them. One thread fills each. */
public final class Staging {
  private final List<byte[]> records = new ArrayList<>();
  private final Fingerprint rowSalt;
  private Map<String, Set<DocumentKind.Service>> groupServices = Map.of();
  private int next;
  private boolean hasCapitals;

  Staging(int firstOrdinal, Fingerprint rowSalt) {
    this.next = firstOrdinal;
    this.rowSalt = rowSalt;
  }

  /** A valid document that is written already, and what it is about. */
  public record Migrated(Document document, DocumentFacts facts) {}

  /** The pages of one chunk, for a spool. */
  public static List<byte[]> pagesOf(List<? extends Staging> blocks) {
    List<byte[]> all = new ArrayList<>();
    for (Staging block : blocks) {
      all.addAll(block.records);
    }
    return Pages.ofSorted(all);
  }

  /** The number of input records up to and including the last one here. */
  public int end() {
    return next;
  }

  /**
   * Takes the next record, an inventory row.
   *
   * @param unterminated whether it is a file's last and has no line end
   */
  public void row(Outcome<InventoryEntry> outcome, boolean unterminated) {
    row(outcome, unterminated, RowCells.NONE);
  }

  /** The same, with the cells that say where the row's values came from. */
  public void row(Outcome<InventoryEntry> outcome, boolean unterminated, RowCells sources) {
    InputRecord source = take(outcome, List.of(), sources);
    InventoryEntry row = outcome.value();
    if (row != null) {
      noteCapitals(Capitals.in(row));
      Subject subject = new Subject.ForDevices(Draft.Row.KIND, row.devices());
      Proposal.Role role = unterminated ? Proposal.Role.UNTERMINATED_ROW : Proposal.Role.ROW;
      records.add(
          Proposal.of(
                  subject,
                  source,
                  role,
                  rowSalt,
                  new Draft.Row(Draft.Row.KIND, row.withGroupServices(groupServices), null))
              .with(sources)
              .pack());
    }
  }

  /** Takes the services that groups tables give their groups, by URI, for the rows that follow. */
  public void useGroupServices(Map<String, Set<DocumentKind.Service>> services) {
    groupServices = services;
  }

  /** For mcfleet's own jobs: takes the next record, a row of the users or the groups table. */
  public void keptRow(Outcome<KeptRow> outcome) {
    InputRecord source = take(outcome, List.of(), RowCells.NONE);
    KeptRow row = outcome.value();
    if (row != null) {
      noteCapitals(Capitals.in(row));
      records.add(RowDraft.propose(row, source).pack());
    }
  }

  /** Takes the next record, a document. The notes come back in its {@link Verdict}. */
  public void document(Outcome<Migrated> outcome, List<String> notes) {
    InputRecord source = take(outcome, notes, RowCells.NONE);
    Migrated migrated = outcome.value();
    if (migrated != null) {
      noteCapitals(Capitals.in(migrated.document(), migrated.facts()));
      Proposal.ofDocument(migrated.document(), migrated.facts(), source)
          .forEach(proposal -> records.add(proposal.pack()));
    }
  }

  /** Takes the next record, which is neither stored nor rejected. */
  public void passOver(List<Problem> warnings, List<String> notes) {
    records.add(Verdicts.pack(new Verdict(next, false, warnings, notes)));
    next = Math.incrementExact(next);
  }

  private void noteCapitals(boolean any) {
    if (any && !hasCapitals) {
      hasCapitals = true;
      records.add(Capitals.mark());
    }
  }

  private InputRecord take(Outcome<?> outcome, List<String> notes, RowCells sources) {
    InputRecord source = new InputRecord(next, outcome.position());
    next = Math.incrementExact(next);
    boolean rejected = outcome.value() == null;
    if (!outcome.problems().isEmpty() || !notes.isEmpty()) {
      records.add(
          Verdicts.pack(
              new Verdict(
                  source.ordinal(),
                  rejected && outcome.subjects().isEmpty(),
                  outcome.problems(),
                  notes)));
    }
    if (rejected) {
      for (Subject subject : outcome.subjects()) {
        records.add(
            Proposal.withoutDraft(SubjectKey.of(subject), source, Proposal.Role.REJECTED)
                .with(sources)
                .pack());
      }
    }
    return source;
  }
}
