package org.mcfleet.sip.internal.transport;

import gov.nist.core.HostPort;
import gov.nist.javax.sip.stack.MessageChannel;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.SIPTransactionStack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;

/** One transport, as the stack wants it. The stack asks it only for the way back over UDP. */
final class FlowProcessor extends MessageProcessor {
  private final Sockets sockets;
  private final Transport carrier;

  FlowProcessor(SIPTransactionStack stack, Sockets sockets, String transport) {
    super(sockets.address().getAddress(), sockets.address().getPort(), transport, stack);
    this.sockets = sockets;
    this.carrier = Transport.valueOf(transport.toUpperCase(Locale.ROOT));
  }

  @Override
  public MessageChannel createMessageChannel(HostPort peer) throws IOException {
    return createMessageChannel(peer.getInetAddress(), peer.getPort());
  }

  @Override
  public MessageChannel createMessageChannel(InetAddress host, int port) throws IOException {
    return new FlowChannel(sockets.to(new InetSocketAddress(host, port), carrier), this);
  }

  @Override
  public SIPTransactionStack getSIPStack() {
    return sipStack;
  }

  @Override
  public int getDefaultTargetPort() {
    return carrier.defaultPort();
  }

  @Override
  public boolean isSecure() {
    return carrier == Transport.TLS;
  }

  @Override
  public int getMaximumMessageSize() {
    return Frame.LONGEST;
  }

  @Override
  public boolean inUse() {
    return false;
  }

  @Override
  public void start() {}

  @Override
  public void stop() {}
}
