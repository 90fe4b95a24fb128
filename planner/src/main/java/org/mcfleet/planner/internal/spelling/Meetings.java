package org.mcfleet.planner.internal.spelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.model.Words;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.spelling.Survey.Mention;
import org.mcfleet.planner.internal.spelling.Survey.Source;
import org.mcfleet.planner.sort.Peeking;

/** The URIs that a {@link Survey} found in more than one spelling, and what a run says of them. */
final class Meetings {
  private static final int EXAMPLES = 3;

  /** Sorted hashes: 8 bytes for each such URI. Lowering one more by chance would do no harm. */
  private final long[] hashes;

  private final SortedSet<String> inSettings = new TreeSet<>();
  private final Tally lowered = new Tally();
  private final Tally keptApart = new Tally();
  private final Tally namesAlike = new Tally();
  private boolean changesStore;

  /** All the mentions of one spelling. */
  private static final class Spelt {
    final Mention first;
    final Set<Source> sources = new TreeSet<>();

    Spelt(Mention first) {
      this.first = first;
    }
  }

  /** Some pairs of mentions, of which the first few are shown. */
  private static final class Tally {
    private final List<String> examples = new ArrayList<>();
    private long count;

    void add(Mention one, Mention other) {
      if (count++ < EXAMPLES) {
        examples.add(
            "%s (%s) and %s (%s)".formatted(one.uri(), one.where(), other.uri(), other.where()));
      }
    }

    List<Problem> warning(PlanProblem code, String ofOne, String ofMany, String remedy) {
      String message =
          (count == 1 ? ofOne : ofMany.formatted(Words.number(count)))
              + ": "
              + String.join("; ", examples)
              + (count > EXAMPLES ? "; ..." : ".");
      return count == 0 ? List.of() : List.of(code.warning(Position.NOWHERE, message, remedy));
    }
  }

  Meetings(Cursor<Mention> sorted) {
    LongStream.Builder found = LongStream.builder();
    try (Peeking<Mention> mentions = new Peeking<>(sorted)) {
      while (mentions.peek() != null) {
        compareNext(mentions, found);
      }
    }
    hashes = found.build().toArray();
    Arrays.sort(hashes);
  }

  boolean isEmpty() {
    return hashes.length == 0;
  }

  /** The one spelling of a URI. */
  String spelling(String uri) {
    String folded = Uris.folded(uri);
    return folded.equals(uri) || Arrays.binarySearch(hashes, hash(folded)) < 0 ? uri : folded;
  }

  /** Those that are lowered in some fleet's settings, as they are spelt there. */
  SortedSet<String> inSettings() {
    return inSettings;
  }

  /** Whether anything that is published has to be respelt. */
  boolean changesStore() {
    return changesStore;
  }

  List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>();
    warnings.addAll(
        lowered.warning(
            PlanProblem.URI_RESPELT,
            "One URI has two spellings, and is published with its scheme and host in lower case",
            "%s URIs have two spellings, and are published with their schemes and hosts in lower case",
            "Write the host in lower case everywhere. Paths and tokens work in either spelling."));
    warnings.addAll(
        keptApart.warning(
            PlanProblem.URI_SPELT_TWICE,
            "One URI has a migrated or edited document in each of two spellings, so both stay",
            "%s URIs have a migrated or edited document in each of two spellings, so both stay",
            "Delete the wrong document, or take it out of the archive and migrate that with --prune."));
    warnings.addAll(
        namesAlike.warning(
            PlanProblem.USERS_ALIKE,
            "Two users differ only in the case of their name",
            "%s pairs of users differ only in the case of their name",
            "A user's name has case, so each is a user of its own. If they are one person, spell them alike."));
    return warnings;
  }

  /** Takes all the mentions that have the same letters. */
  private void compareNext(Peeking<Mention> mentions, LongStream.Builder found) {
    Map<String, Map<String, Spelt>> byIdentity = new LinkedHashMap<>();
    Map<String, Mention> users = new LinkedHashMap<>();
    Map<String, Mention> documents = new HashMap<>();
    Map<String, List<Mention>> rivals = new HashMap<>();
    boolean isUserOfInput = false;
    for (Mention next = mentions.next(); next != null; next = nextAlike(mentions, next)) {
      Mention mention = next;
      String identity = Uris.folded(mention.uri());
      byIdentity
          .computeIfAbsent(identity, key -> new LinkedHashMap<>())
          .computeIfAbsent(mention.uri(), key -> new Spelt(mention))
          .sources
          .add(mention.source());
      if (mention.isUser()) {
        users.putIfAbsent(identity, mention);
        isUserOfInput |= mention.source() == Source.INPUT;
      }
      Mention rival =
          mention.document().isEmpty() ? null : documents.put(mention.document(), mention);
      if (rival != null) {
        rivals.put(identity, List.of(rival, mention));
      }
    }
    if (users.size() > 1 && isUserOfInput) {
      List<Mention> alike = List.copyOf(users.values());
      namesAlike.add(alike.get(0), alike.get(1));
    }
    rivals.values().forEach(pair -> keptApart.add(pair.get(0), pair.get(1)));
    byIdentity.forEach(
        (identity, spellings) -> {
          if (spellings.size() > 1 && !rivals.containsKey(identity)) {
            found.add(hash(identity));
            lower(identity, List.copyOf(spellings.values()));
          }
        });
  }

  private static @Nullable Mention nextAlike(Peeking<Mention> mentions, Mention last) {
    return mentions.nextIf(other -> other.letters().equals(last.letters()));
  }

  private void lower(String identity, List<Spelt> spellings) {
    lowered.add(spellings.get(0).first, spellings.get(spellings.size() - 1).first);
    for (Spelt spelt : spellings) {
      if (!spelt.first.uri().equals(identity)) {
        changesStore |= spelt.sources.contains(Source.STORE);
        if (spelt.sources.contains(Source.SETTINGS)) {
          inSettings.add(spelt.first.uri());
        }
      }
    }
  }

  private static long hash(String identity) {
    return Fingerprint.of(identity).high();
  }
}
