package org.mcfleet.cli.internal.options;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.reviewing.FleetPaths;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.StoredDocument;
import picocli.CommandLine.Option;

/** Narrows a command that reads documents to those that one fleet owns. */
public final class FleetFilter {
  private static final int BLOCK = 1000;

  @Option(names = "--fleet", paramLabel = "NAME", description = "Only what this fleet owns.")
  public @Nullable String name;

  public boolean takes(Entry entry) {
    return name == null || entry.fleet().equals(name);
  }

  /** The published paths, sorted. */
  public Cursor<String> paths(Snapshot published, Scratch scratch) {
    if (name == null) {
      return published.paths();
    }
    Peeking<List<String>> blocks = owned(name, published, scratch);
    return new Cursor<>() {
      private Cursor<String> block = Cursor.of(List.of());

      @Override
      public @Nullable String next() {
        String path = block.next();
        for (List<String> some;
            path == null && (some = blocks.next()) != null;
            path = block.next()) {
          // A blocked device has an entry, and no document.
          block = Cursor.of(some).filter(published.etags(some)::containsKey);
        }
        return path;
      }

      @Override
      public void close() {
        blocks.close();
      }
    };
  }

  /** Hands over the published documents, by path. */
  public void forEachDocument(Snapshot published, Consumer<Document> action) {
    if (name == null) {
      try (Cursor<StoredDocument> all = published.documents("")) {
        all.forEach(stored -> action.accept(stored.document()));
      }
      return;
    }
    try (Scratch scratch = new Scratch();
        Cursor<List<String>> blocks = owned(name, published, scratch)) {
      blocks.forEach(block -> published.forEachDocument(block, action));
    }
  }

  private Peeking<List<String>> owned(String fleet, Snapshot published, Scratch scratch) {
    Peeking<List<String>> blocks =
        new Peeking<>(
            Pipeline.blocks(FleetPaths.of(published, fleet, scratch), BLOCK, String::length));
    if (blocks.peek() == null) {
      refuseName();
    }
    return blocks;
  }

  /** For when nothing was found: a misspelt name must not pass for a fleet with nothing in it. */
  public void refuseName() {
    if (name != null) {
      throw Failure.ofData(
          CommandProblem.NOT_FOUND.error(
              "No published document is of fleet " + Problem.quote(name) + ".",
              "See 'mcfleet runs' for the fleets' names."));
    }
  }
}
