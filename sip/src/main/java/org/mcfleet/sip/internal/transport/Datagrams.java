package org.mcfleet.sip.internal.transport;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** The UDP socket. Thread-safe. */
final class Datagrams implements AutoCloseable {
  /** After a large run, thousands answer at once. The system may grant less. */
  private static final int RECEIVE_BUFFER = 4 << 20;

  private final DatagramSocket socket;

  Datagrams(InetSocketAddress address) throws IOException {
    socket = new DatagramSocket(address);
    socket.setReceiveBufferSize(RECEIVE_BUFFER);
  }

  Flow to(InetSocketAddress peer) {
    return new Addressed(socket, peer);
  }

  /** Returns once this is closed. */
  void readInto(Receiver receiver) {
    byte[] buffer = new byte[0xFFFF];
    while (!socket.isClosed()) {
      DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
      try {
        socket.receive(packet);
        receiver.receive(
            Frame.read(new ByteArrayInputStream(buffer, 0, packet.getLength()), true),
            to((InetSocketAddress) packet.getSocketAddress()));
      } catch (IOException notAMessage) {
        // It costs nothing but itself.
      }
    }
  }

  @Override
  public void close() {
    socket.close();
  }

  private record Addressed(DatagramSocket socket, InetSocketAddress peer) implements Flow {
    @Override
    public Transport transport() {
      return Transport.UDP;
    }

    @Override
    public InetAddress local() throws IOException {
      InetAddress bound = socket.getLocalAddress();
      if (bound != null && !bound.isAnyLocalAddress()) {
        return bound;
      }
      // Connecting sends nothing, but has the system choose the interface.
      try (DatagramSocket probe = new DatagramSocket()) {
        probe.connect(peer);
        return probe.getLocalAddress();
      }
    }

    @Override
    public void send(byte[] message) throws IOException {
      socket.send(new DatagramPacket(message, message.length, peer));
    }
  }
}
