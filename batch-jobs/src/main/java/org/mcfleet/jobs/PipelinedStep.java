package org.mcfleet.jobs;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.sort.Pipeline;
import org.springframework.batch.core.step.AbstractStep;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * A chunk-oriented step whose reader and processor go on while its writer commits. In Spring
 * Batch's own concurrent step they wait for each commit, which is slower: docs/performance.md has
 * the figures.
 *
 * @param chunk how many items are written in one transaction
 * @param ahead how many more may be read and processed meanwhile
 */
record PipelinedStep(Jobs jobs, String name, int chunk, int ahead) {
  /**
   * Builds the step. The writer gets the items in the order in which they were read.
   *
   * @param reader runs on a thread of its own, ahead of the commits, so it saves nothing for a
   *     restart
   * @param processor runs on every core, and filters nothing out
   */
  <I, O> AbstractStep of(
      ItemStreamReader<I> reader, ItemProcessor<I, O> processor, ItemWriter<O> writer) {
    return jobs.step(name)
        .<O, O>chunk(chunk)
        .transactionManager(jobs.transactions())
        .reader(new CursorReader<>(() -> processed(reader, processor)))
        .writer(writer)
        .build();
  }

  private <I, O> Cursor<O> processed(ItemStreamReader<I> reader, ItemProcessor<I, O> processor) {
    reader.open(new ExecutionContext());
    Cursor<I> items =
        new Cursor<>() {
          @Override
          public @Nullable I next() {
            try {
              return reader.read();
            } catch (Exception e) {
              throw Jobs.unwrap(e);
            }
          }

          @Override
          public void close() {
            reader.close();
          }
        };
    return Pipeline.of(items, ahead, item -> process(processor, item));
  }

  private static <I, O> O process(ItemProcessor<I, O> processor, I item) {
    try {
      return requireNonNull(processor.process(item));
    } catch (Exception e) {
      throw Jobs.unwrap(e);
    }
  }
}
