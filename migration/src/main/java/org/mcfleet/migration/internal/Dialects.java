package org.mcfleet.migration.internal;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedSet;
import org.mcfleet.model.Document;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.writers.dialect.DialectProblem;
import org.mcfleet.writers.dialect.LegacyDialect;
import org.mcfleet.writers.dialect.LegacyDialect.Converted;

/** Gives a stored document in any dialect. */
public final class Dialects {
  private Dialects() {}

  /**
   * The document in a dialect. If that changes nothing, it is the very same document.
   *
   * @throws org.mcfleet.model.Failure of the data, if the dialect cannot say what it says
   */
  public static Converted convert(Dialect dialect, Document current) {
    return switch (dialect) {
      case CURRENT -> new Converted(current, Collections.emptySortedSet());
      case LEGACY -> LegacyDialect.convert(current);
      case MCOP -> McopDialect.convert(current);
    };
  }

  /** Whether a device's ID can have extensions. The legacy one is free text. */
  public static boolean extendsIds(Dialect dialect) {
    return dialect != Dialect.LEGACY;
  }

  /** The one warning for all that has been left out, of any number of documents. */
  public static Optional<Problem> warning(Dialect dialect, SortedSet<String> leftOut) {
    if (dialect != Dialect.MCOP || leftOut.isEmpty()) {
      return LegacyDialect.warning(leftOut);
    }
    return Optional.of(
        DialectProblem.MCOP_LEAVES_OUT.warning(
            Position.NOWHERE,
            "Left out, since MCOP cannot read a group's durations: "
                + String.join(", ", leftOut)
                + ".",
            ""));
  }
}
