package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.GroupDetails;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.readers.people.internal.GroupList;
import org.mcfleet.readers.people.internal.PeopleProblem;
import org.mcfleet.readers.settings.GroupTemplates;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** The groups' rows that the store will hold, and the rules on who may name a group. */
final class ListedGroups {
  private final FleetCheck check;
  private final Map<String, GroupRow> rows = new HashMap<>();
  private final Set<String> inOwnSettings = new HashSet<>();
  private final Set<String> removed = new HashSet<>();
  private final Sharing sharing = new Sharing();
  private final Map<String, GroupTemplates> templates = new HashMap<>();

  /** The groups and fleets that the run has been refused for. */
  private final Set<List<String>> told = new HashSet<>();

  ListedGroups(FleetCheck check) {
    this.check = check;
    check.generators.allSettings().forEach(sharing::add);
    Map<String, Settings.Group> own = settingsOf(check.intent.fleet()).groups();
    if (own != null) {
      own.values().forEach(group -> inOwnSettings.add(group.uri()));
    }
  }

  /** Takes the decision about a group's row. */
  void add(Decision decision) {
    String uri = ((Subject.Row) decision.comparison().subject()).uri();
    Entry entry = decision.entry();
    if (entry != null) {
      GroupRow row = GroupRow.of(uri, entry.fleet(), entry.cells());
      rows.put(uri, row);
      sharing.add(row.fleet(), row.group());
      if (inOwnSettings.contains(uri) && row.fleet().equals(check.intent.fleet())) {
        check.problems.refuse(
            PeopleProblem.GROUP_CLASH.error(
                "The group %s is listed in the settings, and has a row from %s."
                    .formatted(uri, entry.source()),
                "Take it out of the settings, or give the groups table without it and pass --prune."));
      }
    } else if (decision.isRemoved() && !inOwnSettings.contains(uri)) {
      removed.add(uri);
    }
  }

  @Nullable GroupRow rowOf(String uri) {
    return rows.get(uri);
  }

  boolean anyRemoved() {
    return !removed.isEmpty();
  }

  /** A fleet's settings as the store will hold them, with the rows listed beside their groups. */
  Settings listingOf(String fleet) {
    return GroupList.listing(settingsOf(fleet), fleet, rows.values());
  }

  /** What its row adds to a group's document, when this fleet's settings write that. */
  GroupDetails detailsOf(String uri, String writer) {
    GroupRow row = rows.get(uri);
    if (row == null) {
      return GroupDetails.NONE;
    }
    XmlElement template = null;
    Map<String, String> elements = row.elements();
    if (!elements.isEmpty() || !row.group().services().isEmpty()) {
      Outcome<XmlElement> bound =
          templates
              .computeIfAbsent(writer, fleet -> new GroupTemplates(settingsOf(fleet)))
              .bind(row.group().services(), elements);
      template = bound.value();
      for (Problem problem : bound.problems()) {
        check.problems.refuse(problem.inField("group " + row.key() + ": " + problem.field()));
      }
    }
    return new GroupDetails(row.group().name(), row.group().services(), template);
  }

  /** Checks the groups of devices, or of a document that is not generated. */
  void see(Decision decision) {
    Entry entry = sharing.isEmpty() && removed.isEmpty() ? null : decision.entry();
    if (entry == null) {
      return;
    }
    see(decision, entry.groupList());
    if (entry.origin() != Entry.Origin.GENERATED
        && entry.subject() instanceof Subject.Group group) {
      checkShared(decision, group.uri());
    }
  }

  /** Checks the groups that an entry which stays will be in. */
  void see(Decision decision, List<String> groups) {
    if (sharing.isEmpty() && removed.isEmpty()) {
      return;
    }
    for (String group : groups) {
      checkShared(decision, group);
      if (removed.contains(group)) {
        keepInUse(decision, group);
      }
    }
  }

  private void checkShared(Decision decision, String group) {
    Entry entry = requireNonNull(decision.entry());
    Sharing.Limit limit = sharing.against(entry.fleet(), group);
    if (limit == null) {
      return;
    }
    String ours = check.intent.fleet();
    Proposal given = decision.accepted();
    Subject subject = entry.subject();
    String what = subject instanceof Subject.Group ? "this document" : subject.toString();
    if (given != null && given.source.isRecord() && entry.fleet().equals(ours)) {
      check.problems.rejectLate(given.source, limit.refusing(ours, what));
    } else if ((entry.fleet().equals(ours) || limit.owner().equals(ours))
        && told.add(List.of(group, entry.fleet()))) {
      check.problems.refuse(limit.refusing(entry.fleet(), "the published " + subject));
    }
  }

  /** Without its row, a group that still has members would lose its name and its limits. */
  private void keepInUse(Decision decision, String group) {
    if (decision.isRejected()) {
      check.problems.spare(SubjectKey.of(Subject.Row.ofGroup(group)));
    } else if (told.add(List.of(group))) {
      Entry entry = requireNonNull(decision.entry());
      check.problems.refuse(
          PeopleProblem.GROUP_IN_USE.error(
              "The prune would take the row of %s, and %s of fleet %s is still in that group."
                  .formatted(group, entry.subject(), entry.fleet()),
              "Put the row back, or take the group from its devices and users, in this run or before it."));
    }
  }

  private Settings settingsOf(String fleet) {
    return check
        .generators
        .settingsOf(fleet)
        .orElseGet(() -> Settings.of(check.intent.settings().domain()));
  }
}
