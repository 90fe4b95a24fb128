package org.mcfleet.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.internal.RunControl;
import org.mcfleet.planner.Intent;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.validator.Validator;

/**
 * All that a run is told, apart from its input.
 *
 * @param validator for the documents that the run generates
 * @param explain whether to work out the causes of its changes
 * @param chunkSize how many records are staged in one commit
 * @param remote null to do all in this process, over as many connections as suit its cores
 */
public record RunRequest(
    Intent intent,
    StoreLocation store,
    Validator validator,
    Manifest manifest,
    boolean dryRun,
    boolean explain,
    int chunkSize,
    @Nullable Remote remote,
    RunControl control) {

  /** With no note, and no patience with another writer. */
  public RunRequest(
      Intent intent,
      StoreLocation store,
      Validator validator,
      Manifest manifest,
      boolean dryRun,
      boolean explain,
      int chunkSize,
      @Nullable Remote remote) {
    this(intent, store, validator, manifest, dryRun, explain, chunkSize, remote, RunControl.NONE);
  }

  /** Each connection keeps a core of the database busy, and some megabytes of documents here. */
  private static final int MOST_PARTITIONS_UNASKED = 4;

  Optional<Remote> workers() {
    return Optional.ofNullable(remote).filter(asked -> !asked.commandLine().isEmpty());
  }

  /** Into how many partitions a large load is divided. */
  int partitions() {
    int pairsOfCores = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    return remote != null ? remote.partitions() : Math.min(pairsOfCores, MOST_PARTITIONS_UNASKED);
  }

  /**
   * How the work is to be shared.
   *
   * @param patience how long to wait while no worker has a partition
   * @param version of this build, which the workers must have too
   * @param commandLine from which a worker makes the same request; it names no store. With none, no
   *     worker is used, and the partitions are connections of this process.
   */
  public record Remote(
      int partitions, Duration patience, String version, List<String> commandLine) {}

  /**
   * What the input's source says of it.
   *
   * @param sha256 one for each input, or none
   */
  public record Manifest(OptionalLong records, List<String> sha256) {}
}
