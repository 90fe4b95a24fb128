package org.mcfleet.xcap.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.store.Change;
import org.mcfleet.store.PushWriter;
import org.mcfleet.store.Pushed;
import org.mcfleet.store.StoredDocument;

/** Delivers a backlog page by page, over several connections, and records what the target took. */
public final class Push implements AutoCloseable {
  private static final int MOST_BYTES_HELD = 8 << 20;

  private final Backlog backlog;
  private final PushWriter ledger;
  private final boolean force;
  private final Tally tally;
  private final Pace pace;
  private final XcapClient client;
  private final Holdback holdback;
  private final ExecutorService connections;
  private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
  private long deletionsAtLastTry;

  /** A push that counts in the tally, so that its owner has the figures even after a failure. */
  public Push(Backlog backlog, PushWriter ledger, Destination target, boolean force, Tally tally) {
    this.backlog = backlog;
    this.ledger = ledger;
    this.force = force;
    this.tally = tally;
    this.pace = new Pace(target.rate());
    this.client = new XcapClient(target, pace);
    this.holdback = new Holdback(client, backlog::domain);
    this.connections = Executors.newFixedThreadPool(target.connections());
  }

  /**
   * The documents that the target refused, if anything has been deleted since. A device that moves
   * gets its new document first, so that it is never without one, but some targets take that only
   * when the old one has gone.
   */
  public Cursor<Backlog.Page> worthAnotherTry() {
    long earlier = deletionsAtLastTry;
    deletionsAtLastTry = tally.of(Change.Type.DELETED);
    return deletionsAtLastTry > earlier && tally.forget(Backlog.Part.DOCUMENTS)
        ? backlog.pages(Backlog.Part.DOCUMENTS)
        : Cursor.of(List.of());
  }

  /**
   * Returns when every path of the page is done or refused, and that is on the disk.
   *
   * @throws Failure if the target cannot be used; what it took until then is recorded
   */
  public void deliver(Backlog.Page page) {
    if (page.part() == Backlog.Part.OTHER_DELETIONS) {
      readStale();
    }
    List<Delivery> deliveries = new ArrayList<>();
    long bytes = 0;
    for (Pushed path : page.paths()) {
      StoredDocument wanted = backlog.wanted(page, path);
      deliveries.add(new Delivery(client, path, wanted, backlog.respelt(page, path)));
      bytes += wanted == null ? 0 : wanted.document().bytes().length;
      if (bytes >= MOST_BYTES_HELD) {
        deliver(page, deliveries);
        deliveries.clear();
        bytes = 0;
      }
    }
    if (!deliveries.isEmpty()) {
      deliver(page, deliveries);
    }
  }

  private void deliver(Backlog.Page page, List<Delivery> deliveries) {
    ledger.record(deliveries.stream().map(Delivery::underWay).toList());
    List<CompletableFuture<Optional<Delivery.Receipt>>> receipts =
        deliveries.stream()
            .map(delivery -> CompletableFuture.supplyAsync(() -> make(delivery), connections))
            .toList();
    // The holdback must not change while a delivery consults it.
    receipts.forEach(CompletableFuture::join);
    List<Pushed> states = new ArrayList<>();
    for (int i = 0; i < receipts.size(); i++) {
      Delivery delivery = deliveries.get(i);
      Change.Type change = page.change(delivery.before());
      receipts
          .get(i)
          .join()
          .ifPresent(
              receipt -> {
                states.add(receipt.state());
                holdback.note(delivery, receipt);
                Problem refusal = receipt.refusal();
                if (refusal == null) {
                  tally.count(change);
                } else {
                  tally.refuse(page.part(), refusal);
                }
              });
    }
    ledger.record(states);
    RuntimeException thrown = failure.get();
    if (thrown != null) {
      throw thrown;
    }
  }

  @Override
  public void close() {
    pace.stop();
    connections.shutdown();
  }

  private void readStale() {
    try {
      holdback.readStale();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompletionException(e);
    }
  }

  /** The receipt, or nothing once the push has failed, which leaves the path unconfirmed. */
  private Optional<Delivery.Receipt> make(Delivery delivery) {
    try {
      Optional<Problem> held =
          delivery.wanted() == null
              ? holdback.reasonToKeep(delivery.before().path())
              : Optional.empty();
      return Optional.of(
          held.isPresent()
              ? new Delivery.Receipt(delivery.before(), held.get(), false)
              : delivery.make(force));
    } catch (RuntimeException | InterruptedException e) {
      failure.compareAndSet(
          null, e instanceof RuntimeException unchecked ? unchecked : new CompletionException(e));
      pace.stop();
      return Optional.empty();
    }
  }
}
