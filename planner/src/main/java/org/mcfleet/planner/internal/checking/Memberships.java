package org.mcfleet.planner.internal.checking;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.writers.documents.FleetDocuments;

/** Gathers each user's groups and each group's users, in an order that the rows' cannot change. */
final class Memberships {
  /** A sorter for each generated kind whose scope is a user or a group. */
  private final Map<DocumentKind, Sorter> ties = new EnumMap<>(DocumentKind.class);

  /** A device, by its user's or one of its groups' key. */
  private record Tie(String key, String user, String fleet, String groups) {
    static Tie unpack(byte[] packed) {
      Unpacker in = new Unpacker(packed);
      String key = in.key();
      String user = in.key();
      in.key();
      return new Tie(key, user, in.text(), in.text());
    }
  }

  Memberships(Generators generators, Scratch scratch) {
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      if (Generators.isGathered(kind) && generators.anyGenerates(kind)) {
        ties.put(kind, new Sorter(scratch));
      }
    }
  }

  /** Takes what became of a UE configuration. */
  void add(Decision config) {
    Entry entry = ties.isEmpty() ? null : config.entry();
    if (entry == null) {
      return;
    }
    String user = Objects.requireNonNullElse(entry.user(), "");
    ties.forEach(
        (kind, sorter) -> {
          if (kind.scope() == DocumentKind.Scope.GROUP) {
            for (String group : entry.groupList()) {
              sorter.add(pack(new Subject.Group(group), user, "", entry.fleet(), ""));
            }
          } else if (!user.isEmpty()) {
            Subject profile = new Subject.Profile(kind, user, 0);
            sorter.add(pack(profile, user, entry.key(), entry.fleet(), entry.groups()));
          }
        });
  }

  /** The profiles or groups of one kind, in the order of their keys. */
  Cursor<Membership> of(DocumentKind kind) {
    Sorter sorter = ties.get(kind);
    if (sorter == null) {
      return Cursor.of(List.of());
    }
    return kind.scope() == DocumentKind.Scope.GROUP ? groups(sorter) : profiles(kind, sorter);
  }

  /** Each user's groups, in the order of the user's devices and then of their lists. */
  private static Cursor<Membership> profiles(DocumentKind kind, Sorter byUser) {
    return gather(
        byUser,
        (tie, groups) -> groups.addAll(List.of(tie.groups().split("\n", -1))),
        (tie, groups) -> new Draft.Profile(kind, tie.user(), groups),
        Integer.MAX_VALUE);
  }

  /** Each group's users, sorted. */
  private static Cursor<Membership> groups(Sorter byGroup) {
    return gather(
        byGroup,
        (tie, members) -> {
          if (!tie.user().isEmpty()) {
            members.add(tie.user());
          }
        },
        (tie, members) -> new Draft.Group((Subject.Group) SubjectKey.parse(tie.key()), members),
        FleetDocuments.MEMBER_LIMIT);
  }

  private static byte[] pack(
      Subject subject, String user, String order, String fleet, String groups) {
    return new Packer(160 + groups.length())
        .key(SubjectKey.of(subject))
        .key(user)
        .key(order)
        .text(fleet)
        .text(groups)
        .toBytes();
  }

  private static Cursor<Membership> gather(
      Sorter sorter,
      BiConsumer<Tie, Set<String>> collect,
      BiFunction<Tie, List<String>, Draft> draft,
      int limit) {
    Peeking<Tie> ties =
        new Peeking<>(
            Pipeline.readAhead(sorter.sorted(), packed -> packed.length).map(Tie::unpack));
    return new Cursor<>() {
      @Override
      public @Nullable Membership next() {
        Tie first = ties.next();
        if (first == null) {
          return null;
        }
        SortedSet<String> fleets = new TreeSet<>();
        Set<String> items = new LinkedHashSet<>();
        Predicate<Tie> isSame = tie -> tie.key().equals(first.key());
        for (Tie tie = first; tie != null; tie = ties.nextIf(isSame)) {
          fleets.add(tie.fleet());
          if (items.size() <= limit) {
            collect.accept(tie, items);
          }
        }
        return new Membership(
            first.key(),
            fleets,
            items.size() > limit ? null : draft.apply(first, List.copyOf(items)));
      }

      @Override
      public void close() {
        ties.close();
      }
    };
  }
}
