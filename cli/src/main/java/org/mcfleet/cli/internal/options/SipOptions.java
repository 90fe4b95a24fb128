package org.mcfleet.cli.internal.options;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.model.Problem;
import org.mcfleet.sip.internal.Limits;
import org.mcfleet.sip.internal.SipServer;
import org.mcfleet.xcap.server.Listener;
import org.mcfleet.xcap.server.XcapServer;
import picocli.CommandLine.Option;

/** Whether {@code serve} takes subscriptions by SIP, and what it tells subscribers of itself. */
public final class SipOptions {
  @Option(
      names = "--sip-port",
      paramLabel = "N",
      converter = WholeNumber.class,
      description =
          "Also take xcap-diff subscriptions by SIP on this port, or 0 for any that is free: over UDP and TCP, or with --key-store over TLS.")
  @Nullable Integer port;

  @Option(
      names = "--sip-contact",
      paramLabel = "HOST:PORT",
      description = "Where subscribers reach that port. Default: where it listens.")
  @Nullable String contact;

  @Option(
      names = "--xcap-root",
      paramLabel = "URL",
      description = "The XCAP root that a NOTIFY names. Default: where it listens.")
  @Nullable String xcapRoot;

  /** Checks the choice, and opens nothing yet. */
  public void check(Listener listener, Consumer<String> notice) {
    if (port == null) {
      if (contact != null || xcapRoot != null) {
        throw CommandProblem.mistake(
            "--sip-contact and --xcap-root are for SIP, which is off.", "Give --sip-port too.");
      }
      return;
    }
    ListenOptions.checkPort(port);
    if (contact != null && !isHostAndPort(contact)) {
      throw CommandProblem.mistake(
          "--sip-contact " + Problem.quote(contact) + " is not a host and a port.",
          "Give one such as cms.example.org:5060.");
    }
    if (xcapRoot != null && !(xcapRoot.matches("(?i)https?://.*") && withHost(xcapRoot) != null)) {
      throw CommandProblem.mistake(
          "--xcap-root " + Problem.quote(xcapRoot) + " is not an HTTP URL.",
          "Give one such as https://cms.example.org/xcap-root.");
    }
    if (xcapRoot == null && listener.isKnownByAnotherName()) {
      notice.accept(
          "A NOTIFY names the address that this listens on as its XCAP root. Give --xcap-root, if devices use another.");
    }
  }

  /** The running notifier, or null if none is wanted. Close it before the XCAP server. */
  public @Nullable SipServer start(Listener listener, XcapServer xcap, XcapServer.Policy policy) {
    if (port == null) {
      return null;
    }
    SipServer.Place place =
        new SipServer.Place(
            new InetSocketAddress(listener.address(), port),
            listener.tls(),
            contact,
            Objects.requireNonNullElse(xcapRoot, xcap.root()));
    return new SipServer(place, policy.callers(), xcap.changes(), Limits.USUAL, policy.log());
  }

  private static boolean isHostAndPort(String text) {
    URI uri = withHost("//" + text);
    return uri != null
        && uri.getPort() > 0
        && uri.getPort() <= ListenOptions.LAST_PORT
        && text.equals(uri.getHost() + ":" + uri.getPort());
  }

  private static @Nullable URI withHost(String text) {
    try {
      URI uri = new URI(text);
      return uri.getHost() == null ? null : uri;
    } catch (URISyntaxException e) {
      return null;
    }
  }
}
