package org.mcfleet.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mcfleet.cli.internal.options.Inputs;
import org.mcfleet.cli.internal.options.JoinOptions;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.PeopleOptions;
import org.mcfleet.cli.internal.options.TableOptions;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.OverlaySummary;
import org.mcfleet.cli.internal.output.ProgressBars;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RowSummary;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.jobs.FleetRun;
import org.mcfleet.jobs.PreparedRun;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.jobs.RunRequest;
import org.mcfleet.jobs.internal.ProvisionInput;
import org.mcfleet.jobs.internal.Tables;
import org.mcfleet.model.Failure;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A run from a fleet's tables. */
@Command(
    name = "provision",
    description =
        "Publish a fleet's documents from its inventory, users and groups, all at once or not at all.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  mcfleet provision inventory.csv --settings fleet.yaml --dry-run"})
final class ProvisionCommand extends RunCommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "INVENTORY",
      description = "CSV, XLSX, .csv.gz or ZIP files, sql:NAME, or - for standard input.")
  List<String> inventories = new ArrayList<>();

  @Mixin PeopleOptions people = new PeopleOptions();
  @Mixin TableOptions table = new TableOptions();

  @Mixin JoinOptions join = new JoinOptions();

  ProvisionCommand() {
    super("provision");
  }

  @Override
  List<String> inputs() {
    return Stream.of(inventories, join.tables, people.users, people.groups)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  void checkOutputs(OutputPlaces places, Console console) {
    if (inventories.isEmpty() && (!join.tables.isEmpty() || inputs().isEmpty())) {
      throw CommandProblem.mistake(
          "No INVENTORY is named.",
          join.tables.isEmpty()
              ? "Name one, or a table with --users or --groups."
              : "Name the one that --join adds to.");
    }
    join.check();
    otherRejects().forEach(file -> places.writes("--rejects", file));
  }

  /** The files of rejects beside the one that is named. */
  private Stream<Path> otherRejects() {
    Path named = options.rejects;
    return Stream.concat(
            join.rejects(named).stream(),
            Stream.of(
                people.usersRejects(named, hasInventory()),
                people.groupsRejects(named, hasInventory())))
        .filter(file -> file != null && !file.equals(named));
  }

  private boolean hasInventory() {
    return !inventories.isEmpty();
  }

  @Override
  ExitStatus carryOut(Console console, Result result) {
    Settings settings = settings(console);
    try (Inputs inputs = options.inputs(inputs(), console);
        ProgressBars progress = new ProgressBars(console)) {
      RunRequest request =
          options.request(
              console, settings, people.topics(hasInventory()), inputs.files(), needsCauses());
      ProvisionInput input = input(inputs, request);
      emptyLastTimes(options.rejects);
      otherRejects().forEach(RunCommand::emptyLastTimes);
      RunReport report = noted(FleetRun.run(request, input, progress));
      input.detected().forEach(detected -> result.say(detected.toString()));
      ExitStatus status = RunSummary.describe(request, report, "row", result);
      RowSummary.describe(report.accepted() ? input.rowCounts() : List.of(), result);
      OverlaySummary.describe(
          report.accepted() ? input.overlays() : List.of(), input.asOf(), result);
      return status;
    }
  }

  @Override
  PreparedRun<?> prepare(Console console) {
    Settings settings = settings(console);
    Inputs inputs = options.inputs(inputs(), console);
    RunRequest request =
        options.request(console, settings, people.topics(hasInventory()), inputs.files(), false);
    return new PreparedRun<>(request, input(inputs, request));
  }

  private ProvisionInput input(Inputs inputs, RunRequest request) {
    List<InputFile> files = inputs.files();
    int users = inventories.size() + join.tables.size();
    int groups = users + people.users.size();
    return new ProvisionInput(
        request.intent(),
        new Tables(
            files.subList(0, inventories.size()),
            join.of(files.subList(inventories.size(), users), options.rejects),
            files.subList(users, groups),
            files.subList(groups, files.size()),
            table.toOptions(options.spareDigit),
            options.xsd.schemas.isEmpty() ? null : request.validator(),
            options.rejects,
            people.usersRejects(options.rejects, hasInventory()),
            people.groupsRejects(options.rejects, hasInventory()),
            options.force));
  }

  private Settings settings(Console console) {
    options.settings.mayHaveGroupsTable =
        () -> !people.groups.isEmpty() || options.storesDomain(console).isPresent();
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
