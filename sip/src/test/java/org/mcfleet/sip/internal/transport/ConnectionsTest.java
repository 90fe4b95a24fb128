package org.mcfleet.sip.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.mcfleet.testing.SipPeer;

final class ConnectionsTest {
  private final BlockingQueue<Flow> heard = new LinkedBlockingQueue<>();

  @Test
  void whenFullTheOldestConnectionWithNoSubscriptionMakesRoom() throws Exception {
    try (Connections connections =
        new Connections(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            null,
            work -> new Thread(work).start(),
            (frame, from) -> heard.add(from),
            fault -> {},
            3)) {
      new Thread(connections::accept).start();
      int port = connections.address().getPort();
      try (SipPeer subscriber = SipPeer.tcp(port)) {
        Flow subscribed = speak(subscriber);
        subscribed.keepUntil(Instant.MAX);
        try (SipPeer idle = SipPeer.tcp(port)) {
          speak(idle).send(new byte[0]);
          try (SipPeer younger = SipPeer.tcp(port)) {
            Flow spared = speak(younger);
            try (SipPeer late = SipPeer.tcp(port)) {
              assertThat(speak(late).isOpen()).isTrue();
              assertThatThrownBy(idle::receive).isInstanceOf(IOException.class);
              assertThat(subscribed.isOpen() && spared.isOpen()).isTrue();
            }
          }
        }
      }
    }
  }

  private Flow speak(SipPeer peer) throws IOException, InterruptedException {
    peer.send(peer.subscribe(""));
    return heard.take();
  }
}
