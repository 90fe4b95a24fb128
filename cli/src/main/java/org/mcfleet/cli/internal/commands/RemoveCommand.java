package org.mcfleet.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.mcfleet.cli.internal.options.NoteOption;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WaitOption;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.cli.internal.output.Version;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Device;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.removing.Removal;
import org.mcfleet.readers.inventory.DeviceText;
import org.mcfleet.store.OpenRun;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.validator.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Takes devices out of the store. */
@Command(
    name = "remove",
    description = "Take some devices' own entries out, with all that follows from them, as a run.",
    footer = {"", "Example:", "  mcfleet remove 352099001761481 --note 'Sent for repair'"})
final class RemoveCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "DEVICE", description = "IMEIs or instance IDs.")
  List<String> typed = new ArrayList<>();

  @Mixin StoreOption store = new StoreOption();

  @Option(names = "--dry-run", description = "Show what would change, and change nothing.")
  boolean dryRun;

  @Mixin NoteOption note = new NoteOption();
  @Mixin WaitOption wait = new WaitOption();

  @Override
  ExitStatus run(Console console, Result result) {
    List<Device> devices = devices();
    StoreLocation location = store.location(console);
    if (!dryRun) {
      return wait.asWriter(
          location, "remove", console, (opened, writer) -> remove(opened, writer, devices, result));
    }
    try (Store opened = wait.patience(console).whenFree(() -> Store.read(location));
        Removal removal = plan(opened, devices)) {
      return describe(
          opened, removal, OptionalInt.empty(), removal.carryOut(changes -> {}), result);
    }
  }

  @Override
  void describeFailure(Result result) {
    RunSummary.describeFailure(result);
  }

  private List<Device> devices() {
    // Devices and network exports give 0 in place of the check digit.
    List<Outcome<Device>> read =
        typed.stream().map(text -> DeviceText.read(text, true, Position.NOWHERE)).toList();
    List<Problem> faults =
        read.stream()
            .filter(one -> one.value() == null)
            .flatMap(one -> one.problems().stream())
            .toList();
    if (!faults.isEmpty()) {
      throw new Failure(Failure.Fault.DATA, faults, null);
    }
    return read.stream().map(one -> requireNonNull(one.value())).toList();
  }

  private ExitStatus remove(Store opened, StoreWriter writer, List<Device> devices, Result result) {
    try (Removal removal = plan(opened, devices)) {
      writer
          .unfinished()
          .ifPresent(
              run -> result.say("Run " + run.id() + " was unfinished, and has been discarded."));
      OpenRun run = writer.start(removal.request().withNote(note.text));
      return describe(opened, removal, OptionalInt.of(run.id()), removal.publish(run), result);
    }
  }

  private static Removal plan(Store opened, List<Device> devices) {
    Domain domain =
        opened
            .domain()
            .orElseThrow(
                () ->
                    Failure.ofData(
                        CommandProblem.NOT_FOUND.error(
                            "The store has published nothing yet.", "Check --store.")));
    return new Removal(
        opened, domain, devices, Version.built() + " " + Validator.standard().fingerprint());
  }

  private ExitStatus describe(
      Store opened, Removal removal, OptionalInt run, Counts counts, Result result) {
    removal.warnings().forEach(result.problems()::add);
    RunSummary.members(result, run, run.isPresent(), counts);
    result.member("dry_run", run.isEmpty());
    result.say(
        (run.isEmpty()
                ? "Dry run, so nothing was changed. "
                : "Published run " + run.getAsInt() + ". ")
            + RunSummary.documents(counts));
    RunSummary.describeCauses(removal.causes(), result);
    devices().stream()
        .filter(device -> !opened.blocks().of(device.instanceId()).isEmpty())
        .forEach(device -> result.say("Device " + device + " stays blocked."));
    return ExitStatus.DONE;
  }
}
