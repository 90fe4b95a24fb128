package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Position;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.loading.DocumentChange;
import org.mcfleet.planner.internal.loading.DocumentChanges;
import org.mcfleet.planner.internal.loading.PathChange;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.store.Published;
import org.mcfleet.store.SubjectKey;

/**
 * Checks the documents, path by path, once every entry is decided. Most paths follow from their
 * subject, but a migrated document may stand anywhere and list many subjects.
 */
public final class PathCheck {
  private static final int LOOKUP_BLOCK = 1000;

  private final Published published;
  private final RunProblems problems;
  private final Tape changes;
  private final Edits edits;
  private long created;
  private long deleted;

  /** All the steps at one path. Of the many that a master may have, one of each type is kept. */
  private static final class Site {
    final String path;
    final List<InputRecord> writers = new ArrayList<>(1);
    @Nullable PathChange write;
    byte[] packedWrite = {};
    @Nullable PathChange hold;
    @Nullable PathChange release;

    Site(String path) {
      this.path = path;
    }
  }

  public PathCheck(Published published, RunProblems problems, Scratch scratch) {
    this.published = published;
    this.problems = problems;
    this.edits = new Edits(published);
    this.changes = new Tape(scratch);
  }

  public DocumentChanges run(Cursor<byte[]> steps) {
    try (Cursor<List<Site>> blocks =
        Pipeline.of(
            Pipeline.blocks(sites(steps), LOOKUP_BLOCK, site -> site.packedWrite.length),
            4,
            Function.identity())) {
      blocks.forEach(
          block -> {
            Map<String, String> etags =
                published.etags(block.stream().map(site -> site.path).toList());
            block.forEach(site -> decide(site, etags.get(site.path)));
          });
    }
    return new DocumentChanges(changes::read, changes.size(), created, deleted);
  }

  private void decide(Site site, @Nullable String etag) {
    PathChange write = site.write;
    PathChange release = site.release;
    if (site.writers.size() > 1) {
      rejectRivals(site);
    } else if (write != null && etag != null && (site.hold != null || release == null)) {
      String holder =
          site.hold == null ? "something else" : SubjectKey.parse(site.hold.detail).toString();
      problems.rejectLate(
          write.source,
          PlanProblem.PATH_TAKEN.error(
              "The document at "
                  + site.path
                  + " is published for "
                  + holder
                  + ", which this one leaves out.",
              "Give this one another path, or pass --prune if that should go."));
    } else if (write != null) {
      if (etag == null) {
        created++;
        edits.restoredAt(site.path).ifPresent(warning -> problems.warn(write.source, warning));
      }
      changes.add(DocumentChange.pack(site.packedWrite, etag));
    } else if (release != null && site.hold != null) {
      problems.warn(
          InputRecord.RUN,
          PlanProblem.STILL_LISTED.warning(
              Position.NOWHERE,
              "The master at "
                  + site.path
                  + " no longer applies to "
                  + SubjectKey.parse(release.detail)
                  + ", but still lists it, and stays for its other devices.",
              "Migrate that master again without it, or replace its other devices too."));
    } else if (release != null && etag != null) {
      deleted++;
      changes.add(DocumentChange.pack(release.pack(), etag));
    }
  }

  private void rejectRivals(Site site) {
    for (int i = 0; i < site.writers.size(); i++) {
      InputRecord source = site.writers.get(i);
      // A generated document keeps its path; the record that would take it is the one at fault.
      if (source.isRecord()) {
        problems.rejectLate(
            source,
            PlanProblem.PATH_TAKEN.error(
                "Two documents would stand at "
                    + site.path
                    + ": see "
                    + site.writers.get(i == 0 ? 1 : 0).seenFrom(source)
                    + ".",
                "Keep one of them, or give one another path."));
      }
    }
  }

  private static Cursor<Site> sites(Cursor<byte[]> packedSteps) {
    return new Cursor<>() {
      private @Nullable Site open;

      @Override
      public @Nullable Site next() {
        for (byte[] packed = packedSteps.next(); packed != null; packed = packedSteps.next()) {
          PathChange step = PathChange.unpack(packed);
          Site complete = open != null && !open.path.equals(step.path) ? open : null;
          if (open == null || complete != null) {
            open = new Site(step.path);
          }
          add(open, step, packed);
          if (complete != null) {
            return complete;
          }
        }
        Site last = open;
        open = null;
        return last;
      }

      @Override
      public void close() {
        packedSteps.close();
      }
    };
  }

  private static void add(Site site, PathChange step, byte[] packed) {
    if (step.writes()) {
      site.writers.add(step.source);
      site.write = step;
      site.packedWrite = packed;
    } else if (step.type == PathChange.Type.HOLD) {
      site.hold = step;
    } else if (site.release == null) {
      site.release = step;
    }
  }
}
