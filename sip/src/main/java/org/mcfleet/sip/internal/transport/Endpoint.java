package org.mcfleet.sip.internal.transport;

import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.text.ParseException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.net.ssl.SSLContext;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;

/**
 * A SIP port that takes SUBSCRIBE and sends requests. A request that is refused leaves nothing
 * behind, and gets one answer, at the address that it came from. Thread-safe.
 */
public final class Endpoint implements AutoCloseable {
  private static final String ALLOW = "Allow: SUBSCRIBE, OPTIONS";
  private static final String MAGIC_COOKIE = "z9hG4bK";

  private final CallQueues queues = new CallQueues();
  private final Consumer<Throwable> faults;
  private final Sockets sockets;
  private final Transactions transactions;
  private volatile @Nullable Handler handler;

  /** Accepts or refuses each SUBSCRIBE. Those of one call come in turn, and none comes twice. */
  public interface Handler {
    /** Names the events that may be subscribed to, as a whole header line. */
    String allowEvents();

    void subscribe(Incoming incoming) throws Refusal, IOException;
  }

  /**
   * Binds the port, and reads nothing yet.
   *
   * @param tls if there is any, the port takes nothing else
   * @param faults takes what the handler throws unchecked; the sender then gets 503. It also takes
   *     why a peer cannot be reached.
   */
  public Endpoint(InetSocketAddress address, @Nullable SSLContext tls, Consumer<Throwable> faults)
      throws IOException {
    this.faults = faults;
    this.sockets = Sockets.bind(address, tls, this::receive, faults);
    this.transactions = new Transactions(sockets, this::handle);
  }

  public void start(Handler subscriptions) {
    handler = subscriptions;
    queues.start();
    sockets.start();
  }

  public InetSocketAddress address() {
    return sockets.address();
  }

  /** Looks the host up. If that fails, or connecting does, the log is told. */
  public Flow flowTo(String host, int port, Transport wanted) throws IOException {
    try {
      // A socket that is bound to one address can reach only those of its own family.
      InetAddress own = address().getAddress();
      List<InetAddress> all = List.of(InetAddress.getAllByName(host));
      InetAddress peer =
          all.stream()
              .filter(one -> own.isAnyLocalAddress() || own.getClass().isInstance(one))
              .findFirst()
              .orElse(all.get(0));
      return sockets.to(new InetSocketAddress(peer, port), wanted);
    } catch (UnknownHostException e) {
      faults.accept(Connections.unreachable(host, port, e));
      throw e;
    }
  }

  /** Unless this throws, {@code status} is given the final answer's, or 408 if none comes. */
  public void send(SIPRequest request, Flow to, IntConsumer status) throws IOException {
    transactions.send(request, to, status);
  }

  @Override
  public void close() {
    try (transactions;
        queues) {
      sockets.close();
    }
  }

  private void receive(Frame frame, Flow from) {
    try {
      SIPMessage message = MessageParser.parse(frame);
      if (message instanceof SIPResponse response) {
        transactions.receive(response, from);
      } else if (message instanceof SIPRequest request
          && !request.getMethod().equals(Request.ACK)) {
        receive(request, frame.state(), wayBack(request.getTopmostVia(), from));
      }
    } catch (ParseException | IOException | RuntimeException unanswerable) {
      // The stack meets some malformed messages with unchecked exceptions.
    } catch (Error e) {
      faults.accept(e); // The one thread that reads datagrams must go on.
    }
  }

  private void receive(SIPRequest request, Frame.State state, Flow back) throws IOException {
    try {
      check(request, state, back);
      if (request.getMethod().equals(Request.SUBSCRIBE)) {
        // A sender repeats a datagram that is dropped, and is slowed by a stream that is not read.
        queues.add(
            request.getCallId().getCallId(),
            () -> transactions.receive(request, back),
            back.transport().isReliable());
      } else if (request.getMethod().equals(Request.OPTIONS) && handler != null) {
        reply(Incoming.response(request, Response.OK, List.of(ALLOW, handler.allowEvents())), back);
      } else if (request.getMethod().equals(Request.CANCEL)) {
        throw new Refusal(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST, "Nothing can be cancelled.");
      } else {
        throw new Refusal(Response.METHOD_NOT_ALLOWED, "This takes only subscriptions.", ALLOW);
      }
    } catch (Refusal refusal) {
      reply(refusal.responseTo(request), back);
    }
  }

  private void handle(SIPRequest request, Flow back) {
    try {
      try {
        if (handler != null) {
          handler.subscribe(new Incoming(request, back, transactions));
        }
      } catch (Refusal refusal) {
        reply(refusal.responseTo(request), back);
      } catch (RuntimeException | Error e) {
        faults.accept(e);
        String reason = "The server cannot answer just now. Its log says why.";
        reply(
            new Refusal(Response.SERVICE_UNAVAILABLE, reason, "Retry-After: 5").responseTo(request),
            back);
      }
    } catch (IOException senderHasGone) {
      // There is nobody to tell.
    }
  }

  private static void check(SIPRequest request, Frame.State state, Flow back) throws Refusal {
    Via via = request.getTopmostVia();
    if (state == Frame.State.TOO_LARGE) {
      throw new Refusal(
          Response.MESSAGE_TOO_LARGE, "A message may have " + Frame.LONGEST + " bytes.");
    } else if (state == Frame.State.OF_WRONG_LENGTH) {
      throw new Refusal(Response.BAD_REQUEST, "Content-Length is not that of the body.");
    } else if (!request.getRequestLine().getSipVersion().equalsIgnoreCase("SIP/2.0")) {
      throw new Refusal(Response.VERSION_NOT_SUPPORTED, "This speaks SIP/2.0.");
    } else if (via.getBranch() == null || !via.getBranch().startsWith(MAGIC_COOKIE)) {
      throw new Refusal(Response.BAD_REQUEST, "The branch must start with " + MAGIC_COOKIE + ".");
    } else if (!back.transport().isReliable() && !via.getTransport().equalsIgnoreCase("UDP")) {
      throw new Refusal(Response.BAD_REQUEST, "This came by UDP, but its Via says otherwise.");
    }
    try {
      request.checkHeaders();
    } catch (ParseException e) {
      throw new Refusal(
          Response.BAD_REQUEST, "Contact, Max-Forwards or CSeq is missing or malformed.");
    }
  }

  /**
   * Notes in the Via where a request came from (RFC 3261, 18.2; RFC 3581), so that no answer goes
   * to a host that the sender merely names.
   */
  private Flow wayBack(Via via, Flow from) throws ParseException, IOException {
    InetSocketAddress source = from.peer();
    String host = source.getAddress().getHostAddress();
    boolean symmetric = via.hasParameter(Via.RPORT);
    via.removeParameter(Via.MADDR);
    if (symmetric || via.hasParameter(Via.RECEIVED) || !via.getHost().equals(host)) {
      via.setReceived(host);
    }
    if (symmetric) {
      via.setParameter(Via.RPORT, Integer.toString(source.getPort()));
    }
    if (symmetric || from.transport().isReliable()) {
      return from;
    }
    int port = via.hasPort() ? via.getPort() : Transport.UDP.defaultPort();
    return sockets.to(new InetSocketAddress(source.getAddress(), port), Transport.UDP);
  }

  private static void reply(SIPResponse response, Flow back) throws IOException {
    back.send(response.encodeAsBytes(response.getTopmostVia().getTransport()));
  }
}
