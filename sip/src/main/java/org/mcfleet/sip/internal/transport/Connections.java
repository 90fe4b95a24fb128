package org.mcfleet.sip.internal.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.NoSuchAlgorithmException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** The TCP or TLS port, and the connections to it and from it. Thread-safe. */
final class Connections implements AutoCloseable {
  private static final int ACCEPT_QUEUE = 1024;
  private static final long PAUSE_AFTER_FAILURE_NANOS = 100_000_000;

  /** Each has a thread, and may hold the largest message that is read. */
  private static final long MOST = Math.min(8192, Runtime.getRuntime().maxMemory() / (256 << 10));

  private final ServerSocket port;
  private final @Nullable SSLContext tls;
  private final Executor threads;
  private final Receiver receiver;
  private final Set<Connection> open = ConcurrentHashMap.newKeySet();
  private final Map<Dialled, Connection> dialled = new ConcurrentHashMap<>();

  /** A certificate is checked against the name, so two names for an address share nothing. */
  private record Dialled(String name, InetSocketAddress peer, Transport transport) {}

  private interface Opening {
    Socket open() throws IOException;
  }

  Connections(
      InetSocketAddress address, @Nullable SSLContext tls, Executor threads, Receiver receiver)
      throws IOException {
    this.port = new ServerSocket(address.getPort(), ACCEPT_QUEUE, address.getAddress());
    this.tls = tls;
    this.threads = threads;
    this.receiver = receiver;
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
    serve(connection, () -> dial(socket, key), () -> dialled.remove(key, connection));
    return connection;
  }

  @Override
  public void close() throws IOException {
    try (port) {
      open.forEach(Connection::close);
    }
  }

  private void serve(Connection connection, Opening opening, Runnable afterwards) {
    Runnable end =
        () -> {
          connection.close();
          open.remove(connection);
          afterwards.run();
        };
    open.add(connection);
    if (open.size() > MOST || port.isClosed()) {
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
      return secure;
    } catch (NoSuchAlgorithmException e) {
      throw new IOException(e);
    }
  }
}
