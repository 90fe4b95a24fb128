package org.mcfleet.sip.internal.transport;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One TCP or TLS connection. One thread reads it, and what is sent waits in a queue for another, so
 * a peer that stalls holds up nobody else.
 */
final class Connection implements Flow {
  /** How long a message may take to arrive, and how long an unused connection is kept. */
  static final Duration PATIENCE = Duration.ofSeconds(32);

  private static final Duration LINGER = Duration.ofSeconds(1);
  private static final byte[] PONG = {'\r', '\n'};

  // A connection may always queue its own share. Beyond that it draws on what all have in common.
  private static final int OWN_SHARE = 16 << 10;
  private static final AtomicLong ALL_QUEUED = new AtomicLong();
  private static final long MOST_QUEUED = Runtime.getRuntime().maxMemory() / 16;

  private final Socket plain;
  private final Transport transport;
  private final InetSocketAddress peer;
  private final Executor threads;
  private final Queue<byte[]> queue = new ArrayDeque<>();
  private long queued;
  private boolean writing;
  private @Nullable OutputStream out;
  private Instant keptUntil = Instant.MIN;
  private Instant answerDue = Instant.MIN;
  private Instant deadline = Instant.MAX;

  /** The socket need not be connected yet. What is sent meanwhile waits. */
  Connection(Socket plain, Transport transport, InetSocketAddress peer, Executor threads) {
    this.plain = plain;
    this.transport = transport;
    this.peer = peer;
    this.threads = threads;
  }

  @Override
  public Transport transport() {
    return transport;
  }

  @Override
  public InetSocketAddress peer() {
    return peer;
  }

  @Override
  public InetAddress local() {
    return plain.getLocalAddress();
  }

  @Override
  public boolean isOpen() {
    return !plain.isClosed();
  }

  @Override
  public synchronized void keepUntil(Instant time) {
    keptUntil = time.isAfter(keptUntil) ? time : keptUntil;
  }

  @Override
  public synchronized void send(byte[] message) throws IOException {
    if (queued > OWN_SHARE && ALL_QUEUED.get() > MOST_QUEUED) {
      close();
    }
    if (!isOpen()) {
      throw new IOException("The connection is closed");
    }
    answerDue = Instant.now().plus(PATIENCE);
    queue.add(message);
    count(message.length);
    startWriting();
  }

  /**
   * Reads to the end of the connection.
   *
   * @param socket the plain socket, or the TLS over it
   */
  void readInto(Socket socket, Receiver receiver) throws IOException {
    socket.setTcpNoDelay(true);
    socket.setSoTimeout((int) PATIENCE.toMillis());
    synchronized (this) {
      out = socket.getOutputStream();
      startWriting();
    }
    InputStream in = new BufferedInputStream(withDeadline(socket.getInputStream()));
    while (awaitMessage(in)) {
      deadline = Instant.now().plus(PATIENCE);
      Frame frame = Frame.read(in, false);
      receiver.receive(frame, this);
      if (frame.state() != Frame.State.WHOLE) {
        // To close with bytes unread would reset the connection, and lose the refusal.
        deadline = Instant.now().plus(LINGER);
        socket.setSoTimeout((int) LINGER.toMillis());
        in.transferTo(OutputStream.nullOutputStream());
        return;
      }
    }
  }

  /** Closes the plain socket, since closing TLS would wait for a writer that has stalled. */
  synchronized void close() {
    count(-queued);
    queue.clear();
    try {
      plain.close();
    } catch (IOException alreadyBroken) {
      // There is nothing left to free.
    }
  }

  /** Passes over empty lines, and answers each pair as a keep-alive (RFC 5626, 3.5.1). */
  private boolean awaitMessage(InputStream in) throws IOException {
    deadline = Instant.MAX;
    int lines = 0;
    while (true) {
      try {
        in.mark(1);
        int b = in.read();
        if (b != '\r' && b != '\n') {
          in.reset();
          return b >= 0;
        } else if (b == '\n' && ++lines % 2 == 0) {
          send(PONG);
        }
      } catch (SocketTimeoutException idle) {
        if (!isKept()) {
          return false;
        }
      }
    }
  }

  synchronized boolean carriesSubscription() {
    return Instant.now().isBefore(keptUntil);
  }

  private synchronized boolean isKept() {
    return carriesSubscription() || Instant.now().isBefore(answerDue);
  }

  private InputStream withDeadline(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (Instant.now().isAfter(deadline)) {
          throw new IOException("The message comes too slowly");
        }
        return super.read(bytes, offset, length);
      }
    };
  }

  private synchronized void startWriting() {
    OutputStream stream = out;
    if (stream != null && !writing && !queue.isEmpty()) {
      writing = true;
      threads.execute(() -> write(stream));
    }
  }

  private void write(OutputStream stream) {
    try {
      for (byte[] message = next(); message != null; message = next()) {
        stream.write(message);
      }
    } catch (IOException e) {
      close();
    }
  }

  private synchronized byte @Nullable [] next() {
    byte[] message = queue.poll();
    writing = message != null;
    count(message == null ? 0 : -message.length);
    return message;
  }

  private synchronized void count(long bytes) {
    queued += bytes;
    ALL_QUEUED.addAndGet(bytes);
  }
}
