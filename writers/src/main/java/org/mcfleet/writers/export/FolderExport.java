package org.mcfleet.writers.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.writers.export.internal.ExportProblem;

/** Writes each document to the file that its path spells. */
public final class FolderExport implements Export {
  private final StagedFolder folder;
  private final ExportNames names = new ExportNames();

  /** With {@code replace}, the folders of an earlier export go when this one is committed. */
  public FolderExport(Path target, boolean replace) throws IOException {
    folder = new StagedFolder(target, replace);
  }

  @Override
  public List<Problem> add(Document document) throws IOException {
    String name = names.of(document.path());
    String objection = StagedFolder.objectionTo(name);
    if (objection != null) {
      return refusal(ExportProblem.NAME_UNFIT, document, objection);
    }
    try (OutputStream out = folder.create(name)) {
      if (out == null) {
        return refusal(ExportProblem.NAME_TAKEN, document, "Another document has taken its name.");
      }
      out.write(document.bytes());
    }
    return List.of();
  }

  private static List<Problem> refusal(ExportProblem code, Document document, String message) {
    return List.of(
        code.error(Position.of(document.path().text()), message, "Export to a .zip instead."));
  }

  @Override
  public void commit() throws IOException {
    folder.commit(
        Arrays.stream(DocumentKind.values())
            .filter(DocumentKind::isStored)
            .map(DocumentKind::applicationId)
            .toList());
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}
