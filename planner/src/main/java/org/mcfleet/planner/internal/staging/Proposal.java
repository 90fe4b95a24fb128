package org.mcfleet.planner.internal.staging;

import java.util.ArrayList;
import java.util.List;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** What a run says about one subject. Packed, proposals sort by subject and then by input order. */
public final class Proposal {
  private static final Role[] ROLES = Role.values();
  private static final Fingerprint NONE = new Fingerprint(0, 0);

  public final String key;
  public final InputRecord source;
  public final Role role;
  public final Fingerprint fingerprint;
  public final byte[] draft;

  /** A kept row's cells, or where a device's values came from, which no fingerprint covers. */
  public final RowCells cells;

  /** What is proposed. */
  public enum Role {
    /** An inventory row gives its document. */
    ROW,
    /** The same, from a last row with no line end. */
    UNTERMINATED_ROW,
    /** It is the row of a user or a group, which has a {@link RowDraft} and no document. */
    KEPT_ROW,
    /** A migrated document is about it alone. */
    DOCUMENT,
    /** It is the first of several that a migrated document lists, and carries that document. */
    FIRST_LISTED,
    /** It is a later one of those. */
    ALSO_LISTED,
    /** A rejected record is about it. */
    REJECTED,
    /** The settings, or all the fleet's devices together, give it a document. */
    DERIVED,
    /** A row gives it one more document, besides the row's UE configuration. */
    FOLLOWER,
    /** The same, but only if a wider generated one would apply to it otherwise. */
    FOLLOWER_IF_COVERED,
    /** Its devices stay, and the run has no row for them. It is settled before any rule sees it. */
    STANDING,
    /** The document that it has is put right, and stays in its fleet. */
    MENDED,
    /** Its generated document is no longer needed. */
    WITHDRAWN,
    /** An edit takes its document away. */
    DELETED;

    /** Whether the subject would have a document. */
    public boolean offers() {
      return this != WITHDRAWN && this != DELETED;
    }

    public boolean isListed() {
      return this == FIRST_LISTED || this == ALSO_LISTED;
    }

    public Entry.Origin origin() {
      return this == DOCUMENT || isListed() ? Entry.Origin.MIGRATED : Entry.Origin.GENERATED;
    }
  }

  public Proposal(
      String key, InputRecord source, Role role, Fingerprint fingerprint, byte[] draft) {
    this(key, source, role, fingerprint, draft, RowCells.NONE);
  }

  private Proposal(
      String key,
      InputRecord source,
      Role role,
      Fingerprint fingerprint,
      byte[] draft,
      RowCells cells) {
    this.key = key;
    this.source = source;
    this.role = role;
    this.fingerprint = fingerprint;
    this.draft = draft;
    this.cells = cells;
  }

  /**
   * A proposal whose fingerprint is its draft's.
   *
   * @param salt the fingerprint of whatever else goes into the document
   */
  public static Proposal of(
      Subject subject, InputRecord source, Role role, Fingerprint salt, Draft draft) {
    byte[] packed = Drafts.pack(draft);
    return new Proposal(SubjectKey.of(subject), source, role, salt.and(packed), packed);
  }

  /** One for each subject of a finished document. Only the first carries its bytes. */
  public static List<Proposal> ofDocument(
      Document document, DocumentFacts facts, InputRecord source) {
    List<Proposal> proposals = new ArrayList<>(1);
    Fingerprint fingerprint = Entry.fingerprintOf(document);
    RowCells cells = Capitals.cellsOf(document);
    Role role = facts.subjects().size() == 1 ? Role.DOCUMENT : Role.FIRST_LISTED;
    for (Subject subject : facts.subjects()) {
      Document carried =
          role == Role.ALSO_LISTED ? new Document(document.path(), new byte[0]) : document;
      byte[] draft =
          Drafts.pack(
              new Draft.Written(carried, facts.user(), facts.groups(), facts.namedProfile()));
      proposals.add(new Proposal(SubjectKey.of(subject), source, role, fingerprint, draft, cells));
      role = Role.ALSO_LISTED;
    }
    return proposals;
  }

  public static Proposal withoutDraft(String key, InputRecord source, Role role) {
    return new Proposal(key, source, role, NONE, new byte[0]);
  }

  public static Proposal unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    return new Proposal(
        in.key(),
        InputRecord.unpack(in),
        ROLES[in.integer()],
        in.fingerprint(),
        in.bytes(),
        RowCells.parse(in.text()));
  }

  public byte[] pack() {
    return source
        .pack(new Packer(draft.length + 128).key(key))
        .constant(role)
        .fingerprint(fingerprint)
        .bytes(draft)
        .text(cells.text())
        .toBytes();
  }

  public Proposal as(Role other) {
    return new Proposal(key, source, other, fingerprint, draft, cells);
  }

  public Proposal with(RowCells sources) {
    return new Proposal(key, source, role, fingerprint, draft, sources);
  }
}
