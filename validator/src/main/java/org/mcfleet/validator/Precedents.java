package org.mcfleet.validator;

import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Release;
import org.mcfleet.validator.tags.PlainTags;

/**
 * Spares one thread's {@link Walk} the documents that have a {@link Precedent}. A precedent can
 * only find a document faultless: any other is walked, so every problem is the walk's.
 */
final class Precedents {
  private static final int LONGEST = 16 << 10;

  /** Making a precedent costs more than a walk, so one is replaced only after so many misses. */
  private static final int PATIENCE = 8;

  /** Documents of one structure have as many tags, and so the same slot. */
  private final @Nullable Slot[] slots = new Slot[61];

  /** The precedent that has just served twice in a row is tried before the tags are counted. */
  private @Nullable Slot last;

  private @Nullable Slot beforeLast;

  private static final class Slot {
    final Precedent precedent;
    final Release release;
    final Validation faultless;
    int misses;

    Slot(Precedent precedent, Release release, Validation faultless) {
      this.precedent = precedent;
      this.release = release;
      this.faultless = faultless;
    }

    boolean passes(Walk walk, Release asked, byte[] xml, @Nullable String domain) {
      boolean passes = release == asked && walk.passes(xml, precedent, domain);
      misses = passes ? 0 : misses;
      return passes;
    }
  }

  /** What the walk would say of the document. */
  Validation check(
      Walk walk, Release release, byte[] xml, Position start, @Nullable String domain) {
    if (xml.length > LONGEST) {
      return walk.check(xml, start, domain);
    }
    Slot likely = last;
    if (likely != null && likely.passes(walk, release, xml, domain)) {
      return likely.faultless;
    }
    int index = PlainTags.countIn(xml) % slots.length;
    Slot slot = slots[index];
    if (slot != null && !slot.equals(likely) && slot.passes(walk, release, xml, domain)) {
      last = slot.equals(beforeLast) ? slot : null;
      beforeLast = slot;
      return slot.faultless;
    }
    last = null;
    Validation validation = walk.check(xml, start, domain);
    if (validation.problems().isEmpty() && (slot == null || ++slot.misses % PATIENCE == 0)) {
      walk.precedentOf(xml, domain)
          .ifPresent(precedent -> slots[index] = new Slot(precedent, release, validation));
    }
    return validation;
  }
}
