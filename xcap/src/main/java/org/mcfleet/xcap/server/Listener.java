package org.mcfleet.xcap.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.ForwardedRequestCustomizer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.xcap.XcapProblem;

/** Where a server listens, and how. It is never beyond loopback in the clear. */
public final class Listener {
  private static final int ACCEPT_QUEUE = 1024;
  private static final int HEAP_FOR_A_CONNECTION = 48 << 10;
  private static final int IDLE_MILLIS_WHEN_FULL = 5000;

  private final String host;
  private final InetAddress address;
  private final int port;
  private final @Nullable SSLContext tls;
  private final boolean behindProxy;

  /**
   * Checks the choice, and opens nothing yet.
   *
   * @param port 0 for any that is free
   * @param behindProxy whether a proxy provides TLS, and tells the URL that callers used
   */
  public Listener(String host, int port, @Nullable SSLContext tls, boolean behindProxy) {
    try {
      this.address = InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw Failure.ofUsage(
          XcapProblem.CANNOT_LISTEN.error(
              "The host " + Problem.quote(host) + " is unknown.",
              "Give an address of this machine."));
    }
    if (!address.isLoopbackAddress() && tls == null && !behindProxy) {
      throw Failure.ofUsage(
          XcapProblem.TLS_REQUIRED.error(
              "On "
                  + host
                  + ", beyond loopback, tokens and documents would cross the network without TLS.",
              "Give --key-store, or --behind-proxy if a proxy provides TLS."));
    }
    this.host = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    this.port = port;
    this.tls = tls;
    this.behindProxy = behindProxy;
  }

  /** The address, for another protocol to listen under the same rules. */
  public InetAddress address() {
    return address;
  }

  public @Nullable SSLContext tls() {
    return tls;
  }

  /** Whether callers reach the server by another name than the one that it knows. */
  public boolean isKnownByAnotherName() {
    return behindProxy || address.isAnyLocalAddress();
  }

  /** Binds the port. */
  ServerConnector open(Server server) {
    ServerConnector connector =
        new ServerConnector(server, sslFactory(), new HttpConnectionFactory(http()));
    connector.setHost(address.getHostAddress());
    connector.setPort(port);
    connector.setAcceptQueueSize(ACCEPT_QUEUE);
    connector.setShutdownIdleTimeout(100);
    long most = Runtime.getRuntime().maxMemory() / HEAP_FOR_A_CONNECTION;
    NetworkConnectionLimit limit =
        new NetworkConnectionLimit((int) Math.min(Integer.MAX_VALUE, most), connector);
    limit.setEndPointIdleTimeout(IDLE_MILLIS_WHEN_FULL);
    server.addBean(limit);
    try {
      connector.open();
    } catch (IOException e) {
      String reason = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw Failure.ofSystem(
          XcapProblem.CANNOT_LISTEN.error(
              "The server cannot listen on " + host + ":" + port + ": " + reason + ".",
              "Choose another --port or --host."),
          e);
    }
    return connector;
  }

  String origin(int boundPort) {
    return (tls == null ? "http://" : "https://") + host + ":" + boundPort;
  }

  private HttpConfiguration http() {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // Jetty's cache of headers would cost each connection more memory than all else that it has.
    http.setHeaderCacheSize(0);
    // A user's URI may hold a slash, a percent sign or a semicolon. Routes reads the raw path, and
    // none leads to a file.
    http.setUriCompliance(UriCompliance.UNSAFE);
    if (tls != null) {
      http.addCustomizer(new SecureRequestCustomizer(false));
    }
    if (behindProxy) {
      http.addCustomizer(new ForwardedRequestCustomizer());
    }
    return http;
  }

  private SslContextFactory.@Nullable Server sslFactory() {
    if (tls == null) {
      return null;
    }
    SslContextFactory.Server factory = new SslContextFactory.Server();
    factory.setSslContext(tls);
    return factory;
  }
}
