package org.mcfleet.planner.internal.blocking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Run;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.store.internal.Patience;
import org.mcfleet.store.internal.blocks.Block;

/**
 * Blocks and unblocks. The block is written first, needs no lock, and holds from then on. The
 * documents are masked by a run: at once if the store is free, or else by the writer that has it.
 */
public final class Blocking {
  private static final int LONGEST_REASON = 1000;

  /** A server's edit lets the store go in a moment. A run is not waited for. */
  private static final Duration PATIENCE = Duration.ofMillis(600);

  private static final Duration PAUSE = Duration.ofMillis(50);

  private final Store store;
  private final Consumer<Consumer<StoreWriter>> writers;

  /**
   * What came of it.
   *
   * @param isChanged false if it was so already
   * @param run the one that made the documents show it, if one has and the history still holds it
   * @param user the one whose token the device may hold, unless that user is blocked too
   * @param discarded an unfinished run that had to go
   */
  public record Done(
      Blockable target,
      boolean isChanged,
      boolean isPending,
      @Nullable Run run,
      @Nullable String user,
      @Nullable Run discarded,
      List<Problem> warnings) {
    /** Under the names that scripts know, in order. */
    public Map<String, @Nullable Object> members() {
      Counts counts = run == null ? Counts.NONE : run.counts();
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      members.put("what", target.what());
      members.put("changed", isChanged);
      members.put("pending", isPending);
      members.put("run", run == null ? null : run.id());
      members.put("created", counts.created());
      members.put("updated", counts.updated());
      members.put("deleted", counts.deleted());
      members.put("user", user);
      return members;
    }
  }

  /** Takes what lends the store's writer to some work, or fails if another has the lock. */
  public Blocking(Store store, Consumer<Consumer<StoreWriter>> writers) {
    this.store = store;
    this.writers = writers;
  }

  /** Cuts it off. If it has been already, this only finishes what was left pending. */
  public Done block(Blockable target, String reason, String who) {
    if (reason.isBlank()) {
      throw Failure.ofUsage(
          BlockProblem.BLOCK_REASON.error(
              "A block needs a reason.", "Say why, for whoever finds it later."));
    }
    checkReason(reason);
    List<Problem> warnings = new ArrayList<>();
    if (!target.isKnown(store)) {
      warnings.add(
          BlockProblem.BLOCK_UNKNOWN.warning(
              Position.NOWHERE,
              "The store has no document for " + target + ". It is blocked all the same.",
              "Check that this is the one that you meant."));
    }
    // An overlay's block ends when its row changes, so it is no substitute for this one.
    boolean isNew =
        store.blocks().of(target.what()).stream().noneMatch(block -> block.overlay().isEmpty());
    if (isNew) {
      store.blocks().add(target.what(), reason, who);
    }
    Device device = target.device();
    if (device != null) {
      defaultsOver(device).ifPresent(warnings::add);
    }
    return settle(target, "block", isNew, device == null ? null : userOf(device), warnings);
  }

  /**
   * Lifts its blocks.
   *
   * @throws Failure of the data, if it has none
   */
  public Done unblock(Blockable target, String reason, String who) {
    checkReason(reason);
    List<Block> standing = store.blocks().of(target.what());
    if (standing.isEmpty() && !isPending(target)) {
      throw Failure.ofData(
          BlockProblem.NOT_BLOCKED.error(
              target.capitalized() + " is not blocked.", "mcfleet blocks lists what is."));
    }
    store.blocks().lift(target.what(), reason, who);
    List<Problem> warnings = new ArrayList<>();
    for (Block block : standing) {
      if (!block.overlay().isEmpty()) {
        warnings.add(
            BlockProblem.BLOCK_RETURNS.warning(
                Position.NOWHERE,
                "Overlay "
                    + block.overlay()
                    + " had blocked "
                    + target
                    + ", and will again if its row still matches.",
                "Change the row before the next run."));
      }
    }
    return settle(target, "unblock", !standing.isEmpty(), null, warnings);
  }

  private static void checkReason(String reason) {
    if (reason.length() > LONGEST_REASON || reason.chars().anyMatch(Character::isISOControl)) {
      throw Failure.ofUsage(
          BlockProblem.BLOCK_REASON.error(
              "The reason is not one line of at most "
                  + Words.count(LONGEST_REASON, "character")
                  + ".",
              "Shorten it."));
    }
  }

  private Done settle(
      Blockable target,
      String command,
      boolean isChanged,
      @Nullable String user,
      List<Problem> warnings) {
    List<Run> discarded = new ArrayList<>();
    long start = System.nanoTime();
    boolean wasPending = isChanged || isPending(target);
    while (isPending(target)
        && !trySettling(discarded)
        && System.nanoTime() - start < PATIENCE.toNanos()) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    boolean isPending = isPending(target);
    if (isPending) {
      BlockProblem.ifPending(store).ifPresent(warnings::add);
    }
    Run run =
        isPending || !wasPending
            ? null
            : store.history().lastFor(command, target.what()).orElse(null);
    return new Done(
        target,
        isChanged,
        isPending,
        run,
        user,
        discarded.isEmpty() ? null : discarded.get(0),
        warnings);
  }

  private boolean trySettling(List<Run> discarded) {
    try {
      writers.accept(
          writer -> {
            Optional<Run> unfinished = writer.unfinished();
            writer.settleBlocks();
            unfinished.filter(run -> writer.unfinished().isEmpty()).ifPresent(discarded::add);
          });
      return true;
    } catch (Failure e) {
      if (!Patience.isLockedOut(e)) {
        throw e;
      }
      return false;
    }
  }

  private boolean isPending(Blockable target) {
    return store.blocks().pending().stream().anyMatch(block -> block.what().equals(target.what()));
  }

  private @Nullable String userOf(Device device) {
    return store
        .published()
        .entry(new Subject.ForDevices(DocumentKind.UE_CONFIG, device))
        .map(Entry::user)
        .filter(user -> store.blocks().of(user).isEmpty())
        .orElse(null);
  }

  private Optional<Problem> defaultsOver(Device device) {
    Snapshot fleet = store.published();
    List<String> kinds =
        DocumentKind.inKeyOrder().stream()
            .filter(DocumentKind::isForDevices)
            .filter(
                kind ->
                    fleet
                        .entry(new Subject.ForDevices(kind, Devices.ALL))
                        .filter(Entry::hasDocument)
                        .isPresent())
            .map(String::valueOf)
            .toList();
    return kinds.isEmpty()
        ? Optional.empty()
        : Optional.of(
            BlockProblem.BLOCK_DEFAULT.warning(
                Position.NOWHERE,
                "A default cannot have a hole, so in the view, an export or a push, the domain's default "
                    + String.join(" and ", kinds)
                    + " still covers device "
                    + device
                    + ".",
                "mcfleet itself refuses the device. If another server reads those, bar it there too."));
  }
}
