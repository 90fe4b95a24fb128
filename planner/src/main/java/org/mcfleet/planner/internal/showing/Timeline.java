package org.mcfleet.planner.internal.showing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.internal.explaining.ChangeWording;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.showing.Topic.Part;
import org.mcfleet.store.Entry;
import org.mcfleet.store.History;
import org.mcfleet.store.internal.blocks.Block;
import org.mcfleet.writers.tree.TreeReader;

/** Tells a topic's history, by comparing it before and after each run that touched it. */
final class Timeline {
  private static final int MEMBERS_NAMED = 10;

  private final Shelf shelf;
  private final History history;
  private final Topic topic;
  private final List<Topic> spellings = new ArrayList<>();

  Timeline(Shelf shelf, History history, Topic topic) {
    this.shelf = shelf;
    this.history = history;
    this.topic = topic;
    spellings.addAll(topic.otherSpellings());
    spellings.add(topic);
  }

  /** The latest first. */
  List<Event> events() {
    SortedMap<Integer, List<String>> byRun = changesByRun();
    List<Event> events = new ArrayList<>();
    for (Block block : shelf.blocks.history()) {
      if (!(topic instanceof GroupTopic) && Uris.same(block.what(), topic.id())) {
        add(
            new Event(
                block.run(),
                block.since(),
                "block",
                block.who(),
                "",
                List.of(told("blocked", block.who(), block.reason()))),
            byRun,
            events);
        Block.Lift lift = block.lift();
        if (lift != null) {
          add(
              new Event(
                  lift.run(),
                  lift.when(),
                  "unblock",
                  lift.who(),
                  "",
                  List.of(told("unblocked", lift.who(), lift.reason()))),
              byRun,
              events);
        }
      }
    }
    byRun.forEach(
        (id, changes) ->
            shelf
                .catalogue
                .run(id)
                .filter(run -> !changes.isEmpty())
                .ifPresent(
                    run ->
                        events.add(
                            new Event(
                                id,
                                run.started(),
                                run.request().command(),
                                run.who(),
                                run.request().note(),
                                changes))));
    events.sort(Comparator.comparing(Event::time));
    Collections.reverse(events);
    return events;
  }

  private static String told(String verb, String who, String reason) {
    return verb + " by " + who + (reason.isEmpty() ? "" : ": " + reason);
  }

  /** A block outlasts the run that records it. */
  private void add(Event block, Map<Integer, List<String>> byRun, List<Event> alone) {
    Integer run = block.run();
    if (run != null && shelf.catalogue.run(run).isPresent()) {
      byRun.computeIfAbsent(run, absent -> new ArrayList<>()).addAll(block.changes());
    } else {
      alone.add(new Event(null, block.time(), block.command(), block.who(), "", block.changes()));
    }
  }

  private SortedMap<Integer, List<String>> changesByRun() {
    SortedMap<Integer, List<String>> byRun = new TreeMap<>();
    int oldest = history.oldestRun();
    Map<String, Part> before = oldest == 0 ? Map.of() : partsAfter(oldest);
    if (!before.isEmpty()) {
      byRun.put(
          oldest, new ArrayList<>(List.of("already there: gc has freed the runs before this one")));
    }
    NavigableSet<Integer> runs = new TreeSet<>();
    spellings.forEach(each -> runs.addAll(each.runs()));
    for (int run : runs.tailSet(oldest, false)) {
      Map<String, Part> after = partsAfter(run);
      byRun.put(run, changes(before, after));
      before = after;
    }
    return byRun;
  }

  private Map<String, Part> partsAfter(int run) {
    Map<String, Part> parts = new LinkedHashMap<>();
    spellings.forEach(each -> parts.putAll(each.partsAfter(history.after(run))));
    return parts;
  }

  private List<String> changes(Map<String, Part> before, Map<String, Part> after) {
    Set<String> labels = new LinkedHashSet<>(after.keySet());
    labels.addAll(before.keySet());
    List<String> changes = new ArrayList<>();
    Set<String> told = new HashSet<>();
    for (String label : labels) {
      Part was = before.get(label);
      Part is = after.get(label);
      if (was != null && is != null) {
        // A change that several kinds share is told once.
        String lead = label.isEmpty() || label.equals("row") ? "" : label + ": ";
        between(was, is).stream().filter(told::add).forEach(change -> changes.add(lead + change));
      } else if (label.isEmpty()) {
        changes.add(is == null ? "removed" : "new" + from(is.entry()));
      } else {
        changes.add(label + (is == null ? " removed" : " added"));
      }
    }
    return changes;
  }

