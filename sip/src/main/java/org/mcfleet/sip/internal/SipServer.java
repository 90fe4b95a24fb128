package org.mcfleet.sip.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.sip.internal.transport.Endpoint;
import org.mcfleet.xcap.XcapProblem;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.FaultLog;
import org.mcfleet.xcap.internal.TokenCheck;

/** A running notifier, which tells subscribers of changes to their documents. */
public final class SipServer implements AutoCloseable {
  private final Endpoint endpoint;
  private final Subscriptions subscriptions;
  private final String uri;

  /**
   * Where a server listens, and what it says of itself.
   *
   * @param address with the port 0 for any that is free
   * @param tls if there is any, the port takes nothing else
   * @param contact the host and port at which subscribers reach it, if they are not its own
   * @param xcapRoot the URL under which subscribers fetch documents
   */
  public record Place(
      InetSocketAddress address,
      @Nullable SSLContext tls,
      @Nullable String contact,
      String xcapRoot) {}

  /**
   * Starts to take subscriptions. The watch must stay open until this is closed.
   *
   * @param log takes the reasons why requests and NOTIFYs fail, from any thread; never a token
   */
  public SipServer(
      Place place, TokenCheck tokens, ChangeWatch changes, Limits limits, Consumer<Problem> log) {
    FaultLog faults = new FaultLog(log);
    endpoint = bind(place, thrown -> faults.tell("A SUBSCRIBE", thrown));
    int port = endpoint.address().getPort();
    uri =
        "sip:"
            + Dialog.address(place.address().getAddress(), port)
            + (place.tls() == null ? "" : ";transport=tls");
    Notices notices = new Notices(tokens, changes, place.xcapRoot());
    subscriptions =
        new Subscriptions(endpoint, notices, limits, thrown -> faults.tell("A NOTIFY", thrown));
    endpoint.start(new Notifier(subscriptions, notices, limits, port, place.contact()));
  }

  /** Where it listens, such as {@code sip:127.0.0.1:5060}. */
  public String uri() {
    return uri;
  }

  /** Ends each subscription in a way that has the client subscribe again. */
  @Override
  public void close() {
    try (endpoint) {
      subscriptions.close();
    }
  }

  private static Endpoint bind(Place place, Consumer<Throwable> faults) {
    InetSocketAddress address = place.address();
    try {
      return new Endpoint(address, place.tls(), faults);
    } catch (IOException e) {
      throw Failure.ofSystem(
          XcapProblem.CANNOT_LISTEN.error(
              "The server cannot listen for SIP on %s: %s."
                  .formatted(
                      Dialog.address(address.getAddress(), address.getPort()), e.getMessage()),
              "Choose another --sip-port or --host."),
          e);
    }
  }
}
