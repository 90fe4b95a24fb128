package org.mcfleet.readers.xml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;

/** Counts what was not ours, and warns of the first few. */
final class PassedOver {
  private static final int NAMED = 20;

  private final List<Problem> warnings = new ArrayList<>();
  private final List<Problem> doubts = new ArrayList<>();
  private @Nullable Position firstText;
  private long count;
  private long unnamed;

  void addFile(String label) {
    add(Position.of(label), 1, "It is no document of a known kind, and was passed over.", "");
  }

  /** Documents in a dump, if there are any, the first of which is here. */
  void addWrapped(Position first, long documents, String reason, String remedy) {
    if (documents == 0) {
      return;
    }
    String others =
        documents == 1 ? "" : ", with " + Words.number(documents - 1) + " more in this file";
    add(
        first,
        documents,
        "This document " + reason + ", and was passed over" + others + ".",
        remedy);
  }

  /** Notes where a document is held as text, which explains a source that has no other. */
  void addText(Position position) {
    firstText = firstText == null ? position : firstText;
  }

  /** The first such place since this was last asked. */
  @Nullable Position takeFirstText() {
    Position first = firstText;
    firstText = null;
    return first;
  }

  /** Keeps a warning about a document that was read all the same, if there is one. */
  void warn(@Nullable Problem doubt) {
    if (doubt != null && doubts.size() < NAMED) {
      doubts.add(doubt);
    }
  }

  long count() {
    return count;
  }

  List<Problem> warnings() {
    List<Problem> all = new ArrayList<>(warnings);
    if (unnamed > 0) {
      all.add(
          warning(
              Position.NOWHERE,
              "And " + Words.number(unnamed) + " more of no known kind, likewise.",
              ""));
    }
    all.addAll(doubts);
    return all;
  }

  private void add(Position position, long many, String message, String remedy) {
    count += many;
    if (warnings.size() < NAMED) {
      warnings.add(warning(position, message, remedy));
    } else {
      unnamed += many;
    }
  }

  private static Problem warning(Position position, String message, String remedy) {
    return SourceProblem.SOURCE_PASSED_OVER.warning(position, message, remedy);
  }
}
