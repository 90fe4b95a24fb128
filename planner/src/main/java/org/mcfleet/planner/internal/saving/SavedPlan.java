package org.mcfleet.planner.internal.saving;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Failure;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.sort.Pages;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.internal.EntryRevision;

/**
 * A dry run, kept so that it can be published later. It holds the run's staged input, and a digest
 * of the changes that came of it. Applying it is an ordinary run on that input, under every rule,
 * which publishes only if it comes to the same digest.
 */
public final class SavedPlan implements AutoCloseable {
  /** Staged records are read only by the build that wrote them, so its name follows this. */
  private static final String FORMAT = "format 1 of mcfleet ";

  private static final int VERSION = 0;
  private static final int HEADER = 1;
  private static final int CHANGED_KEYS = 2;
  private static final int FIRST_CHUNK = 3;
  private static final int KEYS_IN_A_PAGE = 500;

  /** They are held in memory. Any more are checked as usual, which can only make the plan stale. */
  private static final int MOST_LEFT_ALONE = 100_000;

  private final InputFile source;
  private final PlanFile file;
  private final PlanHeader header;

  private SavedPlan(InputFile source, PlanFile file, PlanHeader header) {
    this.source = source;
    this.file = file;
    this.header = header;
  }

  /**
   * Writes the file.
   *
   * @param chunks the pages of each staged chunk
   */
  public static void save(
      Path target, String build, PlanHeader header, Plan plan, List<Cursor<byte[]>> chunks) {
    List<Cursor<byte[]>> sections = new ArrayList<>();
    sections.add(Cursor.of(List.of((FORMAT + build).getBytes(UTF_8))));
    sections.add(Cursor.of(List.of(header.pack())));
    sections.add(
        Pipeline.blocks(plan.changedKeys(), KEYS_IN_A_PAGE, String::length)
            .map(keys -> Pages.ofOne(String.join("\n", keys).getBytes(UTF_8))));
    sections.addAll(chunks);
    PlanFile.write(target, sections);
  }

  /**
   * Opens a plan that is sound, and of this build.
   *
   * @throws Failure of the data, if it is not
   */
  public static SavedPlan open(InputFile source, String build) {
    PlanFile file = PlanFile.open(source);
    try {
      String version = new String(firstPage(file, VERSION), UTF_8);
      if (!version.equals(FORMAT + build)) {
        throw PlanFileProblem.PLAN_INCOMPATIBLE.refusal(
            source.name(),
            "The plan is in %s, and this is mcfleet %s.".formatted(Problem.quote(version), build),
            "Another version may write other documents. Apply it with the one that saved it, or save a new plan.");
      }
      return new SavedPlan(source, file, PlanHeader.unpack(firstPage(file, HEADER), source.name()));
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  public InputFile source() {
    return source;
  }

  public PlanHeader header() {
    return header;
  }

  /** Refuses any store but the one that the plan was made for. */
  public void checkStore(StoreMark given) {
    if (!header.store().isSameStoreAs(given)) {
      throw PlanFileProblem.PLAN_OTHER_STORE.refusal(
          source.name(),
          "The plan is for the store that was at %s, and %s %s."
              .formatted(
                  header.store().place(),
                  given.id().isEmpty() ? "there is none at" : "another one is at",
                  given.place()),
          "Name that store with --store, or save a plan for this one.");
    }
  }

  /** Checks the staged input against the fleet as it is now. */
  public Plan replan(Published published) {
    return new Plan(
        header.intent(),
        published,
        () -> IntStream.range(FIRST_CHUNK, file.sections()).mapToObj(file::section).toList(),
        header.read(),
        published instanceof Snapshot now ? changedByOthers(now) : Set.of());
  }

  /** Refuses changes that are not those that were saved. */
  public void checkDigest(String digest) {
    if (!digest.equals(header.digest())) {
      throw stale();
    }
  }

  public Failure stale() {
    int run = header.store().run();
    return PlanFileProblem.PLAN_STALE.refusal(
        source.name(),
        "The plan was made %s, and its changes would now be different. It may have been applied already."
            .formatted(run == 0 ? "for an empty store" : "after run " + run),
        "See what has happened since with 'mcfleet runs', and save a new plan.");
  }

  /**
   * The fleet's subjects that the plan does not change and later runs have. The plan's input is out
   * of date about those, and must neither put them back nor prune them.
   */
  private Set<String> changedByOthers(Snapshot now) {
    Set<String> keys = new HashSet<>();
    try (Cursor<EntryRevision> revisions = now.entriesChangedSince(header.store().run())) {
      for (EntryRevision revision = revisions.next();
          revision != null && keys.size() < MOST_LEFT_ALONE;
          revision = revisions.next()) {
        if (revision.concerns(header.intent().fleet()) && isRealChange(revision)) {
          keys.add(revision.key());
        }
      }
    }
    if (!keys.isEmpty()) {
      Pages.records(file.section(CHANGED_KEYS))
          .forEach(lines -> new String(lines, UTF_8).lines().forEach(keys::remove));
    }
    return keys;
  }

  private static boolean isRealChange(EntryRevision revision) {
    Entry before = revision.before();
    Entry after = revision.after();
    return before == null
        || after == null
        || !before.fingerprint().equals(after.fingerprint())
        || !before.fleet().equals(after.fleet());
  }

  private static byte[] firstPage(PlanFile file, int section) {
    return Objects.requireNonNullElse(file.section(section).next(), new byte[0]);
  }

  @Override
  public void close() {
    file.close();
  }
}
