package org.mcfleet.store;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;

/**
 * One run in the history.
 *
 * @param who the operating system's user and host, or an administrator's name
 * @param finished null while it is unfinished
 * @param asOf the time by which it judged whether each overlay is in force
 */
public record Run(
    int id,
    Request request,
    String who,
    Instant started,
    @Nullable Instant finished,
    Outcome outcome,
    Counts counts,
    Instant asOf) {

  /** A run that judged by the time of its start. */
  public Run(
      int id,
      Request request,
      String who,
      Instant started,
      @Nullable Instant finished,
      Outcome outcome,
      Counts counts) {
    this(id, request, who, started, finished, outcome, counts, started);
  }

  /**
   * What a run was asked to do.
   *
   * @param resumeKey a fingerprint of all that decides the result, or empty if it cannot be resumed
   * @param note what the operator said of it, or empty
   * @param settingsSha256 of the text of its settings file, or empty if it had none
   */
  public record Request(
      String command,
      String fleet,
      String inputName,
      String inputSha256,
      String resumeKey,
      String note,
      String settingsSha256) {
    /** With no note and no settings. */
    public Request(
        String command, String fleet, String inputName, String inputSha256, String resumeKey) {
      this(command, fleet, inputName, inputSha256, resumeKey, "", "");
    }

    public Request withNote(String text) {
      return new Request(command, fleet, inputName, inputSha256, resumeKey, text, settingsSha256);
    }
  }

  /** How a run ended. */
  public enum Outcome {
    /** Still going, or stopped and waiting to be resumed. */
    UNFINISHED,
    PUBLISHED,
    /** Its data was at fault. */
    REFUSED,
    /** It was stopped, and another run came in its place. */
    DISCARDED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
