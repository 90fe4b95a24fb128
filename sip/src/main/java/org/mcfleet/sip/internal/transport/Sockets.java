package org.mcfleet.sip.internal.transport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.mcfleet.xcap.internal.Daemons;

/** One port: for UDP and TCP, or else for TLS alone. Thread-safe. */
final class Sockets implements AutoCloseable {
  private static final int TRIES_FOR_A_FREE_PORT = 20;

  /** Each has a thread, and may hold the largest message that is read. */
  private static final long MOST_CONNECTIONS =
      Math.min(8192, Runtime.getRuntime().maxMemory() / (256 << 10));

  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("sip-io"));
  private final Connections connections;
  private final @Nullable Datagrams datagrams;
  private final Receiver receiver;

  private Sockets(
      InetSocketAddress address,
      @Nullable SSLContext tls,
      Receiver receiver,
      Consumer<Throwable> faults)
      throws IOException {
    this.receiver = receiver;
    this.connections = new Connections(address, tls, threads, receiver, faults, MOST_CONNECTIONS);
    try {
      this.datagrams = tls == null ? new Datagrams(connections.address()) : null;
    } catch (IOException e) {
      connections.close();
      throw e;
    }
  }

  /** Binds the port, and reads nothing yet. For port 0 it finds one that is free for both. */
  static Sockets bind(
      InetSocketAddress address,
      @Nullable SSLContext tls,
      Receiver receiver,
      Consumer<Throwable> faults)
      throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return new Sockets(address, tls, receiver, faults);
      } catch (BindException taken) {
        if (address.getPort() != 0 || tries == TRIES_FOR_A_FREE_PORT) {
          throw taken;
        }
      }
    }
  }

  void start() {
    threads.execute(connections::accept);
    if (datagrams != null) {
      threads.execute(() -> datagrams.readInto(receiver));
    }
  }

  InetSocketAddress address() {
    return connections.address();
  }

  /** A server that has TLS sends nothing without it, whatever is wanted. */
  Flow to(InetSocketAddress peer, Transport wanted) throws IOException {
    if (datagrams == null) {
      return connections.to(peer, Transport.TLS);
    }
    return wanted == Transport.UDP ? datagrams.to(peer) : connections.to(peer, wanted);
  }

  @Override
  public void close() {
    try (datagrams) {
      connections.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      threads.shutdown();
    }
  }
}
