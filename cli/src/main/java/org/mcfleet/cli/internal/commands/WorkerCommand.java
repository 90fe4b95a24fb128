package org.mcfleet.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.RemoteOptions;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WholeNumber;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.ProgressBars;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.Version;
import org.mcfleet.jobs.Assignment;
import org.mcfleet.jobs.PreparedRun;
import org.mcfleet.jobs.Worker;
import org.mcfleet.model.Words;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Stages and loads partitions for runs that were started with {@code --remote}. */
@Command(
    name = "worker",
    description =
        "Stage and load partitions for any provision or migrate --remote on a PostgreSQL store. It must see the manager's files at the same paths.",
    footer = {"", "Example:", "  mcfleet worker --store 'jdbc:postgresql://db/cms?user=mcfleet'"})
final class WorkerCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Option(
      names = "--idle-exit",
      paramLabel = "SECONDS",
      converter = WholeNumber.class,
      description = "End after so long with nothing to do. Default: never.")
  @Nullable Integer idleExit;

  @Override
  ExitStatus run(Console console, Result result) throws IOException {
    StoreLocation location = store.location(console);
    RemoteOptions.requirePostgresql(location);
    try (ProgressBars progress = new ProgressBars(console)) {
      Worker worker =
          new Worker(
              location, Version.built(), assignment -> prepare(assignment, console), progress);
      int done =
          worker.work(
              idleExit == null ? ChronoUnit.FOREVER.getDuration() : Duration.ofSeconds(idleExit));
      result.member("partitions", done);
      result.say("Finished " + Words.count(done, "partition") + ".");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.DONE;
  }

  /** Reads the manager's command line as if in its folder, and with this worker's store. */
  private PreparedRun<?> prepare(Assignment assignment, Console console) {
    String[] args = assignment.commandLine().toArray(String[]::new);
    CommandLine.ParseResult parsed =
        Dispatch.commandLine(CommandLine.Model.CommandSpec.create(), console, args)
            .registerConverter(Path.class, assignment.folder()::resolve)
            .parseArgs(args);
    RunCommand command = (RunCommand) parsed.subcommand().commandSpec().userObject();
    command.options.folder = assignment.folder();
    command.options.store = store;
    return command.prepare(console);
  }
}
