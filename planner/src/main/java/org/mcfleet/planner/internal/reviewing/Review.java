package org.mcfleet.planner.internal.reviewing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.planner.ChangeCauses;
import org.mcfleet.planner.internal.explaining.ChangeWording;
import org.mcfleet.planner.internal.explaining.Explanation;
import org.mcfleet.planner.internal.explaining.KnownForms;
import org.mcfleet.planner.internal.explaining.RowCauses;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.loading.PathChange;
import org.mcfleet.planner.internal.loading.Revision;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.internal.blocks.BlockChanges;

/**
 * Goes over some changes a block at a time, for their digest, their causes and their list. Blocks
 * are {@linkplain #examine examined} on any thread, and then {@linkplain #take taken} in order.
 */
public final class Review implements AutoCloseable {
  private static final Cursor<List<String>> NO_ROWS = Cursor.of(List.of());

  private final Published before;
  private final boolean explains;
  private final @Nullable ChangeList list;
  private final KnownForms forms = new KnownForms();
  private final ChangeCauses causes = new ChangeCauses();
  private final RowCauses rowCauses = new RowCauses();
  private final MessageDigest digest = Fingerprint.newSha256();
  private List<ChangeCauses.Cause> blockCauses = List.of();

  /** What a block adds to the digest and to the list. */
  public record Part(List<byte[]> digested, List<Cursor<List<String>>> rows) {}

  /**
   * Starts the list.
   *
   * @param explains whether to find the causes even if there is no list
   * @param listFile where every change is to be listed, if anywhere
   */
  public Review(Published before, boolean explains, @Nullable Path listFile) {
    this.before = before;
    this.explains = explains || listFile != null;
    this.list = listFile == null ? null : new ChangeList(listFile);
  }

  public Part examine(List<Revision> block) {
    return new Part(
        block.stream().map(Review::digested).toList(), explains ? explain(block) : List.of());
  }

  public void take(Part part) {
    part.digested().forEach(digest::update);
    if (list != null) {
      part.rows().forEach(list::write);
    }
  }

  /** Takes the devices that a run's overlays block or let go, after the documents. */
  public void take(BlockChanges blocks, String fleet) {
    blockCauses = explains ? ChangeList.causesOf(blocks) : List.of();
    if (list != null) {
      list.write(Cursor.of(ChangeList.rowsOf(blocks, fleet)));
    }
  }

  /** Takes the change of a user's or a group's row. These come in order too. */
  public void take(RowChange change) {
    Entry old = change.before();
    Entry now = change.after();
    digest.update(
        new Packer(256)
            .text(change.entry().key())
            .optionalText(old == null ? null : old.fingerprint() + old.fleet())
            .optionalText(now == null ? null : now.fingerprint() + now.fleet())
            .toBytes());
    Explanation explanation = change.explain();
    rowCauses.add(change.subject(), explanation);
    if (list != null) {
      list.write(Cursor.of(ChangeList.rowsOf(change, explanation)));
    }
  }

  /** Of each path with its document before and after. It can be asked for once, at the end. */
  public String digest() {
    return HexFormat.of().formatHex(digest.digest());
  }

  public List<ChangeCauses.Cause> causes() {
    return Stream.of(blockCauses, rowCauses.causes(), causes.causes())
        .flatMap(List::stream)
        .toList();
  }

  /** Those of users' and groups' rows alone, which it always finds. */
  public List<ChangeCauses.Cause> rowCauses() {
    return rowCauses.causes();
  }

  /** Gives the list its name, now that it is whole. */
  public void keepList() {
    if (list != null) {
      list.commit();
    }
  }

  @Override
  public void close() {
    if (list != null) {
      list.close();
    }
  }

  /** The old documents come from one query, and none is held: any of them may be large. */
  private List<Cursor<List<String>>> explain(List<Revision> block) {
    List<Cursor<List<String>>> rows = new ArrayList<>(Collections.nCopies(block.size(), NO_ROWS));
    BitSet told = new BitSet();
    Map<String, List<Integer>> byFormerPath = new HashMap<>();
    for (int i = 0; i < block.size(); i++) {
      Revision revision = block.get(i);
      if (revision.step().type == PathChange.Type.FALL_BACK
          || (revision.after() != null && !revision.formerPath().isEmpty())) {
        byFormerPath.computeIfAbsent(revision.formerPath(), path -> new ArrayList<>(1)).add(i);
      }
    }
    before.forEachDocument(
        byFormerPath.keySet().stream().sorted().toList(),
        old -> {
          for (int i : requireNonNull(byFormerPath.get(old.path().text()))) {
            rows.set(i, tell(block.get(i), explain(old, block.get(i))));
            told.set(i);
          }
        });
    for (int i = told.nextClearBit(0); i < block.size(); i = told.nextClearBit(i + 1)) {
      Revision revision = block.get(i);
      if (!revision.isVacating()) {
        rows.set(
            i, tell(revision, revision.after() == null ? Explanation.REMOVED : Explanation.NEW));
      }
    }
    return rows;
  }

  /** Counts a document's changes, and gives their rows. */
  private Cursor<List<String>> tell(Revision revision, Explanation explanation) {
    causes.count(revision.path(), explanation.causes());
    return list == null ? NO_ROWS : list.rowsOf(revision, explanation);
  }

  private Explanation explain(Document old, Revision revision) {
    StoredDocument after = revision.after();
    return after != null
        ? forms.explain(
            old, after.document(), revision.step().sourcesBefore, revision.step().sourcesAfter)
        : Explanation.of(ChangeWording.fallingBack(old, revision.step().wider()));
  }

  private static byte[] digested(Revision revision) {
    StoredDocument after = revision.after();
    return new Packer(256)
        .text(revision.step().path)
        .optionalText(revision.oldEtag())
        .optionalText(after == null ? null : after.etag())
        .toBytes();
  }
}
