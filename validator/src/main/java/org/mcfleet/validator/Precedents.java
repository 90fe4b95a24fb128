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
  }

  /** What the walk would say of the document. */
  Validation check(
      Walk walk, Release release, byte[] xml, Position start, @Nullable String domain) {
    if (xml.length > LONGEST) {
      return walk.check(xml, start, domain);
    }
    int index = PlainTags.countIn(xml) % slots.length;
    Slot slot = slots[index];
    if (slot != null && slot.release == release && walk.passes(xml, slot.precedent, domain)) {
      slot.misses = 0;
      return slot.faultless;
    }
    Validation validation = walk.check(xml, start, domain);
    if (validation.problems().isEmpty() && (slot == null || ++slot.misses % PATIENCE == 0)) {
      walk.precedentOf(xml, domain)
          .ifPresent(precedent -> slots[index] = new Slot(precedent, release, validation));
    }
    return validation;
  }
}
