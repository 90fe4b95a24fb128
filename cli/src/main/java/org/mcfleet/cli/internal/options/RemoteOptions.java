package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Version;
import org.mcfleet.jobs.RunRequest;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.internal.Source;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that share a run among connections or workers. */
public final class RemoteOptions {
  private static final int MOST_PARTITIONS = 256;
  private static final int WORKERS = 2;
  private static final String STORE = "--store";

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--remote",
      description =
          "Have mcfleet worker processes read the input and load the documents. It needs PostgreSQL.")
  public boolean remote;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      converter = WholeNumber.class,
      description =
          "How many workers or PostgreSQL connections share the work. Default: 2 workers, or a connection for every two cores, up to 4.")
  @Nullable Integer partitions;

  @Option(
      names = "--worker-wait",
      paramLabel = "SECONDS",
      converter = WholeNumber.class,
      description = "Give up when no worker has had a partition for so long. Default: 30.")
  int workerWait = 30;

  /** How to share the work, or null if no option says. */
  RunRequest.@Nullable Remote toRemote(StoreLocation store, List<InputFile> inputs, Path folder) {
    int count = Objects.requireNonNullElse(partitions, WORKERS);
    if (count < 1 || count > MOST_PARTITIONS) {
      throw CommandProblem.mistake(
          "--partitions",
          count + " is not from 1 to " + MOST_PARTITIONS + ".",
          "Give the number of workers, or of connections.");
    } else if (!remote) {
      return partitions == null
          ? null
          : new RunRequest.Remote(count, Duration.ZERO, Version.built(), List.of());
    }
    requirePostgresql(store);
    for (InputFile input : inputs) {
      if (input.name().startsWith(Source.PREFIX) && !Inputs.isFile(input.name())) {
        throw CommandProblem.mistake(
            "--remote",
            "Workers cannot read " + input.name() + ", since a query is run only once.",
            "Leave --remote out, or export the query to a file that they all can read.");
      } else if (!input.path().equals(Inputs.pathOf(input.name(), folder))) {
        throw CommandProblem.mistake(
            "--remote",
            "Workers cannot read " + input.name() + ", which is a pipe.",
            "Save it to a file that they all can read.");
      }
    }
    return new RunRequest.Remote(
        count, Duration.ofSeconds(workerWait), Version.built(), withoutStore());
  }

  public static void requirePostgresql(StoreLocation store) {
    if (store.isEmbedded()) {
      throw CommandProblem.mistake(
          STORE, "Workers cannot share an H2 store.", "Give a jdbc:postgresql: URL.");
    }
  }

  /** The store's URL may hold a password, which is never stored. */
  private List<String> withoutStore() {
    List<String> kept = new ArrayList<>();
    for (Iterator<String> args =
            command.root().commandLine().getParseResult().originalArgs().iterator();
        args.hasNext(); ) {
      String arg = args.next();
      if (arg.equals(STORE)) {
        args.next();
      } else if (!arg.startsWith(STORE + "=")) {
        kept.add(arg);
      }
    }
    return kept;
  }
}
