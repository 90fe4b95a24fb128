package org.mcfleet.planner.internal.reviewing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.ChangeCauses;
import org.mcfleet.planner.internal.explaining.DocumentNoun;
import org.mcfleet.planner.internal.explaining.Explanation;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.loading.Revision;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.internal.blocks.BlockChanges;
import org.mcfleet.writers.csv.SpreadsheetWriter;
import org.mcfleet.writers.export.StagedFile;

/** The file that {@code --changes} names: every change, a row each. */
final class ChangeList implements AutoCloseable {
  private static final int EXAMPLES = 3;
  private static final List<String> HEADER =
      List.of("what", "fleet", "cause", "before", "after", "change", "kind", "path");
  private static final int MOST_ROWS_HELD = 16;

  private final Scratch scratch = new Scratch();
  private final Path name;
  private final StagedFile file;
  private final SpreadsheetWriter out;

  ChangeList(Path name) {
    this.name = name;
    try {
      file = new StagedFile(name);
      out = new SpreadsheetWriter(file.out());
      out.write(HEADER);
    } catch (IOException e) {
      throw FileProblem.cannotWrite(name.toString(), e);
    }
  }

  /** One document's rows, to be written in their turn. Thread-safe. */
  Cursor<List<String>> rowsOf(Revision revision, Explanation explanation) {
    DocumentPath path = revision.path();
    String what = DocumentNoun.label(DocumentNoun.of(path).key(path));
    String fleet = revision.step().fleet;
    String change = change(revision);
    return waiting(explanation.details())
        .map(
            detail ->
                List.of(
                    what,
                    fleet,
                    detail.cause(),
                    detail.before(),
                    detail.after(),
                    change,
                    path.kind().toString(),
                    path.text()));
  }

  /** One block may hold every group, and each of those may lose all its members. */
  private Cursor<Explanation.Detail> waiting(List<Explanation.Detail> details) {
    if (details.size() <= MOST_ROWS_HELD) {
      return Cursor.of(details);
    }
    Tape tape = new Tape(scratch);
    details.forEach(
        it ->
            tape.add(
                new Packer(128).text(it.cause()).text(it.before()).text(it.after()).toBytes()));
    return tape.read()
        .map(Unpacker::new)
        .map(in -> new Explanation.Detail(in.text(), in.text(), in.text()));
  }

  static List<List<String>> rowsOf(BlockChanges blocks, String fleet) {
    return Stream.concat(
            blocks.added().stream()
                .map(
                    added ->
                        blockRow(
                            added.what(),
                            fleet,
                            "blocked (overlay " + added.overlay() + ")",
                            "blocked")),
            blocks.lifted().stream()
                .map(
                    device ->
                        blockRow(device, fleet, "no longer blocked by an overlay", "unblocked")))
        .toList();
  }

  /** The same rows, counted by their cause. */
  static List<ChangeCauses.Cause> causesOf(BlockChanges blocks) {
    Map<String, List<String>> devices = new TreeMap<>();
    for (List<String> row : rowsOf(blocks, "")) {
      devices.computeIfAbsent(row.get(2), cause -> new ArrayList<>()).add(row.get(0));
    }
    List<ChangeCauses.Cause> causes = new ArrayList<>();
    devices.forEach(
        (cause, all) ->
            causes.add(
                new ChangeCauses.Cause(
                    all.size(), "device", cause, all.stream().limit(EXAMPLES).toList())));
    return causes;
  }

  private static List<String> blockRow(String device, String fleet, String cause, String change) {
    return List.of(DocumentNoun.label(device), fleet, cause, "", "", change, "", "");
  }

  /** A user's or a group's row has no path, and its kind is its table. */
  static List<List<String>> rowsOf(RowChange change, Explanation explanation) {
    Subject.Row row = change.subject();
    return explanation.details().stream()
        .map(
            detail ->
                List.of(
                    row.uri(),
                    change.entry().fleet(),
                    detail.cause(),
                    detail.before(),
                    detail.after(),
                    change.type().toString(),
                    row.table().toString(),
                    ""))
        .toList();
  }

  private static String change(Revision revision) {
    if (revision.oldEtag() != null) {
      return revision.after() == null ? "deleted" : "updated";
    }
    return revision.formerPath().isEmpty() ? "created" : "moved";
  }

  void write(Cursor<List<String>> rows) {
    try {
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        out.write(row);
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(name.toString(), e);
    }
  }

  void commit() {
    try {
      out.close();
      file.commit();
    } catch (IOException e) {
      throw FileProblem.cannotWrite(name.toString(), e);
    }
  }

  @Override
  public void close() {
    try (scratch) {
      file.close();
    } catch (IOException e) {
      throw FileProblem.cannotWrite(name.toString(), e);
    }
  }
}
