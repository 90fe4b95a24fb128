package org.mcfleet.sip.internal.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.NoSuchAlgorithmException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.xcap.XcapProblem;

/** The TCP or TLS port, and the connections to it and from it. Thread-safe. */
final class Connections implements AutoCloseable {
  private static final int ACCEPT_QUEUE = 1024;
  private static final long PAUSE_AFTER_FAILURE_NANOS = 100_000_000;

  private final ServerSocket port;
  private final @Nullable SSLContext tls;
  private final Executor threads;
  private final Receiver receiver;
  private final Consumer<Throwable> faults;
  private final long most;

  /** The oldest first. */
  private final Set<Connection> open = new LinkedHashSet<>();

  private final Map<Dialled, Connection> dialled = new ConcurrentHashMap<>();

  /** A certificate is checked against the name, so two names for an address share nothing. */
  private record Dialled(String name, InetSocketAddress peer, Transport transport) {}

  private interface Opening {
    Socket open() throws IOException;
  }

  Connections(
      InetSocketAddress address,
      @Nullable SSLContext tls,
      Executor threads,
      Receiver receiver,
      Consumer<Throwable> faults,
      long most)
      throws IOException {
    this.port = new ServerSocket(address.getPort(), ACCEPT_QUEUE, address.getAddress());
    this.tls = tls;
    this.threads = threads;
    this.receiver = receiver;
    this.faults = faults;
    this.most = most;
  }

  InetSocketAddress address() {
    return (InetSocketAddress) port.getLocalSocketAddress();
  }

  /** Returns once this is closed. */
  void accept() {
    while (!port.isClosed()) {
      try {
        Socket socket = port.accept();
        InetSocketAddress peer = (InetSocketAddress) socket.getRemoteSocketAddress();
        Transport transport = tls == null ? Transport.TCP : Transport.TLS;
        serve(
            new Connection(socket, transport, peer, threads),
            () -> tls == null ? socket : tls.getSocketFactory().createSocket(socket, null, true),
            () -> {});
      } catch (IOException closedOrOutOfFiles) {
        LockSupport.parkNanos(PAUSE_AFTER_FAILURE_NANOS);
      }
    }
  }

  /** The connection that this server has made to a peer. A new one is made in the background. */
  synchronized Flow to(InetSocketAddress peer, Transport transport) throws IOException {
    Dialled key = new Dialled(peer.getHostString(), peer, transport);
    Connection known = dialled.get(key);
    if (known != null && known.isOpen()) {
      return known;
    }
    Socket socket = new Socket();
    Connection connection = new Connection(socket, transport, peer, threads);
    dialled.put(key, connection);
    serve(connection, () -> dialOrTell(socket, key), () -> dialled.remove(key, connection));
    return connection;
  }

  @Override
  public synchronized void close() throws IOException {
    try (port) {
      open.forEach(Connection::close);
    }
  }

  private void serve(Connection connection, Opening opening, Runnable afterwards) {
    Runnable end =
        () -> {
          connection.close();
          forget(connection);
          afterwards.run();
        };
    if (!admit(connection)) {
      end.run();
      return;
    }
    threads.execute(
        () -> {
          try {
            connection.readInto(opening.open(), receiver);
          } catch (IOException broken) {
            // A transaction that was using it times out.
          } finally {
            end.run();
          }
        });
  }

  /** Anyone can connect, so a connection that carries no subscription gives way to a newer one. */
  private synchronized boolean admit(Connection connection) {
    if (open.size() >= most) {
      open.stream()
          .filter(other -> !other.carriesSubscription())
          .findFirst()
          .ifPresent(
              oldest -> {
                oldest.close();
                open.remove(oldest);
              });
    }
    return open.size() < most && !port.isClosed() && open.add(connection);
  }

  private synchronized void forget(Connection connection) {
    open.remove(connection);
  }

  static Failure unreachable(String host, int port, IOException cause) {
    return Failure.ofSystem(
        XcapProblem.SUBSCRIBER_UNREACHABLE.warning(
            Position.NOWHERE,
            "A NOTIFY cannot be sent to %s, port %s: %s."
                .formatted(Problem.quote(host), port, cause),
            cause instanceof SSLException
                ? "Its certificate must have that name, and be trusted: see -Djavax.net.ssl.trustStore."
                : "If that is a proxy, check its name and the firewall. A device may just have left."),
        cause);
  }

  private Socket dialOrTell(Socket socket, Dialled to) throws IOException {
    try {
      return dial(socket, to);
    } catch (IOException e) {
      if (!port.isClosed()) {
        faults.accept(unreachable(to.name(), to.peer().getPort(), e));
      }
      throw e;
    }
  }

  private Socket dial(Socket socket, Dialled to) throws IOException {
    socket.bind(new InetSocketAddress(port.getInetAddress(), 0));
    socket.connect(to.peer(), (int) Connection.PATIENCE.toMillis());
    if (to.transport() != Transport.TLS) {
      return socket;
    }
    try {
      SSLContext context = tls == null ? SSLContext.getDefault() : tls;
      SSLSocket secure =
          (SSLSocket)
              context.getSocketFactory().createSocket(socket, to.name(), to.peer().getPort(), true);
      SSLParameters parameters = secure.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      secure.setSSLParameters(parameters);
      secure.setSoTimeout((int) Connection.PATIENCE.toMillis());
      secure.startHandshake();
      return secure;
    } catch (NoSuchAlgorithmException e) {
      throw new IOException(e);
    }
  }
}
