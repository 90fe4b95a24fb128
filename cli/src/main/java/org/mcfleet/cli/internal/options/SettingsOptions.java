package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.model.Settings;
import org.mcfleet.model.internal.CountOrShare;
import org.mcfleet.model.internal.Source;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.readers.settings.SettingsProblem;
import org.mcfleet.readers.settings.internal.CutNames;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine.Option;

/** Where a run's settings come from: a file, or a domain alone. */
public final class SettingsOptions {
  @Option(names = "--settings", paramLabel = "FILE", description = "The fleet's settings, in YAML.")
  public @Nullable Path file;

  @Option(
      names = "--domain",
      paramLabel = "NAME",
      converter = DomainName.class,
      description = "The domain, where there are no settings.")
  public @Nullable Domain domain;

  /** Whether the settings may name groups that only a groups table lists. */
  public BooleanSupplier mayHaveGroupsTable = () -> false;

  /** It may be a pipe, so it is read once. */
  private @Nullable Settings read;

  private List<Problem> warnings = List.of();

  /** What the file says, once it has been read. */
  @Nullable CountOrShare maxChanges;

  /** About the file, once it has been read. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** The file's settings, if one is named. A {@code --domain} beside it must agree. */
  public Optional<Settings> fromFile(@Nullable Release release) {
    if (file == null) {
      return Optional.empty();
    }
    if (read == null) {
      read = read(file, release);
    }
    maxChanges = read.maxChanges();
    warnings = CutNames.in(file.toString(), read.text());
    if (domain != null && !domain.name().equals(read.domain().name())) {
      throw CommandProblem.mistake(
          "--domain",
          "It is " + domain.name() + ", and the settings say " + read.domain().name() + ".",
          "Leave --domain out.");
    }
    return Optional.of(read);
  }

  /** The file's sources, if one is named. */
  List<Source> sources(@Nullable Release release) {
    Path named = file;
    return named == null
        ? List.of()
        : SettingsFile.sourcesIn(fromFile(release).orElseThrow(), named);
  }

  /** What {@code --domain} names, with the store's administrator if the store is that domain's. */
  public Optional<Domain> namedDomain(StoreLocation store) {
    return Optional.ofNullable(domain)
        .map(
            named ->
                domainOf(store)
                    .filter(held -> held.name().equalsIgnoreCase(named.name()))
                    .orElse(named));
  }

  /** The store's domain, if there is a store and it has one. */
  public static Optional<Domain> domainOf(StoreLocation store) {
    return Store.readIfPresent(store)
        .flatMap(
            opened -> {
              try (opened) {
                return opened.domain();
              }
            });
  }

  private Settings read(Path named, @Nullable Release release) {
    try {
      return SettingsFile.read(named, release, mayHaveGroupsTable);
    } catch (Failure e) {
      throw new Failure(e.fault(), e.problems().stream().map(this::explained).toList(), e);
    }
  }

  // The store keeps the file's text and reads it again in later runs, so it must stand alone.
  private Problem explained(Problem problem) {
    if (domain == null
        || !problem.code().equals(SettingsProblem.SETTING_MISSING.code())
        || !problem.field().equals("domain")) {
      return problem;
    }
    return SettingsProblem.SETTING_MISSING
        .error(
            problem.position(),
            problem.message(),
            "--domain is for runs with no settings. Write \"domain: "
                + domain.name()
                + "\" in the file instead.")
        .inField(problem.field());
  }
}
