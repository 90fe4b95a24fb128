package org.mcfleet.cli.internal.output;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.showing.Answer;
import org.mcfleet.planner.internal.showing.Answer.Value;
import org.mcfleet.planner.internal.showing.Event;
import org.mcfleet.planner.internal.showing.Showing;
import org.mcfleet.planner.internal.showing.Topic;
import org.mcfleet.store.Entry;
import org.mcfleet.store.internal.blocks.Block;

/** What {@code show} says, for a terminal. Users and groups go by their short names. */
public final class AnswerText {
  private static final int WIDTH = 100;
  private static final int WIDEST_COLUMN = 44;
  private static final int MEMBERS_SHOWN = 100;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private final Showing showing;
  private final Result result;
  private final Pattern ofDomain;

  public AnswerText(Showing showing, Result result) {
    this.showing = showing;
    this.result = result;
    this.ofDomain =
        Pattern.compile("sip:([^@ ]+)@" + Pattern.quote(showing.domain().name()) + "(?![\\w.;:-])");
  }

  /** The events are null unless they were asked for. */
  public void write(Showing.Found found, List<Block> blocks, @Nullable List<Event> events) {
    Answer answer = found.answer();
    String title = found.topic().title();
    say(
        Character.toUpperCase(title.charAt(0))
            + title.substring(1)
            + (answer.fleet() == null ? "" : ", of fleet " + answer.fleet()));
    for (Block block : blocks) {
      say(
          "BLOCKED since %s by %s: %s"
              .formatted(toSecond(block.since()), block.who(), block.reason()));
    }
    answer.remarks().forEach(this::say);
    table("", valueRows(answer.values()));
    ties(answer.ties());
    table(
        blocks.isEmpty() ? "Documents:" : "Documents, once it is unblocked:",
        answer.documents().stream()
            .map(held -> List.of(held.kind().toString(), whose(held.entry(), found.topic())))
            .toList());
    if (events != null) {
      history(events);
    }
  }

  private List<List<String>> valueRows(List<Value> values) {
    List<List<String>> rows = new ArrayList<>();
    for (Value value : values) {
      String name = value.name();
      for (Value item : value.items().isEmpty() ? List.of(value) : value.items()) {
        rows.add(
            List.of(
                name, item.value().isEmpty() ? "(none)" : shortened(item.value()), item.from()));
        name = "";
      }
    }
    return rows;
  }

  private void ties(Answer.Ties ties) {
    if (ties instanceof Answer.OfDevice device) {
      String user = device.user();
      if (user != null && showing.isBlocked(user)) {
        say("");
        say("Its user, " + shortened(user) + ", is BLOCKED.");
      }
      list("Overlays:", device.overlays());
    } else if (ties instanceof Answer.OfUser user) {
      list(
          Words.count(user.devices().size(), "device") + ":",
          user.devices().stream()
              .map(device -> device + (showing.isBlocked(device.instanceId()) ? " (BLOCKED)" : ""))
              .toList());
    } else if (ties instanceof Answer.OfGroup group) {
      members(group);
    }
  }

  private void members(Answer.OfGroup group) {
    List<String> first = new ArrayList<>();
    long count = 0;
    for (String member : group.members()) {
      if (count++ < MEMBERS_SHOWN) {
        first.add(member);
      }
    }
    if (count == 0) {
      say("");
      say("It has no members. Pooled devices, which have no user, may still have it.");
    }
    list(Words.count(count, "member") + ":", first);
    if (count > first.size()) {
      say("  ... and " + Words.number(count - first.size()) + " more, which --json lists.");
    }
    list("Left out while they are blocked:", group.blockedMembers());
  }

  private String whose(Entry entry, Topic topic) {
    Subject subject = entry.subject();
    String whose = "its own";
    if (subject instanceof Subject.ForDevices some
        && !some.devices().documentName().equals(topic.id())) {
      whose = some.devices() instanceof Devices.All ? some.toString() : "that of " + some;
    } else if (subject instanceof Subject.Profile profile) {
      whose = "profile " + profile.index() + " of " + shortened(profile.user());
    } else if (subject instanceof Subject.Service) {
      whose = "the domain's";
    }
    return whose
        + (entry.origin().isEdited()
            ? ", edited"
            : entry.origin().isMigrated() ? ", migrated" : "");
  }

  private void history(List<Event> events) {
    say("");
    say(events.isEmpty() ? "It has no history of its own." : "History, the latest first:");
    for (Event event : events) {
      say(
          "  %s%s by %s, %s%s"
              .formatted(
                  event.run() == null ? "" : "Run " + event.run() + ": ",
                  event.command(),
                  event.who(),
                  toSecond(event.time()),
                  event.note().isEmpty() ? "" : " (" + event.note() + ")"));
      event.changes().forEach(change -> say("    " + change));
    }
  }

  /** Items with commas between, in as many lines as they need. */
  private void list(String heading, List<String> items) {
    if (items.isEmpty()) {
      return;
    }
    say("");
    say(heading);
    StringBuilder line = new StringBuilder(" ");
    for (int i = 0; i < items.size(); i++) {
      String item = " " + shortened(items.get(i)) + (i < items.size() - 1 ? "," : "");
      if (i > 0 && line.length() + item.length() > WIDTH) {
        say(line.toString());
        line.setLength(1);
      }
      line.append(item);
    }
    say(line.toString());
  }

  private void table(String heading, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    say("");
    if (!heading.isEmpty()) {
      say(heading);
    }
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(
          widths,
          i ->
              row.get(i).length() > WIDEST_COLUMN
                  ? widths[i]
                  : Math.max(widths[i], row.get(i).length()));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append("  ")
            .append(row.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length())));
      }
      say(line.toString().stripTrailing());
    }
  }

  private String shortened(String text) {
    return ofDomain.matcher(text).replaceAll("$1");
  }

  private static Instant toSecond(Instant time) {
    return time.truncatedTo(ChronoUnit.SECONDS);
  }

  /** Names and reasons are anyone's text, and must not drive the terminal. */
  private void say(String line) {
    result.say(
        UNPRINTABLE
            .matcher(line)
            .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0))));
  }
}
