package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/**
 * Keeps a generated {@code Default-user-profile} true when a migration or an edit has given its
 * device to another user. There is no row to write the document from, so that one element is
 * changed in the published document, and the device keeps its servers.
 */
final class DefaultProfiles {
  private static final String ELEMENT = "Default-user-profile";
  private static final String USER = "User-ID";

  private DefaultProfiles() {}

  /** The entry's document put right for its device's user and fleet, if it names someone else. */
  static Optional<Draft.Written> renamed(
      Entry old, @Nullable String user, String fleet, Generators generators, Published published) {
    if (old.namedProfile() == null) {
      return Optional.empty();
    }
    Subject.Profile named = (Subject.Profile) SubjectKey.parse(old.namedProfile());
    if (named.user().equals(user)
        || generators
            .settingsOf(old.fleet())
            .filter(settings -> isForDevicesUser(named, settings))
            .isEmpty()) {
      return Optional.empty();
    }
    Document document = published.document(old.path()).orElseThrow().document();
    Element root = TreeReader.read(document);
    Subject.Profile now = null;
    if (user != null && generators.generates(fleet, named.kind())) {
      now = new Subject.Profile(named.kind(), user, named.index());
      requireNonNull(root.child(ELEMENT)).setAttribute(USER, user);
    } else {
      root.removeAll(root.children(ELEMENT));
    }
    return Optional.of(
        new Draft.Written(TreeWriter.asRead(root).at(document.path()), null, List.of(), now));
  }

  /** Whether it was named for being the device's user's, and not by the settings themselves. */
  private static boolean isForDevicesUser(Subject.Profile named, Settings settings) {
    DocumentSettings documents = settings.documents();
    return documents.namesUserProfile()
        && Stream.concat(
                documents.templates().values().stream(),
                documents.profileTemplates().values().stream())
            .flatMap(root -> root.find(ELEMENT).flatMap(fixed -> fixed.attribute(USER)).stream())
            .noneMatch(fixed -> fixed.strip().equals(named.user()));
  }
}
