package org.mcfleet.cli.internal.options;

import static org.mcfleet.cli.internal.output.CommandProblem.mistake;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.Version;
import org.mcfleet.jobs.RunRequest;
import org.mcfleet.jobs.internal.RunControl;
import org.mcfleet.model.Domain;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.internal.CountOrShare;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.RejectLimit;
import org.mcfleet.planner.internal.run.StoredGroups;
import org.mcfleet.readers.people.internal.GroupList;
import org.mcfleet.store.Store;
import org.mcfleet.validator.Validator;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that {@code provision} and {@code migrate} share. */
public final class RunOptions {
  private static final int LARGEST_CHUNK = 100_000;

  public @Mixin StoreOption store = new StoreOption();

  public @Mixin SettingsOptions settings = new SettingsOptions();

  @Option(
      names = "--fleet",
      paramLabel = "NAME",
      description = "The fleet that owns what this run writes. Default: default.")
  public String fleet = "default";

  @Option(names = "--dry-run", description = "Show what would change, and change nothing.")
  public boolean dryRun;

  @Option(
      names = "--save-plan",
      paramLabel = "FILE",
      description = "Do a dry run, and save it here for mcfleet apply to publish.")
  public @Nullable Path savePlan;

  public @Mixin ChangesOption changes = new ChangesOption();

  @Option(
      names = "--max-changes",
      paramLabel = "N|N%",
      converter = LimitConverter.class,
      description =
          "Refuse to update or delete more of the fleet's documents. Default: max-changes in the settings, or no limit.")
  public @Nullable CountOrShare maxChanges;

  @Option(
      names = "--max-rejects",
      paramLabel = "N|N%",
      converter = RejectsConverter.class,
      description = "Publish the good records if no more than this are rejected. Default: 0.")
  public RejectLimit maxRejects = RejectLimit.NONE;

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Write the rejected records here, to mend and feed back.")
  public @Nullable Path rejects;

  @Option(
      names = "--prune",
      description =
          "Remove the fleet's devices, users and groups that are missing from the tables given.")
  public boolean prune;

  @Option(names = "--force-prune", description = "Prune, even past the guards on how much may go.")
  public boolean forcePrune;

  @Option(
      names = "--force",
      description = "Publish even if a guard against too large a change would refuse.")
  public boolean force;

  @Option(
      names = "--adopt",
      description = "Take over what another fleet owns, and migrated profiles and groups.")
  public boolean adopt;

  @Option(
      names = "--spare-digit",
      description = "Accept IMEIs that end in 0 in place of the check digit.")
  public boolean spareDigit;

  public @Mixin NoteOption note = new NoteOption();

  public @Mixin WaitOption wait = new WaitOption();

  public @Mixin XsdOption xsd = new XsdOption();

  public @Mixin ManifestOptions manifest = new ManifestOptions();

  @Option(
      names = "--chunk-size",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "The most records in one commit. Default: 25000.")
  int chunkSize = 25_000;

  public @Mixin RemoteOptions remote = new RemoteOptions();

  /** What the inputs' names are relative to. A worker has its manager's. */
  public Path folder = Path.of("");

  static final class LimitConverter implements ITypeConverter<CountOrShare> {
    @Override
    public CountOrShare convert(String text) {
      return CountOrShare.parse(text)
          .orElseThrow(
              () -> new TypeConversionException(Problem.quote(text) + CountOrShare.NEITHER));
    }
  }

  static final class RejectsConverter implements ITypeConverter<RejectLimit> {
    @Override
    public RejectLimit convert(String text) {
      CountOrShare limit = new LimitConverter().convert(text);
      return new RejectLimit(limit.amount(), limit.isShare());
    }
  }

  public Inputs inputs(List<String> names, Console console) {
    SourceNames sources = new SourceNames(() -> settings.sources(xsd.release), folder);
    return new Inputs(names, folder, console, sources::find);
  }

  /**
   * The request, once the options have been checked against each other and the inputs.
   *
   * @param explain whether something besides a dry run needs the causes of the changes
   */
  public RunRequest request(
      Console console,
      Settings given,
      Intent.Topic topic,
      List<InputFile> inputs,
      boolean explain) {
    return request(console, given, Set.of(topic), inputs, explain);
  }

  /** The same, for an input of several tables. */
  public RunRequest request(
      Console console,
      Settings given,
      Set<Intent.Topic> topics,
      List<InputFile> inputs,
      boolean explain) {
    check();
    Intent.Prune pruning =
        forcePrune ? Intent.Prune.FORCED : prune ? Intent.Prune.GUARDED : Intent.Prune.NO;
    Validator validator = xsd.validator(given.domain(), given.release());
    // A new build or another schema may judge a document differently.
    String version = Version.built() + " " + validator.fingerprint();
    return new RunRequest(
        new Intent(fleet, given, topics, pruning, adopt, maxRejects, version),
        store.location(console),
        validator,
        manifest.of(inputs),
        dryRun,
        dryRun || explain,
        chunkSize,
        remote.toRemote(store.location(console), inputs, folder),
        control(console));
  }

  private RunControl control(Console console) {
    return new RunControl(
        note.text,
        wait.patience(console),
        force ? null : maxChanges != null ? maxChanges : settings.maxChanges,
        changes.file,
        savePlan == null ? null : new RunControl.PlanTarget(savePlan, Version.built()));
  }

  /**
   * The settings, with the groups listed that the store has rows for, where they may name those.
   */
  public Settings withStoredGroups(Settings given, Console console) {
    if (given.defaults().isEmpty() && given.profiles().isEmpty()) {
      return given;
    }
    return GroupList.listing(
        given, fleet, wait.patience(console).whenFree(() -> storedGroups(console)));
  }

  private List<GroupRow> storedGroups(Console console) {
    Optional<Store> opened = Store.readIfPresent(store.location(console));
    try {
      return opened.map(it -> StoredGroups.in(it.published())).orElse(List.of());
    } finally {
      opened.ifPresent(Store::close);
    }
  }

  /** The store's domain, if there is a store and it has one. */
  public Optional<Domain> storesDomain(Console console) {
    return wait.patience(console).whenFree(() -> SettingsOptions.domainOf(store.location(console)));
  }

  /** What {@code --domain} names, with the store's administrator if the store is that domain's. */
  public Optional<Domain> namedDomain(Console console) {
    return wait.patience(console).whenFree(() -> settings.namedDomain(store.location(console)));
  }

  /** Refuses values that no run could use. */
  public void check() {
    if (!fleet.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,62}(?<! )")) {
      throw mistake(
          "--fleet",
          Problem.quote(fleet) + " is not a fleet's name.",
          "Use up to 63 letters, digits, dots and dashes.");
    } else if (chunkSize < 1 || chunkSize > LARGEST_CHUNK) {
      throw mistake(
          "--chunk-size", chunkSize + " is not from 1 to " + LARGEST_CHUNK + ".", "Leave it out.");
    }
  }
}
