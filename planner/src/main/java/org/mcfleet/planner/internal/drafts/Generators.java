package org.mcfleet.planner.internal.drafts;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.store.Published;

/**
 * The generators of all fleets. Fleets share users and groups, so a run may have to bring another
 * fleet's group up to date, and does it with that fleet's own settings. Thread-safe.
 */
public final class Generators {
  private final Intent intent;
  private final Published published;
  private final Generator own;
  private final Map<String, Generator> byFleet = new HashMap<>();
  private final Map<Set<String>, Generators> respelt = new ConcurrentHashMap<>();
  private final Set<DocumentKind> dropped = EnumSet.noneOf(DocumentKind.class);

  public Generators(Intent intent, Published published) {
    this(intent, published, Set.of());
  }

  private Generators(Intent given, Published published, Set<String> lowered) {
    Intent intent = SettingsSpelling.intent(given, lowered);
    this.intent = intent;
    this.published = published;
    this.own = new Generator(intent.settings(), intent.version());
    published
        .settings()
        .forEach(
            (fleet, text) -> {
              boolean isOwn = fleet.equals(intent.fleet());
              if (!isOwn || !text.equals(given.settings().text())) {
                takeStored(
                    fleet,
                    SettingsSpelling.respelt(text, given.settings().domain(), lowered),
                    isOwn);
              }
            });
    if (intent.hasSettingsFile()) {
      byFleet.put(intent.fleet(), own);
    }
    dropped.removeIf(
        kind -> isGathered(kind) ? generates(intent.fleet(), kind) : intent.generates(kind));
  }

  private void takeStored(String fleet, String text, boolean isOwn) {
    try {
      Settings kept = SettingsFile.parseKept("the stored settings of fleet " + fleet, text);
      byFleet.put(fleet, new Generator(kept, intent.version()));
      if (isOwn && intent.generates()) {
        dropped.addAll(kept.generate());
      }
    } catch (Failure unusable) {
      // Settings that this version refuses must not stop the very run that replaces them.
      if (!isOwn || !intent.hasSettingsFile()) {
        throw unusable;
      }
    }
  }

  /** These, had every fleet's settings spelt some URIs in lower case. */
  public Generators respelt(Set<String> uris) {
    return uris.isEmpty()
        ? this
        : respelt.computeIfAbsent(uris, key -> new Generators(intent, published, key));
  }

  /** The run, with the settings that these write from. */
  public Intent intent() {
    return intent;
  }

  /** The run's settings, and each fleet's as the store will hold them. */
  public List<Settings> settings() {
    return Stream.concat(Stream.of(own), byFleet.values().stream())
        .distinct()
        .map(Generator::settings)
        .toList();
  }

  /** The run's own, for its rows. */
  public Generator own() {
    return own;
  }

  /** The one that writes a fleet's documents of this kind. */
  public Generator of(String fleet, DocumentKind kind) {
    return isGathered(kind) ? byFleet.getOrDefault(fleet, own) : own;
  }

  /** The fleet's settings as the store will hold them, if it has any. */
  public Optional<Settings> settingsOf(String fleet) {
    return Optional.ofNullable(byFleet.get(fleet)).map(Generator::settings);
  }

  /** The same for all that have any, by fleet. */
  public SortedMap<String, Settings> allSettings() {
    SortedMap<String, Settings> all = new TreeMap<>();
    byFleet.forEach((fleet, generator) -> all.put(fleet, generator.settings()));
    return all;
  }

  public boolean generates(String fleet, DocumentKind kind) {
    Generator generator = byFleet.get(fleet);
    return generator != null && generator.generates(kind);
  }

  public boolean anyGenerates(DocumentKind kind) {
    return byFleet.values().stream().anyMatch(generator -> generator.generates(kind));
  }

  /** A warning for each kind that the fleet generated last time and does not now. */
  public List<Problem> warnings() {
    return dropped.stream()
        .map(
            kind ->
                PlanProblem.NOT_GENERATED.warning(
                    Position.NOWHERE,
                    "Fleet "
                        + intent.fleet()
                        + " has generated "
                        + kind
                        + " documents before, and this run does not, so they stay as they are.",
                    "To keep them up to date, give settings that list "
                        + kind
                        + " under generate."))
        .toList();
  }

  /** Whether a document of this kind is made from many devices, which may be of several fleets. */
  public static boolean isGathered(DocumentKind kind) {
    return kind.scope() == DocumentKind.Scope.USER || kind.scope() == DocumentKind.Scope.GROUP;
  }
}
