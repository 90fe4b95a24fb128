package org.mcfleet.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.IdMapOptions;
import org.mcfleet.cli.internal.options.Inputs;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.MigrationSummary;
import org.mcfleet.cli.internal.output.ProgressBars;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RunSummary;
import org.mcfleet.jobs.Archive;
import org.mcfleet.jobs.FleetRun;
import org.mcfleet.jobs.FolderMigration;
import org.mcfleet.jobs.MigrationInput;
import org.mcfleet.jobs.MigrationOptions;
import org.mcfleet.jobs.PreparedRun;
import org.mcfleet.jobs.RunProgress;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.jobs.RunRequest;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.model.Settings;
import org.mcfleet.planner.Intent;
import org.mcfleet.readers.xml.internal.Unreadable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A run from XML. */
@Command(
    name = "migrate",
    description =
        "Rewrite legacy XML to the current schemas, and publish it all at once or not at all.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  mcfleet migrate old-cms.zip --id-map ids.csv --audit audit.csv --dry-run",
      "  mcfleet migrate old-cms --set HPLMN/@PLMN=00101 --out migrated"
    })
final class MigrateCommand extends RunCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description =
          "A file, a folder, a ZIP, one file that wraps many documents, or - for standard input.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write files under their source names, and use no store.")
  @Nullable Path out;

  @Option(names = "--replace", description = "Let --out write into a folder that is not empty.")
  boolean replace;

  @Mixin IdMapOptions idMap = new IdMapOptions();

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description =
          "Replace a value in every document, as in HPLMN/@PLMN=00101. PATH[OLD]=VALUE replaces only that value. Repeatable.")
  List<String> sets = new ArrayList<>();

  @Option(
      names = "--audit",
      paramLabel = "FILE",
      description = "Write every repair and fill to this CSV, with its value before and after.")
  @Nullable Path audit;

  @Option(
      names = "--strict",
      description =
          "Reject what would be left behind: unknown 3GPP and OMA documents, and invalid video and data ones.")
  boolean strict;

  private Release release = Release.R13;

  MigrateCommand() {
    super("migrate");
  }

  @Override
  List<String> inputs() {
    return sources;
  }

  @Override
  Stream<String> otherInputs() {
    return Stream.ofNullable(idMap.file);
  }

  @Override
  boolean usesStore() {
    return out == null;
  }

  @Override
  ExitStatus carryOut(Console console, Result result) {
    try (Inputs inputs = options.inputs(sources, console);
        Inputs map = options.inputs(otherInputs().toList(), console);
        ProgressBars progress = new ProgressBars(console)) {
      emptyLastTimes(options.rejects);
      emptyLastTimes(audit);
      MigrationInput input = input(inputs, map, console);
      ExitStatus status =
          out != null
              ? toFolder(out, input, progress, result)
              : toStore(input, progress, console, result);
      MigrationSummary.describe(input, result);
      return status;
    }
  }

  @Override
  PreparedRun<?> prepare(Console console) {
    MigrationInput input =
        input(
            options.inputs(sources, console),
            options.inputs(otherInputs().toList(), console),
            console);
    return new PreparedRun<>(storeRequest(input, console), input);
  }

  private MigrationInput input(Inputs inputs, Inputs map, Console console) {
    options.settings.mayHaveGroupsTable =
        () -> usesStore() && options.storesDomain(console).isPresent();
    Settings settings =
        options
            .settings
            .fromFile(options.xsd.release)
            .map(read -> usesStore() ? options.withStoredGroups(read, console) : read)
            .orElse(null);
    release = settings != null ? settings.release() : options.xsd.release();
    Archive archive =
        new Archive(
            inputs.files(),
            new MigrationOptions(
                settings,
                sets,
                map.files().stream().findFirst().orElse(null),
                idMap.hints(),
                options.spareDigit,
                audit,
                options.rejects,
                strict));
    Optional<Domain> known =
        settings != null ? Optional.of(settings.domain()) : domainWithoutSettings(console);
    Domain domain = known.or(archive::firstDomain).orElse(null);
    return new MigrationInput(
        archive, options.xsd.validator(domain, release), domain, known.isEmpty());
  }

  private Optional<Domain> domainWithoutSettings(Console console) {
    if (out != null) {
      return Optional.ofNullable(options.settings.domain);
    }
    return options.namedDomain(console).or(() -> options.storesDomain(console));
  }

  private ExitStatus toStore(
      MigrationInput input, RunProgress progress, Console console, Result result) {
    RunRequest request = storeRequest(input, console);
    return RunSummary.describe(
        request, noted(FleetRun.run(request, input, progress)), "document", result);
  }

  private RunRequest storeRequest(MigrationInput input, Console console) {
    Domain domain = input.domain().orElseThrow(() -> noDomain(input));
    return options.request(
        console,
        Settings.of(domain, release),
        Intent.Topic.DOCUMENTS,
        input.files(),
        needsCauses());
  }

  /** A document that cannot be read may well name one, so its fault comes first. */
  private static Failure noDomain(MigrationInput input) {
    List<Problem> unreadable = Unreadable.in(input.files());
    return unreadable.isEmpty()
        ? CommandProblem.mistake(
            "No document names a domain, and the store has none yet.", "Pass --domain NAME.")
        : new Failure(Failure.Fault.DATA, unreadable, null);
  }

  private ExitStatus toFolder(
      Path folder, MigrationInput input, RunProgress progress, Result result) {
    options.check();
    var request =
        new FolderMigration.Request(
            folder,
            replace,
            options.maxRejects,
            options.manifest.of(input.files()),
            options.dryRun);
    FolderMigration.Report done = FolderMigration.run(request, input, progress);
    noted(
        new RunReport(
            OptionalInt.empty(),
            done.accepted(),
            done.counts(),
            0,
            false,
            done.problems(),
            List.of()));
    return MigrationSummary.describe(request, done, result);
  }

  @Override
  void checkOutputs(OutputPlaces places, Console console) {
    if (out != null && (options.prune || options.forcePrune || options.adopt)) {
      throw CommandProblem.mistake(
          "--out uses no store, so there is nothing to prune or adopt.", "Leave one out.");
    } else if (out != null && options.remote.remote) {
      throw CommandProblem.mistake(
          "--out uses no store, and workers need one.", "Leave --remote out.");
    } else if (out != null
        && (options.savePlan != null
            || options.changes.file != null
            || options.maxChanges != null)) {
      throw CommandProblem.mistake(
          "--out uses no store, so there are no changes to save, list or limit.", "Leave one out.");
    } else if (out == null && replace) {
      throw CommandProblem.mistake(
          "--replace is for the folder that --out names.", "Leave it out.");
    }
    if (out == null && options.store.location(console).isEmbedded()) {
      places.writesBeside("--store", Path.of(options.store.location(console).toString()));
    }
    places.writes("--audit", audit);
    places.writes("--out", out);
    if (out != null) {
      OutputPlaces.requireFolderName("--out", out, "Name a folder.");
    }
  }
}
