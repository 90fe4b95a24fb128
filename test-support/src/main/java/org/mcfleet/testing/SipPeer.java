package org.mcfleet.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A device's or a proxy's one socket, which speaks to a server on loopback. */
public final class SipPeer implements Closeable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final int PATIENCE_MILLIS = 60_000;

  private final String transport;
  private final int port;
  private final Closeable socket;
  private final Sender sender;
  private final Source source;
  private final Set<SipText> answered = new HashSet<>();

  private interface Sender {
    void send(byte[] message) throws IOException;
  }

  private interface Source {
    InputStream next() throws IOException;
  }

  private SipPeer(String transport, int port, Closeable socket, Sender sender, Source source) {
    this.transport = transport;
    this.port = port;
    this.socket = socket;
    this.sender = sender;
    this.source = source;
  }

  public static SipPeer udp(int serverPort) throws IOException {
    DatagramSocket socket = new DatagramSocket(0, LOOPBACK);
    socket.setSoTimeout(PATIENCE_MILLIS);
    byte[] buffer = new byte[0xFFFF];
    return new SipPeer(
        "UDP",
        socket.getLocalPort(),
        socket,
        message -> socket.send(new DatagramPacket(message, message.length, LOOPBACK, serverPort)),
        () -> {
          DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
          socket.receive(packet);
          return new ByteArrayInputStream(buffer, 0, packet.getLength());
        });
  }

  public static SipPeer tcp(int serverPort) throws IOException {
    return on(new Socket(LOOPBACK, serverPort), "TCP");
  }

  /** Over a socket that is connected already, whose transport is TCP or TLS. */
  public static SipPeer on(Socket socket, String transport) throws IOException {
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.setTcpNoDelay(true);
    InputStream in = new BufferedInputStream(socket.getInputStream());
    return new SipPeer(
        transport, socket.getLocalPort(), socket, socket.getOutputStream()::write, () -> in);
  }

  /** The body of a SUBSCRIBE, with the parts that a real client sends. */
  public static String body(String token, String... uris) {
    return """
        --part
        Content-Type: application/vnd.3gpp.mcptt-info+xml

        <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
        <mcptt-access-token type="Normal"><mcpttString>%s</mcpttString></mcptt-access-token>
        </mcptt-Params></mcpttinfo>
        --part
        Content-Type: application/resource-lists+xml

        <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list>%s</list></resource-lists>
        --part--
        """
        .replace("\n", "\r\n")
        .formatted(
            token,
            Stream.of(uris)
                .map(uri -> "<entry uri=\"" + uri + "\"/>")
                .collect(Collectors.joining()));
  }

  /** Its own address, as a SIP URI. */
  public String uri() {
    return "sip:127.0.0.1:" + port + ";transport=" + transport;
  }

  /** The text of a first SUBSCRIBE, with these header lines too. */
  public String subscribe(String body, String... headers) {
    return subscribe(UUID.randomUUID().toString(), "<sip:cms@127.0.0.1>", 1, body, headers);
  }

  /** The text of the SUBSCRIBE that follows the one with this answer. */
  public String refresh(SipText answer, String body, String... headers) {
    int last = Integer.parseInt(answer.header("CSeq").replace(" SUBSCRIBE", ""));
    return subscribe(answer.header("Call-ID"), answer.header("To"), last + 1, body, headers);
  }

  public synchronized void send(String message) throws IOException {
    sender.send(message.getBytes(UTF_8));
  }

  public SipText receive() throws IOException {
    return SipText.read(source.next());
  }

  /** Sends a request, whose answer must be the next message. */
  public SipText ask(String request) throws IOException {
    send(request);
    SipText answer = receiveNew();
    if (answer.isRequest()) {
      throw new IOException("An answer was due, but this came: " + answer);
    }
    return answer;
  }

  /** The next message, which must be a NOTIFY. It is answered with 200. */
  public SipText notified() throws IOException {
    SipText notify = receiveNew();
    if (!notify.isRequest()) {
      throw new IOException("A NOTIFY was due, but this came: " + notify);
    }
    answer(notify, 200);
    return notify;
  }

  public void answer(SipText request, int status) throws IOException {
    answered.add(request);
    send(request.answer(status));
  }

  /** Passes over a request that was repeated before its answer had arrived. */
  private SipText receiveNew() throws IOException {
    SipText message = receive();
    return answered.contains(message) ? receiveNew() : message;
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private String subscribe(String call, String to, int sequence, String body, String... headers) {
    return String.join(
        "\r\n",
        "SUBSCRIBE sip:cms@127.0.0.1 SIP/2.0",
        "Via: SIP/2.0/" + transport + " 127.0.0.1:" + port + ";branch=z9hG4bK" + UUID.randomUUID(),
        "Max-Forwards: 70",
        "From: <sip:radio@127.0.0.1>;tag=radio",
        "To: " + to,
        "Call-ID: " + call,
        "CSeq: " + sequence + " SUBSCRIBE",
        "Contact: <" + uri() + ">",
        "Event: xcap-diff",
        "Accept: application/xcap-diff+xml",
        Stream.of(headers).map(line -> line + "\r\n").collect(Collectors.joining())
            + (body.isEmpty() ? "" : "Content-Type: multipart/mixed;boundary=part\r\n")
            + ("Content-Length: " + body.getBytes(UTF_8).length),
        "",
        body);
  }
}
