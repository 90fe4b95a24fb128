package org.mcfleet.sip.internal.transport;

import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.stack.MessageChannel;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.RawMessageChannel;
import gov.nist.javax.sip.stack.SIPTransactionStack;
import java.io.IOException;
import java.net.InetAddress;

/** A flow, as the stack's transactions want it. */
final class FlowChannel extends MessageChannel implements RawMessageChannel {
  private final Flow flow;

  FlowChannel(Flow flow, MessageProcessor processor) {
    this.flow = flow;
    this.messageProcessor = processor;
  }

  Flow flow() {
    return flow;
  }

  @Override
  public void sendMessage(SIPMessage message) throws IOException {
    flow.send(message.encodeAsBytes(getTransport()));
  }

  @Override
  protected void sendMessage(byte[] message, InetAddress address, int port, boolean reconnect)
      throws IOException {
    flow.send(message);
  }

  /** Drops what the stack would send to itself, which only a false Contact can ask for. */
  @Override
  public void processMessage(SIPMessage message) {}

  /** A connection outlives its transactions. */
  @Override
  public void close() {}

  @Override
  public SIPTransactionStack getSIPStack() {
    return messageProcessor.getSIPStack();
  }

  @Override
  public String getTransport() {
    return flow.transport().name();
  }

  @Override
  protected String getPeerProtocol() {
    return getTransport();
  }

  @Override
  public boolean isReliable() {
    return flow.transport().isReliable();
  }

  @Override
  public boolean isSecure() {
    return flow.transport() == Transport.TLS;
  }

  @Override
  public String getPeerAddress() {
    return getPeerInetAddress().getHostAddress();
  }

  @Override
  protected InetAddress getPeerInetAddress() {
    return flow.peer().getAddress();
  }

  @Override
  public InetAddress getPeerPacketSourceAddress() {
    return getPeerInetAddress();
  }

  @Override
  public int getPeerPort() {
    return flow.peer().getPort();
  }

  @Override
  public int getPeerPacketSourcePort() {
    return getPeerPort();
  }

  @Override
  public String getKey() {
    return getKey(getPeerInetAddress(), getPeerPort(), getTransport());
  }

  @Override
  public String getViaHost() {
    return getHost();
  }

  @Override
  public int getViaPort() {
    return getPort();
  }
}
