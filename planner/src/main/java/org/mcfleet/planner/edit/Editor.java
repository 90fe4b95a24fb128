package org.mcfleet.planner.edit;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.planner.internal.blocking.Blocking;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.planner.internal.owners.Owners;
import org.mcfleet.store.Changes;
import org.mcfleet.store.OpenRun;
import org.mcfleet.store.Run;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.validator.grammar.Phrase;

/**
 * Puts and deletes single documents. Each change is one run in the history. Thread-safe: edits
 * queue. A refusal is a {@link Failure} of the data, and a store that a run holds is one of the
 * system.
 */
public final class Editor implements AutoCloseable {
  private final Store store;
  private final @Nullable Domain intended;
  private final WriterQueue queue;
  private final FleetReleases releases = new FleetReleases();
  private volatile @Nullable Domain recorded;

  /**
   * An editor of an open store.
   *
   * @param intended the domain to record, if the store has none at the first edit
   * @param exclusive whether to hold the store until this is closed, and not just for each edit
   */
  public Editor(Store store, @Nullable Domain intended, boolean exclusive) {
    this.store = store;
    this.intended = intended;
    this.queue = new WriterQueue(store, exclusive);
  }

  /** Holds the documents of fleets that have no settings to this release. */
  public void holdTo(Release release) {
    releases.intend(release);
  }

  /** The store's domain, or until it has one, the intended one. */
  public Optional<Domain> domain() {
    Domain known = recorded;
    if (known == null) {
      known = store.domain().orElse(null);
      recorded = known;
    }
    return Optional.ofNullable(known == null ? intended : known);
  }

  /** Creates or replaces a document, if what is at its path meets the condition. */
  public Edit put(DocumentPath path, byte[] xml, Predicate<Optional<StoredDocument>> condition) {
    return put(path, xml, condition, Author.UNNAMED);
  }

  /** The same, in an author's name and within their fleets. */
  public Edit put(
      DocumentPath path, byte[] xml, Predicate<Optional<StoredDocument>> condition, Author author) {
    return queue.withWriter(
        writer -> {
          Snapshot shown = store.published();
          Optional<StoredDocument> seen = shown.documentInAnySpelling(path);
          Snapshot fleet = shown.unmasked();
          Optional<StoredDocument> old = fleet.documentInAnySpelling(path);
          if (!mayReplace(author, old, fleet)) {
            return new Edit(Edit.Status.FORBIDDEN, null);
          } else if (!condition.test(seen)) {
            return new Edit(Edit.Status.CONDITION_FAILED, null);
          }
          Domain domain = domain().orElseThrow(Editor::noDomain);
          Upload upload = Upload.check(path, xml, domain);
          Owners owners = new Owners(fleet, domain);
          Optional<String> home = owners.fleetFor(upload.facts().subjects(), author);
          if (home.isEmpty()
              || (old.isEmpty() && owners.isOutsider(upload.facts().user(), author))) {
            return new Edit(Edit.Status.FORBIDDEN, null);
          }
          List<Problem> warnings = upload.misnaming(domain);
          // To put back what a block has masked must not make the mask permanent.
          if (Stream.of(seen, old)
              .flatMap(Optional::stream)
              .map(StoredDocument::etag)
              .anyMatch(upload.document().etag()::equals)) {
            return new Edit(
                Edit.Status.UNCHANGED, seen.map(StoredDocument::etag).orElse(null), warnings);
          }
          EditPlan plan = new EditPlan(store, fleet, domain, old, home.get());
          List<Changes> changes = plan.changes(upload);
          upload.checkUnder(releases.of(plan.fleetName(), fleet));
          // The plan may have respelt a URI in it.
          StoredDocument written =
              changes.stream()
                  .flatMap(block -> block.documents().stream())
                  .findFirst()
                  .orElse(null);
          if (written == null) {
            return new Edit(Edit.Status.UNCHANGED, old.orElseThrow().etag(), warnings);
          }
          String sha256 = HexFormat.of().formatHex(Fingerprint.newSha256().digest(xml));
          OpenRun run =
              writer.startAs(
                  new Run.Request(
                      "put", plan.fleetName(), written.document().path().text(), sha256, ""),
                  author.name());
          changes.forEach(block -> run.write(block, 1));
          run.publish(domain, new Counts(1, 0, old.isEmpty() ? 1 : 0, old.isEmpty() ? 0 : 1, 0, 0));
          return new Edit(
              old.isEmpty() ? Edit.Status.CREATED : Edit.Status.REPLACED,
              shownEtag(written.document().path()),
              warnings);
        });
  }

  /** Deletes a document, if it meets the condition. */
  public Edit delete(DocumentPath path, Predicate<Optional<StoredDocument>> condition) {
    return delete(path, condition, Author.UNNAMED);
  }

  /** The same, in an author's name and within their fleets. */
  public Edit delete(
      DocumentPath path, Predicate<Optional<StoredDocument>> condition, Author author) {
    return queue.withWriter(
        writer -> {
          Snapshot shown = store.published();
          Snapshot fleet = shown.unmasked();
          Optional<StoredDocument> old = fleet.documentInAnySpelling(path);
          if (!mayReplace(author, old, fleet)) {
            return new Edit(Edit.Status.FORBIDDEN, null);
          } else if (old.isEmpty() || !condition.test(shown.documentInAnySpelling(path))) {
            return new Edit(
                old.isEmpty() ? Edit.Status.NOT_FOUND : Edit.Status.CONDITION_FAILED, null);
          }
          Domain domain = domain().orElseThrow();
          EditPlan plan = new EditPlan(store, fleet, domain, old, Owners.DEFAULT_FLEET);
          List<Changes> changes = plan.changes(null);
          OpenRun run =
              writer.startAs(
                  new Run.Request(
                      "delete", plan.fleetName(), old.get().document().path().text(), "", ""),
                  author.name());
          changes.forEach(block -> run.write(block, 1));
          run.publish(domain, new Counts(0, 0, 0, 0, 0, 1));
          return new Edit(Edit.Status.DELETED, null);
        });
  }

  /** For mcfleet's own server: blocks whose runs queue with the edits. */
  public Blocking blocking() {
    return new Blocking(
        store,
        work ->
            queue.withWriter(
                writer -> {
                  work.accept(writer);
                  return true;
                }));
  }

  /** Runs some other write to the store, while no edit is under way. */
  public void betweenEdits(Runnable write) {
    queue.inTurn(write);
  }

  /** A block may have masked what was put, or hidden it. */
  private @Nullable String shownEtag(DocumentPath path) {
    return store.published().etags(List.of(path.text())).get(path.text());
  }

  @Override
  public void close() {
    queue.close();
  }

  private boolean mayReplace(Author author, Optional<StoredDocument> old, Snapshot fleet) {
    if (author.hasEveryFleet() || old.isEmpty()) {
      return true;
    }
    Owners owners = new Owners(fleet, domain().orElseThrow());
    return owners.fleetFor(owners.subjectsOf(old.get().document()), author).isPresent();
  }

  private static Failure noDomain() {
    return Failure.ofData(
        EditProblem.NO_DOMAIN
            .error("The store has no domain yet.", "Start the server with --domain or --settings.")
            .withPhrase(Phrase.UNKNOWN_DOMAIN.text()));
  }
}
