package org.mcfleet.planner.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcfleet.model.Document;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.planner.internal.checking.Sharing;
import org.mcfleet.planner.internal.checking.Users;
import org.mcfleet.planner.internal.run.StoredGroups;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Neighbours;
import org.mcfleet.store.Snapshot;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Holds an edit to the fleets' users and to {@code shared_with}, looking up only what it names. */
final class EditLimits {
  private final Snapshot published;
  private final Neighbours neighbours;
  private final Sharing sharing = new Sharing();

  EditLimits(Snapshot published, Neighbours neighbours) {
    this.published = published;
    this.neighbours = neighbours;
    published
        .settings()
        .forEach(
            (fleet, text) -> {
              if (text.contains(GroupRow.SHARED_WITH)) {
                sharing.add(
                    fleet, SettingsFile.parseKept("the stored settings of fleet " + fleet, text));
              }
            });
  }

  /**
   * Checks a document that will belong to this fleet.
   *
   * @throws Failure of the data
   */
  void check(Upload upload, String fleet) {
    Subject subject = upload.facts().subjects().get(0);
    String user = upload.facts().user();
    if (user != null && !rowsFleet(user).equals(Optional.of(fleet)) && neighbours.hasUsers(fleet)) {
      throw Failure.ofData(Users.unknown(user, fleet, false));
    }
    for (String group : upload.facts().groups()) {
      addRowOf(group);
      admit(group, fleet, subject.toString());
    }
    if (subject instanceof Subject.Group group) {
      addRowOf(group.uri());
      admit(group.uri(), fleet, "this document");
      if (sharing.limits(group.uri())) {
        checkNewMembers(group, upload.document());
      }
    }
  }

  private void checkNewMembers(Subject.Group group, Document document) {
    Set<String> old = new HashSet<>();
    published
        .documentInAnySpelling(document.path())
        .ifPresent(it -> old.addAll(membersOf(it.document())));
    for (String member : membersOf(document)) {
      if (!old.contains(member)) {
        rowsFleet(member)
            .or(
                () ->
                    published.entryInAnySpelling(new Subject.Profile(member, 0)).map(Entry::fleet))
            .ifPresent(fleet -> admit(group.uri(), fleet, "user " + member));
      }
    }
  }

  private void addRowOf(String group) {
    published
        .entryInAnySpelling(Subject.Row.ofGroup(group))
        .ifPresent(row -> sharing.add(row.fleet(), StoredGroups.of(row).group()));
  }

  private void admit(String group, String fleet, String what) {
    Sharing.Limit limit = sharing.against(fleet, group);
    if (limit != null) {
      throw Failure.ofData(limit.refusing(fleet, what));
    }
  }

  private Optional<String> rowsFleet(String user) {
    return published.entryInAnySpelling(Subject.Row.ofUser(user)).map(Entry::fleet);
  }

  /** One product writes its entries in another namespace, so any child of the list may be one. */
  private static List<String> membersOf(Document group) {
    return TreeReader.read(group).select("list-service", "list").stream()
        .map(Element::children)
        .flatMap(List::stream)
        .flatMap(entry -> Optional.ofNullable(entry.attribute("uri")).stream())
        .map(String::strip)
        .map(Uris::folded)
        .toList();
  }
}
