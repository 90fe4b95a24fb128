package org.mcfleet.planner.internal.blocking;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.ProblemCode;
import org.mcfleet.model.Words;
import org.mcfleet.store.Store;
import org.mcfleet.store.internal.blocks.Block;

/** What there is to say about blocks. */
public enum BlockProblem implements ProblemCode {
  BLOCKED,
  NOT_BLOCKED,
  NOT_FOUND,
  BLOCK_REASON,
  BLOCK_PENDING,
  BLOCK_UNKNOWN,
  BLOCK_DEFAULT,
  BLOCK_RETURNS,
  BLOCK_KEPT,
  BLOCK_RANGE,
  TOO_MANY_BLOCKS;

  /** The error for asking for what a block keeps back. */
  public static Problem refusal(Block block) {
    return BLOCKED.error(
        Blockable.of(block.what()).capitalized()
            + " has been blocked since "
            + block.since().truncatedTo(ChronoUnit.SECONDS)
            + ", by "
            + block.who()
            + ": "
            + Problem.quote(block.reason())
            + ".",
        block.lift() == null
            ? "mcfleet unblock lifts that."
            : "That is lifted once the store's writer has ended.");
  }

  /** The warning for reading the documents before they show some blocks. */
  public static Optional<Problem> ifPending(Store store) {
    List<Block> pending = store.blocks().pending();
    return pending.stream()
        .findFirst()
        .map(
            first ->
                BLOCK_PENDING.warning(
                    Position.NOWHERE,
                    "The documents may not show yet that "
                        + Blockable.of(first.what())
                        + (first.lift() == null ? " is blocked" : " is unblocked")
                        + (pending.size() > 1
                            ? ", nor "
                                + Words.count(pending.size() - 1, "more change")
                                + " to blocks."
                            : "."),
                    "Export or push once the run that holds the store has ended. If none does, repeat the block or unblock first."));
  }
}
