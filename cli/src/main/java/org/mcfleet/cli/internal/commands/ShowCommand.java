package org.mcfleet.cli.internal.commands;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.output.AnswerJson;
import org.mcfleet.cli.internal.output.AnswerText;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.showing.Event;
import org.mcfleet.planner.internal.showing.ShowProblem;
import org.mcfleet.planner.internal.showing.Showing;
import org.mcfleet.planner.internal.showing.Topic;
import org.mcfleet.store.Store;
import org.mcfleet.store.internal.blocks.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answers for one device, user or group. */
@Command(
    name = "show",
    description = "Say what a device, a user or a group has, and where each value came from.",
    footer = {"", "Example:", "  mcfleet show 35209900-176148-1 --history"})
final class ShowCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DEVICE|USER|GROUP",
      description = "An IMEI, an instance ID, a range or a TAC; or a name or a URI.")
  List<String> words = new ArrayList<>();

  @Option(names = "--history", description = "Add each run that changed it, and how.")
  boolean history;

  @Option(
      names = "--type",
      paramLabel = "device|user|group",
      description = "What the name is to be taken for, where several things have it.")
  Showing.@Nullable Type type;

  @Mixin StoreOption store = new StoreOption();

  @Override
  ExitStatus run(Console console, Result result) {
    try (Store opened = store.read(console);
        Showing showing = new Showing(opened)) {
      List<Showing.Found> found =
          showing.find(
              String.join(" ", words),
              type == null ? EnumSet.allOf(Showing.Type.class) : EnumSet.of(type),
              history);
      Showing.Found first = found.get(0);
      List<Block> blocks = showing.blocks(first.topic());
      List<Event> events = history ? showing.history(first.topic()) : null;
      found.stream().skip(1).forEach(other -> result.problems().add(alsoNamed(other.topic())));
      if (json) {
        AnswerJson.write(first, blocks, events, result);
      } else {
        new AnswerText(showing, result).write(first, blocks, events);
      }
    }
    return ExitStatus.DONE;
  }

  private static Problem alsoNamed(Topic other) {
    return ShowProblem.NAME_SHARED.warning(
        Position.NOWHERE,
        "The name also stands for " + other.title() + ".",
        "To see that, run: mcfleet show "
            + other.id()
            + " --type "
            + other.type().replace("range", "device"));
  }
}
