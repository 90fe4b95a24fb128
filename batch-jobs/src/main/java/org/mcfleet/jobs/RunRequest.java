package org.mcfleet.jobs;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mcfleet.planner.Intent;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.validator.Validator;

/**
 * All that a run is told, apart from its input.
 *
 * @param validator for the documents that the run generates
 * @param explain whether to work out the causes of its changes
 * @param chunkSize how many records are staged in one commit
 * @param remote null to stage in this process
 */
public record RunRequest(
    Intent intent,
    StoreLocation store,
    Validator validator,
    Manifest manifest,
    boolean dryRun,
    boolean explain,
    int chunkSize,
    @Nullable Remote remote) {

  /**
   * How workers are to stage the input.
   *
   * @param patience how long to wait while no worker has a partition
   * @param version of this build, which the workers must have too
   * @param commandLine from which a worker makes the same request; it names no store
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
