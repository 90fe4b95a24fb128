package org.mcfleet.cli.internal.options;

import java.util.SortedSet;
import java.util.TreeSet;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.migration.internal.Dialects;
import org.mcfleet.model.Document;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.writers.dialect.LegacyDialect;
import picocli.CommandLine.Option;

/** Which dialect a command gives its documents in. */
public final class DialectOption {
  @Option(
      names = "--dialect",
      paramLabel = "current|legacy|mcop",
      description =
          "The dialect to write: legacy is for clients that still read HPLM and RelayService, and mcop for the MCOP client. Default: current.")
  public Dialect dialect = Dialect.CURRENT;

  private final SortedSet<String> leftOut = new TreeSet<>();

  /** The document in that dialect, or a {@link Failure} if the dialect cannot say it. */
  public Document apply(Document current) {
    LegacyDialect.Converted converted = Dialects.convert(dialect, current);
    leftOut.addAll(converted.leftOut());
    return converted.document();
  }

  /** Whether a derived document's ID keeps its extensions. */
  public boolean extendsIds() {
    return Dialects.extendsIds(dialect);
  }

  /** Warns, once, of all that has been left out. */
  public void report(Result result) {
    Dialects.warning(dialect, leftOut).ifPresent(result.problems()::add);
  }
}
