package org.mcfleet.cli.internal.commands;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.store.Store;
import org.mcfleet.store.internal.fetches.Fetch;
import org.mcfleet.xcap.internal.status.DeviceStatus;
import org.mcfleet.xcap.internal.status.DeviceStatus.State;
import org.mcfleet.xcap.internal.status.FetchSurvey;
import org.mcfleet.xcap.internal.status.Sums;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tells which devices have fetched their current UE configuration. */
@Command(
    name = "status",
    description =
        "List which devices have fetched their current UE configuration from serve, and sum them up.",
    footer = {"", "Example:", "  mcfleet status --stale --fleet fire"})
final class StatusCommand extends Subcommand {
  private static final String SUM = "%10s  %10s  %10s  %s";

  @Option(names = "--stale", description = "List only the devices that do not have it.")
  boolean stale;

  @Option(names = "--summary", description = "List no device, and give only the sums.")
  boolean summary;

  @Option(names = "--fleet", paramLabel = "NAME", description = "Only this fleet's devices.")
  @Nullable String fleet;

  @Mixin StoreOption store = new StoreOption();

  @Override
  ExitStatus run(Console console, Result result) {
    try (Store opened = store.read(console);
        FetchSurvey survey = new FetchSurvey(opened, name -> fleet == null || fleet.equals(name))) {
      result.member("run", survey.run());
      result.list(
          "devices",
          survey.filter(device -> !summary && !(stale && device.isCurrent())).remaining(),
          StatusCommand::asLine,
          DeviceStatus::members);
      List<Sums.Sum> sums = survey.sums().all();
      result.member("sums", sums.stream().map(Sums.Sum::members).toList());
      if (sums.isEmpty()) {
        result.say(
            (fleet == null ? "No device" : "No device of the fleet " + Problem.quote(fleet))
                + " has a UE configuration of its own, or has fetched one.");
      } else {
        result.say(
            SUM.formatted(
                State.CURRENT, State.OUTDATED, State.UNFETCHED, "of run " + survey.run()));
        sums.forEach(sum -> result.say(asLine(sum)));
      }
    }
    return ExitStatus.DONE;
  }

  private static String asLine(DeviceStatus device) {
    Fetch fetch = device.fetch();
    String state = device.device().instanceId() + "  " + device.state();
    return fetch == null
        ? state
        : state
            + (device.isCurrent() ? "   " : "  ")
            + fetch.time().truncatedTo(ChronoUnit.SECONDS);
  }

  private static String asLine(Sums.Sum sum) {
    Sums.Part part = sum.part();
    String name =
        part.name().chars().anyMatch(Character::isISOControl)
            ? Problem.quote(part.name())
            : part.name();
    return SUM.formatted(
        Words.number(sum.count(State.CURRENT)),
        Words.number(sum.count(State.OUTDATED)),
        Words.number(sum.count(State.UNFETCHED)),
        (part.by() == Sums.By.FLEET ? "" : "  ") + part.by() + " " + name);
  }
}
