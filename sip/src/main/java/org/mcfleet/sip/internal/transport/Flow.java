package org.mcfleet.sip.internal.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;

/** A way to one peer: a connection, or an address for datagrams. Thread-safe. */
public interface Flow {
  Transport transport();

  InetSocketAddress peer();

  /** The address at which the peer reaches this machine. */
  InetAddress local() throws IOException;

  /** Sends a whole message, and never waits for the peer. */
  void send(byte[] message) throws IOException;

  default boolean isOpen() {
    return true;
  }

  /** Keeps a connection open for a subscription at least until then, however idle it is. */
  default void keepUntil(Instant time) {}
}
