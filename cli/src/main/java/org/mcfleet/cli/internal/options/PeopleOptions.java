package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.planner.Intent.Topic;
import picocli.CommandLine.Option;

/** The tables that a run may have beside its inventory, or in place of one. */
public final class PeopleOptions {
  @Option(
      names = "--users",
      paramLabel = "TABLE",
      description = "The fleet's users, with their names, roles and contacts. Repeatable.")
  public List<String> users = new ArrayList<>();

  @Option(
      names = "--groups",
      paramLabel = "TABLE",
      description = "The fleet's groups, with their names and settings. Repeatable.")
  public List<String> groups = new ArrayList<>();

  /** What a run with these tables speaks for. */
  public Set<Topic> topics(boolean hasInventory) {
    Set<Topic> topics = hasInventory ? EnumSet.of(Topic.DEVICES) : EnumSet.noneOf(Topic.class);
    if (!users.isEmpty()) {
      topics.add(Topic.USERS);
    }
    if (!groups.isEmpty()) {
      topics.add(Topic.GROUPS);
    }
    return topics;
  }

  /**
   * The run's first table has the file that {@code --rejects} names, and the others one beside it.
   */
  public @Nullable Path usersRejects(@Nullable Path named, boolean hasInventory) {
    return rejects(named, users, hasInventory, "users");
  }

  public @Nullable Path groupsRejects(@Nullable Path named, boolean hasInventory) {
    return rejects(named, groups, hasInventory || !users.isEmpty(), "groups");
  }

  private static @Nullable Path rejects(
      @Nullable Path named, List<String> table, boolean isTaken, String word) {
    if (named == null || table.isEmpty()) {
      return null;
    }
    return isTaken ? OutputPlaces.beside(named, word) : named;
  }
}
