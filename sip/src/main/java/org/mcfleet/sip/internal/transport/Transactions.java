package org.mcfleet.sip.internal.transport;

import gov.nist.core.CommonLogger;
import gov.nist.javax.sip.SipProviderImpl;
import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.SIPClientTransaction;
import gov.nist.javax.sip.stack.ServerRequestInterface;
import gov.nist.javax.sip.stack.ServerResponseInterface;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TooManyListenersException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import javax.sip.ClientTransaction;
import javax.sip.DialogTerminatedEvent;
import javax.sip.IOExceptionEvent;
import javax.sip.InvalidArgumentException;
import javax.sip.ListeningPoint;
import javax.sip.PeerUnavailableException;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.SipException;
import javax.sip.SipListener;
import javax.sip.TimeoutEvent;
import javax.sip.TransactionTerminatedEvent;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;

/**
 * JAIN-SIP's transactions, which repeat a request until it is answered, and repeat the answer to a
 * request that comes again. Its dialogs are not used: each would keep whole messages. Thread-safe.
 */
final class Transactions implements AutoCloseable {
  /** The stack starts a thread that it never ends. Its group is the only handle on it. */
  private final ThreadGroup stackThreads = new ThreadGroup("sip-stack");

  private final Map<Transport, MessageProcessor> processors = new EnumMap<>(Transport.class);
  private final Map<ClientTransaction, IntConsumer> unanswered = new ConcurrentHashMap<>();
  private final BiConsumer<SIPRequest, Flow> requests;
  private final SipStackImpl stack;
  private final SipProviderImpl provider;

  /** Each request that is no repetition goes to {@code requests}, on the thread that gave it. */
  Transactions(Sockets sockets, BiConsumer<SIPRequest, Flow> requests) {
    this.requests = requests;
    stack =
        CompletableFuture.supplyAsync(
                Transactions::newStack, work -> new Thread(stackThreads, work).start())
            .join();
    stack.setMessageProcessorFactory(
        (owner, address, port, transport) -> {
          MessageProcessor processor = new FlowProcessor(owner, sockets, transport);
          processors.put(Transport.valueOf(transport), processor);
          return processor;
        });
    try {
      provider = (SipProviderImpl) stack.createSipProvider(point(stack, sockets, Transport.UDP));
      provider.addListeningPoint(point(stack, sockets, Transport.TCP));
      provider.addListeningPoint(point(stack, sockets, Transport.TLS));
      provider.addSipListener(new Events());
    } catch (SipException | InvalidArgumentException | TooManyListenersException e) {
      throw new IllegalStateException(e);
    }
  }

  void receive(SIPRequest request, Flow from) {
    FlowChannel channel = channel(from);
    request.setRemoteAddress(from.peer().getAddress());
    ServerRequestInterface transaction = stack.newSIPServerRequest(request, channel);
    if (transaction != null) {
      transaction.processRequest(request, channel);
    }
  }

  void receive(SIPResponse response, Flow from) {
    // For a response to nothing, the stack would search all its transactions.
    if (stack.findTransaction(response.getTransactionId(), false) != null) {
      FlowChannel channel = channel(from);
      response.setRemoteAddress(from.peer().getAddress());
      ServerResponseInterface transaction = stack.newSIPServerResponse(response, channel);
      if (transaction != null) {
        transaction.processResponse(response, channel);
      }
    }
  }

  /** Answers a request, and remembers the answer for as long as the request may come again. */
  void answer(SIPRequest request, SIPResponse response) throws IOException {
    request.removeContent();
    try {
      provider.getNewServerTransaction(request).sendResponse(response);
    } catch (SipException | InvalidArgumentException e) {
      throw unsent(e);
    }
  }

  /** Unless this throws, {@code status} is given the final answer's, or 408 for none. */
  void send(SIPRequest request, Flow to, IntConsumer status) throws IOException {
    SIPClientTransaction transaction = stack.createClientTransaction(request, channel(to));
    transaction.addEventListener(provider);
    stack.addTransaction(transaction);
    unanswered.put(transaction, status);
    // The answer takes this lock too, and must not come before the timers have been set.
    synchronized (transaction) {
      try {
        transaction.sendRequest();
      } catch (SipException e) {
        unanswered.remove(transaction);
        throw unsent(e);
      }
    }
  }

  /** The stack's own {@code stop} sleeps for a second, and there is no more for it to free. */
  @Override
  public void close() {
    stack.getTimer().stop();
    stackThreads.interrupt();
  }

  /** What is not the network's fault is a bug, and must not pass for a peer that has gone. */
  private static IOException unsent(Exception refusal) {
    if (refusal.getCause() instanceof IOException cause) {
      return cause;
    }
    throw new IllegalStateException(refusal);
  }

  private FlowChannel channel(Flow flow) {
    return new FlowChannel(flow, Objects.requireNonNull(processors.get(flow.transport())));
  }

  private static ListeningPoint point(SipStackImpl stack, Sockets sockets, Transport transport)
      throws SipException, InvalidArgumentException {
    String host = sockets.address().getAddress().getHostAddress();
    return stack.createListeningPoint(host, sockets.address().getPort(), transport.name());
  }

  private static SipStackImpl newStack() {
    CommonLogger.legacyLogger = new StackLog(); // It logs before it has read its properties.
    Properties properties = new Properties();
    properties.put("javax.sip.STACK_NAME", "mcfleet");
    properties.put("javax.sip.AUTOMATIC_DIALOG_SUPPORT", "off");
    properties.put("gov.nist.javax.sip.AUTOMATIC_DIALOG_ERROR_HANDLING", "false");
    properties.put("gov.nist.javax.sip.STACK_LOGGER", StackLog.class.getName());
    properties.put("gov.nist.javax.sip.SERVER_LOGGER", StackLog.class.getName());
    properties.put("gov.nist.javax.sip.REENTRANT_LISTENER", "true");
    properties.put("gov.nist.javax.sip.RELEASE_REFERENCES_STRATEGY", "Normal");
    try {
      return new SipStackImpl(properties);
    } catch (PeerUnavailableException e) {
      throw new IllegalStateException(e);
    }
  }

  private final class Events implements SipListener {
    @Override
    public void processRequest(RequestEvent event) {
      SIPRequest request = (SIPRequest) event.getRequest();
      requests.accept(request, ((FlowChannel) request.getMessageChannel()).flow());
    }

    @Override
    public void processResponse(ResponseEvent event) {
      if (event.getResponse().getStatusCode() >= Response.OK) {
        end(event.getClientTransaction(), event.getResponse().getStatusCode());
      }
    }

    @Override
    public void processTimeout(TimeoutEvent event) {
      end(event.getClientTransaction(), Response.REQUEST_TIMEOUT);
    }

    @Override
    public void processTransactionTerminated(TransactionTerminatedEvent event) {
      end(event.getClientTransaction(), Response.REQUEST_TIMEOUT);
    }

    @Override
    public void processIOException(IOExceptionEvent event) {}

    @Override
    public void processDialogTerminated(DialogTerminatedEvent event) {}

    private void end(@Nullable ClientTransaction transaction, int status) {
      IntConsumer waiting = transaction == null ? null : unanswered.remove(transaction);
      if (waiting != null) {
        waiting.accept(status);
      }
    }
  }
}
