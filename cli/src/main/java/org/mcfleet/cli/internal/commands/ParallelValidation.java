package org.mcfleet.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.validator.Validator;

/** Cuts documents into blocks, for the pipeline to validate on every core. */
final class ParallelValidation implements Cursor<Supplier<ParallelValidation.Checked>> {
  private static final int BLOCK_DOCUMENTS = 256;
  private static final int BLOCK_BYTES = 1 << 19;
  private static final int AHEAD = Math.min(32, 4 * Runtime.getRuntime().availableProcessors());

  private final SourceDocuments documents;
  private final Validator validator;
  private @Nullable RuntimeException failure;

  /**
   * What came of one block.
   *
   * @param problems those of each document
   * @param share how much of the input had been read by its end
   */
  record Checked(List<List<Problem>> problems, double share) {}

  private ParallelValidation(SourceDocuments documents, Validator validator) {
    this.documents = documents;
    this.validator = validator;
  }

  /**
   * The blocks in the order of the input. A failure to read comes after all that was read before
   * it. Closing the result leaves the documents open.
   */
  static Cursor<Checked> of(SourceDocuments documents, Validator validator) {
    return Pipeline.of(new ParallelValidation(documents, validator), AHEAD, Supplier::get);
  }

  @Override
  public @Nullable Supplier<Checked> next() {
    if (failure != null) {
      throw failure;
    }
    List<SourceDocument> block = new ArrayList<>();
    long bytes = 0;
    try {
      while (block.size() < BLOCK_DOCUMENTS && bytes < BLOCK_BYTES) {
        SourceDocument document = documents.next();
        if (document == null) {
          break;
        }
        block.add(document);
        bytes += document.size();
      }
    } catch (RuntimeException e) {
      failure = e;
    }
    if (block.isEmpty() && failure == null) {
      return null;
    }
    double share = documents.progress();
    if (bytes > 2 * BLOCK_BYTES) {
      // A very large document is checked here and now, so that no queue of them fills the heap.
      Checked checked = check(block, share);
      return () -> checked;
    }
    return () -> check(block, share);
  }

  private Checked check(List<SourceDocument> block, double share) {
    List<List<Problem>> problems = new ArrayList<>(block.size());
    for (SourceDocument document : block) {
      Problem refusal = document.problem();
      problems.add(
          refusal != null
              ? List.of(refusal)
              : validator.validate(document.bytes(), document.position()).problems());
    }
    return new Checked(problems, share);
  }

  @Override
  public void close() {}
}
