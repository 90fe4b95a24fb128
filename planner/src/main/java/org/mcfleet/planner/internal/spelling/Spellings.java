package org.mcfleet.planner.internal.spelling;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Uris;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.planner.internal.drafts.SettingsSpelling;
import org.mcfleet.planner.internal.loading.PlannedChanges;
import org.mcfleet.planner.internal.staging.Capitals;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.internal.staging.Verdicts;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;

/**
 * What the check of a run sees: its input, the settings and the store. The first check sees them as
 * they are, and only looks out for {@link Capitals}. If there are any, a {@link Survey} finds the
 * URIs that have two spellings, and the check is done again with those in lower case. So no rule of
 * the fleet needs to know of spellings.
 */
public final class Spellings {
  private final Published stored;
  private final Supplier<Cursor<byte[]>> staged;
  private final Scratch scratch;

  private Intent intent;
  private Generators generators;
  private Published published;
  private @Nullable RespeltInput input;
  private @Nullable RespeltStore store;
  private @Nullable Meetings meetings;
  private volatile boolean anyCapitals;

  /** Takes what opens the staged records, any number of times. */
  public Spellings(
      Intent intent,
      Generators generators,
      Published stored,
      Supplier<Cursor<byte[]>> staged,
      Scratch scratch) {
    this.intent = intent;
    this.generators = generators;
    this.stored = stored;
    this.staged = staged;
    this.scratch = scratch;
    this.published = new PublishedView(stored, entries -> entries.map(this::watch));
  }

  public Intent intent() {
    return intent;
  }

  public Generators generators() {
    return generators;
  }

  public Published published() {
    return published;
  }

  /** The proposals, given the staged records that follow the verdicts. */
  public Cursor<Proposal> proposals(Peeking<byte[]> records) {
    while (records.nextIf(Capitals::isMark) != null) {
      anyCapitals = true;
    }
    return input == null ? records.map(Proposal::unpack) : input.proposals();
  }

  /** Follows a check. Returns true, and only once, if it has to be done again in one spelling. */
  public boolean settle() {
    if (meetings != null) {
      return false;
    }
    List<Settings> settings = generators.settings();
    if (!anyCapitals && settings.stream().allMatch(Spellings::isFolded)) {
      return false;
    }
    try (Peeking<Proposal> proposals = new Peeking<>(asStaged())) {
      meetings = new Meetings(new Survey(stored, scratch).of(proposals, settings));
    }
    if (meetings.isEmpty()) {
      return false;
    }
    generators = generators.respelt(meetings.inSettings());
    intent = generators.intent();
    Mentions mentions = new Mentions(meetings::spelling);
    input =
        new RespeltInput(this::asStaged, mentions, generators.own().salt(Draft.Row.KIND), scratch);
    if (meetings.changesStore()) {
      store = new RespeltStore(intent.fleet(), stored, mentions, scratch);
      published = new PublishedView(stored, store::shown);
    }
    return true;
  }

  /**
   * Adds to a check's changes those that respell the store, and returns what the run should say.
   */
  public List<Problem> complete(PlannedChanges changes) {
    if (store != null) {
      store.complete(changes, intent.speaksFor(Intent.Topic.EDIT));
    }
    return meetings == null ? List.of() : meetings.warnings();
  }

  /** The URIs that are lowered in any fleet's settings, for {@link Generators#respelt}. */
  public Set<String> inSettings() {
    return meetings == null ? Set.of() : meetings.inSettings();
  }

  private Entry watch(Entry entry) {
    if (!anyCapitals && Capitals.in(entry)) {
      anyCapitals = true;
    }
    return entry;
  }

  private Cursor<Proposal> asStaged() {
    Peeking<byte[]> records = new Peeking<>(staged.get());
    while (records.nextIf(it -> Verdicts.isOne(it) || Capitals.isMark(it)) != null) {}
    return records.map(Proposal::unpack);
  }

  private static boolean isFolded(Settings settings) {
    return SettingsSpelling.urisIn(settings).stream().allMatch(uri -> Uris.folded(uri).equals(uri));
  }
}
