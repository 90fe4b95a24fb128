package org.mcfleet.benchmarks;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcfleet.testing.SipPeer;
import org.mcfleet.testing.SipText;

/** Many devices behind one socket, as they are behind a proxy. They answer every NOTIFY. */
final class Subscribers implements AutoCloseable {
  /** So few datagrams are on their way at once that none is lost. */
  private static final int WINDOW = 32;

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final SipPeer peer;
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final Set<String> heard = new HashSet<>();
  private int notifies;
  private int subscribed;
  private long lastHeard;
  private @Nullable String fault;

  /**
   * What has come since the last round.
   *
   * @param documents each {@code sel}
   * @param last when the last NOTIFY came, by {@link System#nanoTime}
   */
  record Round(Set<String> documents, int notifies, long last) {}

  Subscribers(SipPeer peer) {
    this.peer = peer;
    Thread listener = new Thread(this::listen, "subscribers");
    listener.setDaemon(true);
    listener.start();
  }

  void subscribe(String body) throws IOException, InterruptedException {
    awaitNotifies(subscribed++ - WINDOW);
    peer.send(peer.subscribe(body));
  }

  synchronized void awaitNotifies(int count) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (notifies < count && fault == null && System.nanoTime() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    if (fault != null || notifies < count) {
      throw new IllegalStateException(notifies + " of " + count + " NOTIFYs came. Fault: " + fault);
    }
  }

  synchronized Round endRound() {
    Round round = new Round(Set.copyOf(heard), notifies, lastHeard);
    heard.clear();
    notifies = 0;
    return round;
  }

  @Override
  public void close() throws IOException {
    peer.close();
  }

  private void listen() {
    try {
      while (true) {
        SipText message = next();
        if (message.isRequest()) {
          peer.send(message.answer(200));
          count(message);
        } else if (message.status() != 200) {
          fail(message.toString());
        }
      }
    } catch (IOException e) {
      fail(e.toString());
    }
  }

  private SipText next() throws IOException {
    while (true) {
      try {
        return peer.receive();
      } catch (SocketTimeoutException quiet) {
        // A long run is going on.
      }
    }
  }

  private synchronized void count(SipText notify) {
    int number = Integer.parseInt(notify.header("CSeq").replace(" NOTIFY", ""));
    if (number > lastNumbers.getOrDefault(notify.header("Call-ID"), 0)) {
      lastNumbers.put(notify.header("Call-ID"), number);
      heard.addAll(notify.documents().keySet());
      notifies++;
      lastHeard = System.nanoTime();
      notifyAll();
    }
  }

  private synchronized void fail(String what) {
    fault = what;
    notifyAll();
  }
}
