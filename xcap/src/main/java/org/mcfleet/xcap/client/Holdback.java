package org.mcfleet.xcap.client;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.store.Pushed;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.writers.derive.Facts;
import org.mcfleet.xcap.XcapProblem;

/**
 * Keeps on the target what a refusal has left it in need of. The store no longer has those
 * documents, so the target's own copies tell, and a push with no refusal reads none. {@link
 * #reasonToKeep} may run on several threads, while nothing else does.
 */
final class Holdback {
  private static final int MOST_FOLLOWED = 1000;

  private final XcapClient client;
  private final Supplier<Domain> domain;

  /** The subjects of each document that deleting will not get onto the target. */
  private final Map<DocumentPath, List<Subject>> missing = new LinkedHashMap<>();

  /** Where the target may still have an old document, whose values are yet to be read. */
  private final Set<DocumentPath> stale = new HashSet<>();

  /** The old documents that have been read, by their paths, with the URIs in each. */
  private final Map<String, Set<String>> named = new TreeMap<>();

  private @Nullable DocumentPath unreadable;
  private boolean overwhelmed;

  Holdback(XcapClient client, Supplier<Domain> domain) {
    this.client = client;
    this.domain = domain;
  }

  /** Takes in how a delivery ended, in place of any earlier try at its path. */
  void note(Delivery delivery, Delivery.Receipt receipt) {
    Pushed before = delivery.before();
    StoredDocument wanted = delivery.wanted();
    DocumentPath path = before.path();
    missing.remove(path);
    stale.remove(path);
    boolean lasting = !receipt.awaitsDeletion();
    if (receipt.refusal() == null || overwhelmed || (!lasting && before.etag() == null)) {
      return;
    }
    stale.add(path);
    if (lasting && wanted != null) {
      missing.put(path, Facts.of(wanted.document(), domain.get()).subjects());
    }
    overwhelmed = stale.size() + named.size() > MOST_FOLLOWED;
  }

  /** Reads which groups and users the old documents name, before any of those is deleted. */
  void readStale() throws InterruptedException {
    for (DocumentPath path : stale) {
      // A group that lists a user does not need that user's profile.
      if (overwhelmed || path.kind().scope() == DocumentKind.Scope.GROUP) {
        continue;
      }
      Answer held = client.get(path);
      if (held.isAbsent()) {
        continue;
      }
      new TargetCopy(path, held)
          .uris()
          .ifPresentOrElse(uris -> named.put(path.text(), uris), () -> unreadable = path);
    }
    stale.clear();
  }

  /** Why the document at this path must not be deleted yet, if it must not. */
  Optional<Problem> reasonToKeep(DocumentPath path) throws InterruptedException {
    if (overwhelmed) {
      return kept(
          path, "More than " + Words.count(MOST_FOLLOWED, "change") + " did not go through");
    }
    List<DocumentPath> heirs =
        missing.keySet().stream().filter(other -> other.kind() == path.kind()).toList();
    boolean nameable =
        switch (path.kind().scope()) {
          case GROUP, USER -> true;
          case DEVICES, DOMAIN, NONE -> false;
        };
    if (heirs.isEmpty() && !(nameable && (unreadable != null || !named.isEmpty()))) {
      return Optional.empty();
    }
    Answer held = client.get(path);
    if (held.isAbsent()) {
      return Optional.empty();
    }
    List<Subject> subjects = new TargetCopy(path, held).subjects(domain.get());
    for (DocumentPath heir : heirs) {
      if (subjects.isEmpty() || Overlap.between(subjects, missing.getOrDefault(heir, List.of()))) {
        return kept(path, "The target has not taken " + heir + ", which may replace it");
      }
    }
    return nameable
        ? namer(subjects).flatMap(by -> kept(path, "The target's " + by + " may still name it"))
        : Optional.empty();
  }

  private Optional<String> namer(List<Subject> subjects) {
    return named.entrySet().stream()
        .filter(old -> subjects.isEmpty() || old.getValue().contains(uriOf(subjects.get(0))))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> Optional.ofNullable(unreadable).map(DocumentPath::text));
  }

  private static String uriOf(Subject subject) {
    return subject instanceof Subject.Group group
        ? group.uri()
        : ((Subject.Profile) subject).user();
  }

  private static Optional<Problem> kept(DocumentPath path, String reason) {
    return Optional.of(
        XcapProblem.DELETION_HELD.error(
            Position.of(path.text()),
            reason + ", so this is not deleted yet.",
            "Mend what was refused, and push again."));
  }
}
