package org.mcfleet.readers.inventory;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.model.internal.ValueSources.Layer;

/** A profile laid over the defaults. Thread-safe. */
final class Profile {
  private final @Nullable String name;
  private final Preset own;
  private final Preset preset;
  private final boolean isOfOption;

  /** By {@link Preset#given}, so that no row has to spell out its own. */
  private final AtomicReferenceArray<@Nullable ValueSources> sources =
      new AtomicReferenceArray<>(1 << ValueSources.COLUMNS.size());

  /** The name is null for the defaults alone. */
  Profile(@Nullable String name, Preset own, Preset defaults) {
    this(name, own, own.over(defaults), false);
  }

  private Profile(@Nullable String name, Preset own, Preset preset, boolean isOfOption) {
    this.name = name;
    this.own = own;
    this.preset = preset;
    this.isOfOption = isOfOption;
  }

  /** The same profile, as {@code --profile} gives it to rows that name none. */
  Profile asOption() {
    return new Profile(name, own, preset, true);
  }

  @Nullable String name() {
    return name;
  }

  Preset preset() {
    return preset;
  }

  /** Where the values of a row with these cells come from. */
  ValueSources sourcesUnder(Preset cells) {
    int given = cells.given();
    ValueSources known = sources.get(given);
    if (known == null) {
      known =
          ValueSources.of(
              name,
              isOfOption,
              column -> layerOf(1 << ValueSources.COLUMNS.indexOf(column), given));
      sources.lazySet(given, known);
    }
    return known;
  }

  private Layer layerOf(int bit, int givenByRow) {
    if ((givenByRow & bit) != 0) {
      return Layer.ROW;
    } else if ((own.given() & bit) != 0) {
      return Layer.PROFILE;
    }
    return (preset.given() & bit) != 0 ? Layer.DEFAULTS : Layer.BUILT_IN;
  }
}
