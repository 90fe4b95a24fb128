package org.mcfleet.planner.internal.run;

import java.util.Optional;
import java.util.OptionalLong;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Words;
import org.mcfleet.planner.Intent;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.store.Published;
import org.mcfleet.validator.grammar.Phrase;

/** What holds for a run as a whole, whatever its records say. */
public final class RunRules {
  private RunRules() {}

  /** One store holds one domain, with one administrator. */
  public static void checkDomain(Domain held, Domain given, Position store) {
    if (!held.name().equals(given.name())) {
      throw Failure.ofData(
          RunProblem.OTHER_DOMAIN
              .error(
                  store,
                  "The store holds " + held.name() + ", and this run is for " + given.name() + ".",
                  "One store holds one domain: check the domain, or use another --store.")
              .withPhrase(Phrase.UNKNOWN_DOMAIN.text()));
    } else if (!held.isAdmin(given.admin())) {
      throw Failure.ofUsage(
          RunProblem.OTHER_DOMAIN.error(
              store,
              "The store's administrator is %s, and this run's is %s."
                  .formatted(held.admin(), given.admin()),
              "Put admin: " + held.admin() + " in the settings."));
    }
  }

  /** The input has as many records as its source said, if that said. */
  public static void checkRecordCount(OptionalLong expected, long read) {
    if (expected.isPresent() && expected.getAsLong() != read) {
      throw Failure.ofData(
          RunProblem.INPUT_ROW_COUNT.error(
              "The input has %s, and --expect-rows expects %s."
                  .formatted(Words.count(read, "record"), Words.number(expected.getAsLong())),
              "It may be cut short: fetch it again. A header is not counted."));
    }
  }

  /** The text of the run's settings file, if it has one and the store has another for its fleet. */
  public static Optional<String> settingsToKeep(Intent intent, Published published) {
    return Optional.of(intent)
        .filter(Intent::hasSettingsFile)
        .map(run -> SettingsFile.toKeep(run.settings()))
        .filter(text -> !text.equals(published.settings().get(intent.fleet())));
  }
}
