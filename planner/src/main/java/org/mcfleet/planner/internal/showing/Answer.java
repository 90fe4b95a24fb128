package org.mcfleet.planner.internal.showing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.store.Entry;

/**
 * What the store holds of a device, a user or a group, as if nothing were blocked.
 *
 * @param fleet null if it has no entry, and is only blocked or named by others
 * @param remarks whole sentences, such as which range a device is in
 */
public record Answer(
    @Nullable String fleet,
    List<String> remarks,
    List<Value> values,
    List<Held> documents,
    Ties ties) {

  static Answer ofNothing(Ties ties) {
    return new Answer(null, List.of("The store has no entry for it."), List.of(), List.of(), ties);
  }

  /**
   * One value, and where it came from.
   *
   * @param items if it is a list, each of its items in turn
   */
  public record Value(String name, String value, String from, List<Value> items) {
    Value(String name, String value, String from) {
      this(name, value, from, List.of());
    }

    /** A list, spelt as in a cell. */
    static Value ofList(String name, List<Value> items, String from) {
      return new Value(
          name, String.join("|", items.stream().map(Value::value).toList()), from, items);
    }
  }

  /** A document that applies, and the entry that it belongs to. */
  public record Held(DocumentKind kind, Entry entry) {}

  /** How it is tied to the other two. Users and groups are URIs. */
  public sealed interface Ties {}

  /** Of a device, a range or a model. */
  public record OfDevice(@Nullable String user, List<String> overlays) implements Ties {}

  /** Of a user. */
  public record OfUser(@Nullable String role, List<String> groups, List<Device> devices)
      implements Ties {}

  /**
   * Of a group.
   *
   * @param members without those who are blocked. It can be read while the {@link Showing} is open.
   */
  public record OfGroup(Iterable<String> members, List<String> blockedMembers) implements Ties {}
}
