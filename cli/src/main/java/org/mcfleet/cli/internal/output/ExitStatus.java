package org.mcfleet.cli.internal.output;

import org.mcfleet.model.Counts;
import org.mcfleet.model.Failure;

/** How a command ended, as scripts see it. */
public enum ExitStatus {
  DONE(0),
  DATA(1),
  USAGE(2),
  PUBLISHED_WITH_REJECTS(3),
  SYSTEM(4);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public static ExitStatus of(Failure.Fault fault) {
    return switch (fault) {
      case DATA -> DATA;
      case USAGE -> USAGE;
      case SYSTEM -> SYSTEM;
    };
  }

  /** Of a run that was published, or would be if it is a dry run. */
  static ExitStatus ofAccepted(Counts counts) {
    return counts.rejected() == 0 ? DONE : PUBLISHED_WITH_REJECTS;
  }

  public int code() {
    return code;
  }
}
