package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** One subject: what the input and the settings claim for it, and what is published. */
final class Comparison {
  final String key;

  /** Every input record that is about it, in input order. */
  final List<InputRecord> sources = new ArrayList<>(1);

  /** The proposal of the first of those. */
  @Nullable Proposal first;

  /** The first of those that says something else than the very first. */
  @Nullable InputRecord differing;

  /** The first of those that an overlay blocks. */
  @Nullable Proposal blocking;

  /** What the settings give. It counts only where the input says nothing. */
  @Nullable Proposal derived;

  @Nullable Entry published;

  Comparison(String key) {
    this.key = key;
  }

  void add(Proposal proposal) {
    if (blocking == null
        && !proposal.cells.isEmpty()
        && new ValueSources(proposal.cells).blockedBy() != null) {
      blocking = proposal;
    }
    if (first == null) {
      first = proposal;
      sources.add(proposal.source);
      return;
    }
    if (new ValueSources(proposal.cells).blockedBy() != null) {
      first = first.with(proposal.cells); // A device is blocked if any of its rows says so.
    }
    // A file of one line repeated holds its name once.
    String file = sources.get(sources.size() - 1).position().file();
    Position position = proposal.source.position();
    InputRecord source =
        file.equals(position.file())
            ? new InputRecord(proposal.source.ordinal(), new Position(file, position.line()))
            : proposal.source;
    sources.add(source);
    if (differing == null && !proposal.fingerprint.equals(first.fingerprint)) {
      differing = source;
    }
  }

  /** The proposal that counts. */
  @Nullable Proposal proposal() {
    return first != null ? first : derived;
  }

  Subject subject() {
    return SubjectKey.parse(key);
  }
}
