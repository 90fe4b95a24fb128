package org.mcfleet.planner.internal.showing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.readers.inventory.AddressText;
import org.mcfleet.store.Store;
import org.mcfleet.store.internal.blocks.Block;

/** Finds what an operator means by a name, and answers for it. Not thread-safe. */
public final class Showing implements AutoCloseable {
  private static final int MOST_SUGGESTED = 5;

  private final Store store;
  private final Shelf shelf;

  /** Which of the three a name is to be taken for. */
  public enum Type {
    DEVICE,
    GROUP,
    USER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A topic, and what the store holds of it. */
  public record Found(Topic topic, Answer answer) {}

  /** Fails if nothing has been published. */
  public Showing(Store store) {
    this.store = store;
    this.shelf =
        new Shelf(
            store,
            store
                .domain()
                .orElseThrow(() -> notFound("The store is empty.", "Provision it first.")));
  }

  /**
   * All that goes by a name, the likeliest first. The slower ways of looking come last.
   *
   * @param withPast whether what is gone counts too
   * @throws Failure of the data, if nothing does
   */
  public List<Found> find(String name, Set<Type> types, boolean withPast) {
    String typed = name.strip();
    Devices devices = types.contains(Type.DEVICE) ? DeviceNames.read(typed) : null;
    String uri =
        devices instanceof Device.Uuid ? null : AddressText.uriOf(typed, shelf.domain).orElse(null);
    List<Topic> exact =
        new ArrayList<>(
            topics(types, Stream.ofNullable(uri).toList(), Stream.ofNullable(uri).toList()));
    if (devices != null) {
      // Eight digits are more often someone's number than a model.
      exact.add(
          devices instanceof Devices.Model ? exact.size() : 0, new DeviceTopic(shelf, devices));
    }
    boolean isName = !(devices instanceof Device) && DeviceNames.fault(typed).isEmpty();
    List<Supplier<List<Found>>> ways =
        List.of(
            () -> answered(exact),
            () -> isName ? answered(spelledOtherwise(typed, uri, types)) : List.of(),
            () -> gone(exact, withPast),
            () -> isName ? scanned(typed, uri, types) : List.of());
    for (Supplier<List<Found>> way : ways) {
      List<Found> found = way.get();
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw isName && devices == null ? noName(typed, uri, types) : noDevice(typed, devices);
  }

  /** The blocks that stand on it. */
  public List<Block> blocks(Topic topic) {
    return topic instanceof GroupTopic ? List.of() : shelf.blocks.of(topic.id());
  }

  /** Takes a user's URI, or a device's instance ID. */
  public boolean isBlocked(String id) {
    return !shelf.blocks.of(id).isEmpty();
  }

  /** What each run did to it, the latest first. */
  public List<Event> history(Topic topic) {
    return new Timeline(shelf, store.history(), topic).events();
  }

  public Domain domain() {
    return shelf.domain;
  }

  @Override
  public void close() {
    shelf.scratch.close();
  }

  private List<Topic> topics(Set<Type> types, Collection<String> groups, Collection<String> users) {
    List<Topic> topics = new ArrayList<>();
    if (types.contains(Type.GROUP)) {
      groups.forEach(uri -> topics.add(new GroupTopic(shelf, uri)));
    }
    if (types.contains(Type.USER)) {
      users.forEach(uri -> topics.add(new UserTopic(shelf, uri)));
    }
    return topics;
  }

  private static List<Found> answered(List<Topic> topics) {
    return topics.stream()
        .flatMap(topic -> topic.answer().map(answer -> new Found(topic, answer)).stream())
        .toList();
  }

  /** In another case, under another host, or by the name that the settings or a table give it. */
  private List<Topic> spelledOtherwise(String typed, @Nullable String uri, Set<Type> types) {
    Predicate<String> fits = other -> !typed.contains("@") || other.equalsIgnoreCase(uri);
    List<String> users =
        uri == null
            ? List.of()
            : Names.ofUsers(shelf).inAnyCase(uri).stream().filter(fits).toList();
    Set<String> groups = new LinkedHashSet<>();
    if (users.isEmpty() || !types.contains(Type.USER)) {
      groups.addAll(listedAs(typed));
    }
    if (uri != null && groups.isEmpty()) {
      Names.ofGroups(shelf).inAnyCase(uri).stream().filter(fits).forEach(groups::add);
    }
    return topics(types, groups, users);
  }

  private List<String> listedAs(String typed) {
    return groupNames().stream()
        .filter(name -> name.getKey().equalsIgnoreCase(typed))
        .map(Map.Entry::getValue)
        .distinct()
        .toList();
  }

  /** Each short name and display name of a listed group, with its URI. */
  private List<Map.Entry<String, String>> groupNames() {
    List<Map.Entry<String, String>> names = new ArrayList<>();
    for (Settings settings : shelf.settings().values()) {
      Objects.requireNonNullElse(settings.groups(), Map.<String, Settings.Group>of())
          .forEach((name, group) -> names.add(Map.entry(name, group.uri())));
      settings.groupNames().forEach((uri, name) -> names.add(Map.entry(name, uri)));
    }
    for (GroupRow row : shelf.groupRows()) {
      Stream.concat(Stream.of(row.key()), Stream.ofNullable(row.group().name()))
          .forEach(name -> names.add(Map.entry(name, row.uri())));
    }
    return names;
  }

  /** What has no entry, but is blocked or has a past. */
  private List<Found> gone(List<Topic> topics, boolean withPast) {
    List<Found> found = new ArrayList<>();
    for (Topic topic : topics) {
      if (!blocks(topic).isEmpty() || (withPast && !history(topic).isEmpty())) {
        found.add(new Found(topic, topic.nothing()));
      }
    }
    return found;
  }

  /**
   * A group or a user whose documents are not generated is in no index.
   *
   * @throws Failure if the name is likelier a slip, and the store is large
   */
  private List<Found> scanned(String typed, @Nullable String uri, Set<Type> types) {
    Optional<String> listed =
        Stream.concat(
                listedAs(typed).stream(),
                groupNames().stream().map(Map.Entry::getValue).filter(each -> each.equals(uri)))
            .findFirst();
    String group = listed.orElse(uri);
    boolean mayBeGroup =
        types.contains(Type.GROUP)
            && (listed.isPresent() || !shelf.allGenerate(DocumentKind.GROUP));
    boolean mayBeUser = types.contains(Type.USER) && shelf.anyLacks(Draft.Row.KIND);
    if ((mayBeGroup || mayBeUser) && listed.isEmpty() && types.size() > 1 && shelf.isLarge()) {
      Optional<String> near = nearest(typed, uri, types);
      if (near.isPresent() || (!mayBeUser && shelf.allListGroups())) {
        throw notFound(
            "No user or group with a document or a listing is called " + Problem.quote(typed) + ".",
            near.map(name -> Spelling.didYouMean(name) + " ").orElse("")
                + "With --type, show also searches what every device names.");
      }
    }
    List<Found> found = new ArrayList<>();
    if (group != null && mayBeGroup) {
      GroupTopic topic = new GroupTopic(shelf, group);
      topic.answerByScan().ifPresent(answer -> found.add(new Found(topic, answer)));
    }
    if (uri != null && mayBeUser) {
      UserTopic topic = new UserTopic(shelf, uri);
      topic.answerByScan().ifPresent(answer -> found.add(new Found(topic, answer)));
    }
    return found;
  }

  private Failure noDevice(String typed, @Nullable Devices devices) {
    List<String> near = DeviceNames.nearest(typed, shelf);
    Optional<String> meant =
        near.isEmpty() || near.size() > MOST_SUGGESTED
            ? Optional.empty()
            : Optional.of(Spelling.didYouMean(String.join(" or ", near)));
    Problem fault = devices == null ? DeviceNames.fault(typed).orElse(null) : null;
    if (fault != null) {
      return Failure.ofData(
          new Problem(
              fault.severity(),
              fault.code(),
              fault.position(),
              "",
              fault.message(),
              meant.orElse(fault.remedy()),
              ""));
    }
    return notFound(
        "No entry covers " + devices + ".",
        meant.orElse("If it once had one, --history says what became of it."));
  }

  private Failure noName(String typed, @Nullable String uri, Set<Type> types) {
    return notFound(
        "No "
            + (types.size() == 1 ? types.iterator().next() : "user or group")
            + " is called "
            + Problem.quote(typed)
            + ".",
        nearest(typed, uri, types)
            .map(Spelling::didYouMean)
            .orElse("Give an IMEI, or a user or a group as the inventory names it."));
  }

  private Optional<String> nearest(String typed, @Nullable String uri, Set<Type> types) {
    Map<String, String> spellings = new LinkedHashMap<>();
    Consumer<String> add =
        other ->
            spellings.putIfAbsent(Names.nameOf(other), Words.shortName(other, shelf.domain.name()));
    if (types.contains(Type.GROUP)) {
      groupNames().forEach(name -> spellings.put(name.getKey(), name.getKey()));
      Stream.ofNullable(uri).forEach(each -> Names.ofGroups(shelf).near(each).forEach(add));
    }
    if (types.contains(Type.USER) && uri != null) {
      Names.ofUsers(shelf).near(uri).forEach(add);
    }
    return Spelling.nearest(uri == null ? typed : Names.nameOf(uri), spellings.keySet())
        .map(spellings::get);
  }

  private static Failure notFound(String message, String remedy) {
    return Failure.ofData(ShowProblem.NOT_FOUND.error(message, remedy));
  }
}
