package org.mcfleet.planner.internal.showing;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;

/** Something that an operator can ask about. */
public interface Topic {
  /** {@code device}, {@code range}, {@code user} or {@code group}. */
  String type();

  /** An instance ID or a URI, as a block has it. A range goes by its document's name. */
  String id();

  /** As an operator knows it, with its type. */
  String title();

  /** Empty if the store has nothing of it now. */
  Optional<Answer> answer();

  /** The answer for one that has no entry. */
  Answer nothing();

  /** The same user or group, under each other spelling that its URI has had. */
  default List<Topic> otherSpellings() {
    return List.of();
  }

  /** The runs that may have changed it. */
  NavigableSet<Integer> runs();

  /** What it consisted of after a run, by the words that go before a change of each part. */
  Map<String, Part> partsAfter(Snapshot run);

  /**
   * One part of a topic.
   *
   * @param document as the topic itself gets it; null if there is none, or it is no part
   */
  record Part(Entry entry, @Nullable Document document) {}
}
