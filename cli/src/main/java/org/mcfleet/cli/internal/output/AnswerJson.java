package org.mcfleet.cli.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.planner.internal.showing.Answer;
import org.mcfleet.planner.internal.showing.Event;
import org.mcfleet.planner.internal.showing.Showing;
import org.mcfleet.store.internal.blocks.Block;

/** What {@code show} says, as JSON. */
public final class AnswerJson {
  private AnswerJson() {}

  /** The events are null unless they were asked for. */
  public static void write(
      Showing.Found found, List<Block> blocks, @Nullable List<Event> events, Result result) {
    Answer answer = found.answer();
    result.member("type", found.topic().type());
    result.member("id", found.topic().id());
    result.member("fleet", answer.fleet());
    if (answer.ties() instanceof Answer.OfDevice device) {
      result.member("user", device.user());
      result.member("overlays", device.overlays());
    } else if (answer.ties() instanceof Answer.OfUser user) {
      result.member("role", user.role());
      result.member("groups", user.groups());
      result.member("devices", user.devices().stream().map(Device::instanceId).toList());
    } else if (answer.ties() instanceof Answer.OfGroup group) {
      result.member("members", group.members());
      result.member("blocked_members", group.blockedMembers());
    }
    result.member(
        "values",
        answer.values().stream()
            .map(
                value -> object("name", value.name(), "value", value.value(), "from", value.from()))
            .toList());
    result.member(
        "documents",
        answer.documents().stream()
            .map(held -> object("kind", held.kind(), "path", held.entry().path()))
            .toList());
    result.member("blocked", !blocks.isEmpty());
    result.member(
        "blocks",
        blocks.stream()
            .map(
                block ->
                    object("reason", block.reason(), "who", block.who(), "since", block.since()))
            .toList());
    if (events != null) {
      result.member(
          "history",
          events.stream()
              .map(
                  event ->
                      object(
                          "run",
                          event.run(),
                          "time",
                          event.time(),
                          "command",
                          event.command(),
                          "who",
                          event.who(),
                          "note",
                          event.note(),
                          "changes",
                          event.changes()))
              .toList());
    }
  }

  private static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      members.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
    }
    return members;
  }
}
