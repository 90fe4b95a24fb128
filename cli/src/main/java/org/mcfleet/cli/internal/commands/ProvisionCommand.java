package org.mcfleet.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mcfleet.cli.internal.options.Inputs;
import org.mcfleet.cli.internal.options.JoinOptions;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.TableOptions;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.OverlaySummary;
import org.mcfleet.cli.internal.output.ProgressBars;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.jobs.FleetRun;
import org.mcfleet.jobs.InventoryInput;
import org.mcfleet.jobs.PreparedRun;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.jobs.RunRequest;
import org.mcfleet.model.Failure;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Settings;
import org.mcfleet.planner.Intent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A run from inventories. */
@Command(
    name = "provision",
    description = "Publish a fleet's documents from its inventory, all at once or not at all.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  mcfleet provision inventory.csv --settings fleet.yaml --dry-run"})
final class ProvisionCommand extends RunCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "INVENTORY",
      description = "CSV, XLSX, .csv.gz or ZIP files, sql:NAME, or - for standard input.")
  List<String> inventories = new ArrayList<>();

  @Mixin TableOptions table = new TableOptions();

  @Mixin JoinOptions join = new JoinOptions();

  ProvisionCommand() {
    super("provision");
  }

  @Override
  List<String> inputs() {
    return Stream.concat(inventories.stream(), join.tables.stream()).toList();
  }

  @Override
  void checkOutputs(OutputPlaces places, Console console) {
    join.check();
    join.rejects(options.rejects).forEach(file -> places.writes("--rejects", file));
  }

  @Override
  ExitStatus carryOut(Console console, Result result) {
    Settings settings = settings(console);
    try (Inputs inputs = options.inputs(inputs(), console);
        ProgressBars progress = new ProgressBars(console)) {
      RunRequest request =
          options.request(console, settings, Intent.Topic.DEVICES, inputs.files(), needsCauses());
      InventoryInput input = input(inputs, request);
      emptyLastTimes(options.rejects);
      join.rejects(options.rejects).forEach(RunCommand::emptyLastTimes);
      RunReport report = noted(FleetRun.run(request, input, progress));
      input.detected().forEach(detected -> result.say(detected.toString()));
      ExitStatus status = RunSummary.describe(request, report, "row", result);
      OverlaySummary.describe(
          report.accepted() ? input.overlays() : List.of(), input.asOf(), result);
      return status;
    }
  }

  @Override
  PreparedRun<?> prepare(Console console) {
    Inputs inputs = options.inputs(inputs(), console);
    RunRequest request =
        options.request(console, settings(console), Intent.Topic.DEVICES, inputs.files(), false);
    return new PreparedRun<>(request, input(inputs, request));
  }

  private InventoryInput input(Inputs inputs, RunRequest request) {
    List<InputFile> files = inputs.files();
    return new InventoryInput(
        files.subList(0, inventories.size()),
        request.intent().settings(),
        table.toOptions(options.spareDigit),
        options.xsd.schemas.isEmpty() ? null : request.validator(),
        options.rejects,
        join.of(files.subList(inventories.size(), files.size()), options.rejects),
        options.force);
  }

  private Settings settings(Console console) {
    return options
        .settings
        .fromFile(options.xsd.release)
        .or(
            () ->
                options
                    .namedDomain(console)
                    .map(domain -> Settings.of(domain, options.xsd.release())))
        .orElseThrow(this::noDomain);
  }

  private Failure noDomain() {
    return CommandProblem.mistake(
        "The fleet's domain is not known.",
        inventories.stream()
            .filter(name -> name.endsWith(".yaml") || name.endsWith(".yml"))
            .findFirst()
            .map(name -> "If " + name + " holds the settings, put --settings before it.")
            .orElse(
                "Pass --settings FILE or --domain NAME. mcfleet init writes settings to start from."));
  }
}
