package org.mcfleet.cli.internal.commands;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.blocking.BlockProblem;
import org.mcfleet.planner.internal.blocking.Blockable;
import org.mcfleet.store.Store;
import org.mcfleet.store.internal.blocks.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the blocks. */
@Command(
    name = "blocks",
    description = "List the blocked devices and users: since when, by whom and why.",
    footer = {"", "Example:", "  mcfleet blocks --history"})
final class BlocksCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Option(names = "--history", description = "Also list the blocks that have been lifted.")
  boolean history;

  @Override
  ExitStatus run(Console console, Result result) {
    try (Store opened = store.read(console)) {
      List<Block> blocks = history ? opened.blocks().history() : opened.blocks().standing();
      result.list("blocks", blocks, BlocksCommand::asLines, Block::members);
      if (blocks.isEmpty()) {
        result.say("Nothing is blocked.");
      }
      BlockProblem.ifPending(opened).ifPresent(result.problems()::add);
    }
    return ExitStatus.DONE;
  }

  private static String asLines(Block block) {
    Block.Lift lift = block.lift();
    return Blockable.of(block.what())
        + event("blocked", block.since(), block.who(), block.reason())
        + (lift == null ? "" : event("unblocked", lift.when(), lift.who(), lift.reason()));
  }

  private static String event(String verb, Instant when, String who, String reason) {
    return "%n  %-9s  %s  by %s%s"
        .formatted(
            verb,
            when.truncatedTo(ChronoUnit.SECONDS),
            plain(who),
            reason.isEmpty() ? "" : ": " + plain(reason));
  }

  private static String plain(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? Problem.quote(text) : text;
  }
}
