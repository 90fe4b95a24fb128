package org.mcfleet.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.migration.internal.MigrationLog;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Problems;
import org.mcfleet.planner.RejectLimit;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.run.InputDigest;
import org.mcfleet.planner.internal.run.RunRules;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.writers.dialect.Migrated;
import org.mcfleet.writers.export.SourceTree;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/** The job behind {@code migrate --out}: rewrite into a hidden folder, check, and show it. */
public final class FolderMigration {
  // Small, so that few documents are in flight for the garbage collector to copy.
  private static final int BLOCK = 100;
  private static final int BLOCKS_IN_CHUNK = 4;

  private final Request request;
  private final MigrationInput input;
  private final RunProgress progress;
  private final Problems problems = new Problems();
  private int read;
  private long rejected;
  private long leftBehind;
  private boolean accepted;
  private volatile double share;

  /**
   * Where the files go, and on what terms.
   *
   * @param replace whether the folder may hold files already
   */
  public record Request(
      Path folder,
      boolean replace,
      RejectLimit rejectLimit,
      RunRequest.Manifest manifest,
      boolean dryRun) {}

  /**
   * What came of it.
   *
   * @param accepted whether the files are there, or would be if it is a dry run
   */
  public record Report(boolean accepted, Counts counts, Problems problems) {}

  private record Rewritten(SourceDocument source, Migrated migrated) {}

  private record Block(List<Rewritten> documents) {}

  private FolderMigration(Request request, MigrationInput input, RunProgress progress) {
    this.request = request;
    this.input = input;
    this.progress = progress;
  }

  /**
   * Runs to the end. Faults in the data are in the report.
   *
   * @throws Failure if the command line is at fault, or the disk has failed
   */
  public static Report run(Request request, MigrationInput input, RunProgress progress) {
    return new FolderMigration(request, input, progress).run();
  }

  private Report run() {
    // A dry run writes too, and throws it away: only that finds the names that clash.
    try (SourceTree tree = new SourceTree(request.folder(), request.replace());
        MigrationLog log = input.log()) {
      List<String> expected = request.manifest().sha256();
      InputDigest digest =
          expected.isEmpty() ? InputDigest.unhashed(input.files()) : InputDigest.of(input.files());
      digest.check(expected);
      Jobs jobs = Jobs.unrecorded();
      Job job =
          new JobBuilder("migrate-to-folder", jobs.repository())
              .start(rewrite(jobs, tree, log))
              .next(finish(jobs, tree, log, digest))
              .build();
      jobs.run(job, new JobParameters());
    } catch (IOException e) {
      throw FileProblem.cannotWrite(request.folder().toString(), e);
    } catch (Failure failure) {
      if (failure.fault() != Failure.Fault.DATA) {
        throw failure;
      }
      failure.problems().forEach(problems::add);
    }
    long written = accepted ? read - rejected - leftBehind : 0;
    return new Report(accepted, new Counts(read, rejected, written, 0, 0, 0), problems);
  }

  private Step rewrite(Jobs jobs, SourceTree tree, MigrationLog log) {
    int ahead = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());
    return new PipelinedStep(jobs, "rewrite", BLOCKS_IN_CHUNK, ahead)
        .<List<SourceDocument>, Block>of(
            new CursorReader<>(this::blocks), processor(), chunk -> write(chunk, tree, log));
  }

  private Cursor<List<SourceDocument>> blocks() {
    RunInput.Reading<SourceDocument> reading = input.open();
    Cursor<List<SourceDocument>> blocks = Pipeline.blocks(reading, BLOCK, input::bytes);
    return new Cursor<>() {
      @Override
      public @Nullable List<SourceDocument> next() {
        List<SourceDocument> block = blocks.next();
        share = reading.progress();
        return block;
      }

      @Override
      public void close() {
        reading.warnings().forEach(problems::add);
        blocks.close();
      }
    };
  }

  /** Migrates each document of a block. Thread-safe. */
  private ItemProcessor<List<SourceDocument>, Block> processor() {
    return block ->
        new Block(
            block.stream()
                .map(source -> new Rewritten(source, input.migrate(source, null)))
                .toList());
  }

  private void write(Chunk<? extends Block> chunk, SourceTree tree, MigrationLog log) {
    try {
      for (Block block : chunk) {
        for (Rewritten each : block.documents()) {
          write(each.source(), each.migrated(), tree, log);
        }
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(request.folder().toString(), e);
    }
    progress.staged(read, share);
  }

  private void write(SourceDocument source, Migrated migrated, SourceTree tree, MigrationLog log)
      throws IOException {
    List<Problem> found = new ArrayList<>(migrated.problems());
    byte[] bytes = migrated.bytes();
    if (bytes != null) {
      tree.add(source.name(), source.number(), source.position(), bytes).ifPresent(found::add);
    }
    Verdict verdict = new Verdict(read++, false, found, List.of());
    rejected += verdict.isRejected() ? 1 : 0;
    leftBehind += bytes == null && !verdict.isRejected() ? 1 : 0;
    found.forEach(problems::add);
    log.add(
        verdict.ordinal(),
        input.note(source, migrated),
        verdict.isRejected() ? verdict.reason() : null);
  }

  private Step finish(Jobs jobs, SourceTree tree, MigrationLog log, InputDigest digest) {
    return jobs.step("finish")
        .tasklet(
            (contribution, context) -> {
              input.finish(log, /* toStore= */ false);
              digest.checkUnchanged();
              RunRules.checkRecordCount(request.manifest().records(), read);
              boolean allowed = request.rejectLimit().allows(rejected, read);
              if (allowed && !request.dryRun()) {
                tree.commit();
              }
              accepted = allowed;
              return RepeatStatus.FINISHED;
            })
        .build();
  }
}