  private String from(Entry entry) {
    String source = Shelf.sourceOf(entry);
    boolean isWider =
        entry.subject() instanceof Subject.ForDevices some
            && !some.devices().documentName().equals(topic.id());
    return (isWider ? ", under " + entry.subject() : "")
        + (entry.source().isEmpty() ? "" : " (" + source + ")");
  }

  private List<String> between(Part was, Part is) {
    Entry old = was.entry();
    Entry now = is.entry();
    if (now.subject() instanceof Subject.Row) {
      boolean isSame =
          old.cells().equals(now.cells())
              && old.groups().equals(now.groups())
              && old.fleet().equals(now.fleet());
      return isSame
          ? List.of()
          : new RowChange(old, now)
              .explain().causes().stream()
                  .map(wordings -> wordings.get(wordings.size() - 1))
                  .toList();
    }
    List<String> changes = new ArrayList<>();
    if (!old.key().equals(now.key()) && now.subject() instanceof Subject.ForDevices) {
      changes.add(
          DeviceTopic.devicesOf(now).documentName().equals(topic.id())
              ? "has an entry of its own" + from(now)
              : "falls under " + now.subject());
    } else if (old.origin() != now.origin()) {
      changes.add(
          now.origin() == Entry.Origin.GENERATED
              ? "generated" + from(now)
              : Shelf.sourceOf(now).replace("an edit", "edited"));
    }
    compare("fleet", old.fleet(), now.fleet(), changes);
    ValueSources earlier = new ValueSources(old.cells());
    ValueSources later = new ValueSources(now.cells());
    if (!old.cells().isEmpty() && !now.cells().isEmpty()) {
      compare("profile", earlier.profile(), later.profile(), changes);
      compare("overlays", listed(earlier.overlays()), listed(later.overlays()), changes);
    }
    compare("user", old.user(), now.user(), changes);
    Document from = was.document();
    Document to = is.document();
    if (from == null || to == null) {
      compare("groups", listed(old.groupList()), listed(now.groupList()), changes);
    } else if (!from.etag().equals(to.etag())) {
      changes.addAll(between(from, to, earlier, later));
    }
    return changes;
  }

  private List<String> between(
      Document from, Document to, ValueSources earlier, ValueSources later) {
    List<String> changes = new ArrayList<>();
    if (to.path().kind().scope() == DocumentKind.Scope.GROUP) {
      List<String> old = GroupTopic.membersOf(TreeReader.read(from));
      List<String> now = GroupTopic.membersOf(TreeReader.read(to));
      addMembers(now, old, "added", changes);
      addMembers(old, now, "removed", changes);
    }
    for (List<String> wordings : ChangeWording.between(from, to, earlier, later)) {
      if (!wordings.get(0).matches("members (added|removed)")) {
        changes.add(wordings.get(wordings.size() - 1));
      }
    }
    return changes;
  }

  private void addMembers(
      List<String> having, List<String> lacking, String verb, List<String> changes) {
    Set<String> others = lacking.stream().map(Uris::folded).collect(Collectors.toSet());
    List<String> members =
        having.stream().filter(member -> !others.contains(Uris.folded(member))).distinct().toList();
    if (!members.isEmpty()) {
      changes.add(
          "%s %s: %s%s"
              .formatted(
                  Words.count(members.size(), "member"),
                  verb,
                  listed(members.stream().limit(MEMBERS_NAMED).toList()),
                  members.size() > MEMBERS_NAMED ? ", ..." : ""));
    }
  }

  private void compare(
      String name, @Nullable String was, @Nullable String is, List<String> changes) {
    if (!Objects.equals(was, is)) {
      changes.add(name + " " + shown(was) + " → " + shown(is));
    }
  }

  private String listed(List<String> items) {
    return String.join(", ", items.stream().map(this::shown).toList());
  }

  private String shown(@Nullable String value) {
    return value == null || value.isEmpty()
        ? "(none)"
        : Words.shortName(value, shelf.domain.name());
  }
}
