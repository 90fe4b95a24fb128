package org.mcfleet.planner.internal.exporting;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.planner.internal.exporting.Mention.Role;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.readers.settings.GroupTemplates;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.writers.export.internal.ExportProblem;

/**
 * Finds every user and group in a store: in the rows that it keeps, in the documents that were
 * migrated or edited, and on its devices. A generated document says nothing that those do not.
 */
final class Organisation {
  private static final int DOCUMENTS_AT_ONCE = 500;

  private final Published published;
  private final @Nullable String fleet;
  private final Sorter mentions;
  private final GroupLines groups;
  private final GroupTemplates defaults;
  private final Set<String> listMembers = new HashSet<>();
  private final Consumer<Problem> ofUsers;
  private final Consumer<Problem> ofGroups;
  private boolean hasEntries;

  /**
   * Reads the store.
   *
   * @param fleet null for all
   * @param ofUsers takes what the users table cannot hold
   * @param ofGroups takes what the groups table cannot hold
   */
  Organisation(
      Published published,
      Domain domain,
      @Nullable String fleet,
      Consumer<Problem> ofUsers,
      Consumer<Problem> ofGroups,
      Scratch scratch) {
    this.published = published;
    this.fleet = fleet;
    this.ofUsers = ofUsers;
    this.ofGroups = ofGroups;
    mentions = new Sorter(scratch);
    groups = new GroupLines(domain);
    defaults =
        new GroupTemplates(SettingsFile.parse("defaults", "{domain: invalid, generate: group}"));
    published.settings().forEach(this::readSettings);
    each(published.rows(Subject.Table.GROUPS), this::readGroupRow);
    each(published.rows(Subject.Table.USERS), this::readUserRow);
    eachGiven(DocumentKind.GROUP, this::readGroup);
    for (DocumentKind kind : DocumentKind.values()) {
      if (kind.scope() == DocumentKind.Scope.USER) {
        eachGiven(kind, this::readProfile);
      } else if (kind.isForDevices()) {
        each(published.entries(kind), this::readDevices);
      }
    }
  }

  boolean hasEntries() {
    return hasEntries;
  }

  void writeUsers(TableFile table) {
    UserLine.writeAll(
        mentions.sorted().map(Mention::unpack), listMembers::contains, table, ofUsers);
  }

  void writeGroups(TableFile table) {
    groups.write(table, ofGroups);
  }

  private boolean isWanted(String owner) {
    return fleet == null || fleet.equals(owner);
  }

  private void readSettings(String owner, String text) {
    Map<String, Settings.Group> listed =
        isWanted(owner) ? SettingsFile.parseKept("the settings of " + owner, text).groups() : null;
    if (listed != null) {
      listed.values().forEach(group -> groups.leaveToSettings(group.uri()));
    }
  }

  private void readGroupRow(Entry row) {
    String uri = ((Subject.Row) row.subject()).uri();
    if (isWanted(row.fleet())) {
      groups.add(uri, row.cells().toMap());
    } else {
      groups.leaveToOtherFleet(uri);
    }
  }

  private void readUserRow(Entry row) {
    Role role = isWanted(row.fleet()) ? Role.ROW : Role.OTHER_FLEETS_ROW;
    mention(((Subject.Row) row.subject()).uri(), role, row.groupList(), row.cells());
  }

  private void readGroup(Entry entry, Document document) {
    String uri = ((Subject.Group) entry.subject()).uri();
    GroupCells group = new GroupCells(document, defaults);
    if (!groups.add(uri, group.cells())) {
      leftOut(ofGroups, entry, "this document, since its group has a row already");
    } else if (!group.leftOut().isEmpty()) {
      leftOut(ofGroups, entry, String.join(", ", group.leftOut()));
    }
    listMembers.add(Uris.folded(uri));
    group
        .members()
        .forEach(
            (user, name) ->
                mention(
                    user,
                    Role.MEMBER,
                    List.of(uri),
                    name.isEmpty() ? RowCells.NONE : RowCells.of(Map.of(UserRow.NAME, name))));
  }

  private void readProfile(Entry entry, Document document) {
    Subject.Profile subject = (Subject.Profile) entry.subject();
    ProfileCells profile = new ProfileCells(document);
    if (subject.index() != 0) {
      leftOut(ofUsers, entry, "a profile whose index is not 0");
      mention(subject.user(), Role.HOLDER, List.of(), RowCells.NONE);
      return;
    } else if (!profile.leftOut().isEmpty()) {
      leftOut(ofUsers, entry, String.join(", ", profile.leftOut()));
    }
    RowCells cells = profile.cells();
    Role role = subject.kind() == DocumentKind.USER_PROFILE ? Role.PROFILE : Role.OTHER_PROFILE;
    mention(subject.user(), role, profile.groups(), cells);
    cells.list(UserRow.EMERGENCY_GROUP).forEach(groups::name);
    cells.list(UserRow.CONTACTS).forEach(it -> mention(it, Role.CONTACT, List.of(), RowCells.NONE));
  }

  private void readDevices(Entry entry) {
    String user = entry.user();
    if (isWanted(entry.fleet()) && user != null) {
      mention(user, Role.HOLDER, entry.groupList(), RowCells.NONE);
    }
  }

  private void mention(String user, Role role, List<String> itsGroups, RowCells cells) {
    mentions.add(new Mention(user, role, itsGroups, cells).pack());
  }

  private static void leftOut(Consumer<Problem> problems, Entry entry, String what) {
    problems.accept(
        ExportProblem.TABLE_LEAVES_OUT.warning(
            Position.of(entry.path()),
            "A table cannot hold " + what + ".",
            "Put what matters in a role or in the settings, and preview the run with --adopt --dry-run."));
  }

  /** Hands over each entry, and sees that the groups it names have rows. */
  private void each(Cursor<Entry> entries, Consumer<Entry> action) {
    try (entries) {
      for (Entry entry : entries.remaining()) {
        action.accept(entry);
        if (isWanted(entry.fleet())) {
          hasEntries = true;
          entry.groupList().forEach(groups::name);
        }
      }
    }
  }

  /** Hands over the documents of a kind that were not generated. */
  private void eachGiven(DocumentKind kind, BiConsumer<Entry, Document> action) {
    Map<String, Entry> batch = new HashMap<>();
    Runnable read =
        () -> {
          published.forEachDocument(
              List.copyOf(batch.keySet()),
              it -> action.accept(requireNonNull(batch.get(it.path().text())), it));
          batch.clear();
        };
    each(
        published.entries(kind),
        entry -> {
          if (entry.origin() != Entry.Origin.GENERATED && isWanted(entry.fleet())) {
            batch.put(entry.path(), entry);
          }
          if (batch.size() == DOCUMENTS_AT_ONCE) {
            read.run();
          }
        });
    read.run();
  }
}
