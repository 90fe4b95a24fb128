package org.mcfleet.readers.xml;

import org.mcfleet.model.Position;

/** Counts what a dump holds that looks like a document and is not read as one. */
final class Strangers {
  private long elements;
  private long firstElementLine;
  private long texts;
  private long firstTextLine;

  /** How many elements have been counted. */
  long elements() {
    return elements;
  }

  /** Counts an element that has ended, in place of all that were counted since it began. */
  void addElement(long line, long countedBefore) {
    firstElementLine = countedBefore == 0 ? line : firstElementLine;
    elements = countedBefore + 1;
  }

  /** Counts a document of ours that is escaped, or in a CDATA section. */
  void addText(long line) {
    firstTextLine = texts == 0 ? line : firstTextLine;
    texts++;
  }

  void reportElements(String file, PassedOver passedOver) {
    passedOver.addWrapped(
        new Position(file, firstElementLine), elements, "is of no known kind", "");
  }

  /** Says whether there were any. */
  boolean reportTexts(String file, PassedOver passedOver) {
    passedOver.addWrapped(
        new Position(file, firstTextLine),
        texts,
        "is text (escaped, or in a CDATA section)",
        "To have it read, export it as XML or as a file of its own.");
    if (texts > 0) {
      passedOver.addText(new Position(file, firstTextLine));
    }
    return texts > 0;
  }
}
