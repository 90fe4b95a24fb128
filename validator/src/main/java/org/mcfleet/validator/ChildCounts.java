package org.mcfleet.validator;

import org.mcfleet.model.Words;
import org.mcfleet.validator.grammar.Rule;

/** The rules on how many children an element has, which a {@link Table}'s bits cannot say. */
final class ChildCounts {
  private final Findings findings;

  /** For each open element that counts its children: how many it has had. */
  private final int[] counts = new int[Xml.DEPTH_LIMIT + 1];

  private int open;

  ChildCounts(Findings findings) {
    this.findings = findings;
  }

  void reset() {
    open = 0;
  }

  void open() {
    counts[++open] = 0;
  }

  void end(Frame frame) {
    switch (frame.table.rule) {
      case CORNER -> counts[open]++;
      case FIRST_OF_PAIR -> takeTurn(frame, 0);
      case SECOND_OF_PAIR -> takeTurn(frame, 1);
      case POLYGON -> {
        int corners = counts[open--];
        if (corners < Rule.FEWEST_CORNERS || corners > Rule.MOST_CORNERS) {
          wrong(
              frame,
              "It has %s, but must have from %s to %s."
                  .formatted(
                      Words.count(corners, "corner"), Rule.FEWEST_CORNERS, Rule.MOST_CORNERS));
        }
      }
      case PAIRS -> {
        if (counts[open--] % 2 == 1 && (frame.table.expected & ~frame.seen) == 0) {
          wrong(frame, "Its last pair lacks " + frame.table.places[1].name() + ".");
        }
      }
      default -> {
        if (frame.seen == 0) {
          wrong(frame, "It is empty, but must hold an element.");
        }
      }
    }
  }

  private void takeTurn(Frame frame, int turn) {
    if (counts[open] % 2 != turn) {
      wrong(frame, "It is one of a pair, and the other is missing before it.");
    }
    counts[open] = turn + 1;
  }

  private void wrong(Frame frame, String message) {
    findings.error(
        DocumentProblem.ELEMENT_COUNT, frame.line, frame.name, message, "Add or remove elements.");
  }
}
