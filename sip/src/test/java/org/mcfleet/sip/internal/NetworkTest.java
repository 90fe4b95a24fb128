package org.mcfleet.sip.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.sip.internal.Notifying.Radio;
import org.mcfleet.testing.SelfSigned;
import org.mcfleet.testing.SipPeer;
import org.mcfleet.testing.SipText;

/** The ways that a NOTIFY takes besides the one by which its SUBSCRIBE came. */
final class NetworkTest extends OnLoopback {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String ROOT = "https://cms.example.org/xcap-root";

  private final Radio radio = site.newRadio();

  @Test
  void aNotifyTooLargeForADatagramGoesByTcp() throws IOException {
    restart(LOOPBACK, null, ROOT + "x".repeat(60_000));
    try (ServerSocket proxy = new ServerSocket(0, 1, LOOPBACK)) {
      askBy(site.peer("UDP"), "sip:127.0.0.1:" + proxy.getLocalPort());
      try (SipPeer dialled = SipPeer.on(proxy.accept(), "TCP")) {
        assertThat(dialled.notified().documents()).containsOnlyKeys(radio.path());
      }
    }
  }

  @Test
  void aProxyIsDialledByTlsOnlyUnderTheNameInItsCertificate(@TempDir Path folder) throws Exception {
    SSLContext tls = SelfSigned.writeTo(folder.resolve("cms.p12"));
    restart(LOOPBACK, tls, ROOT);
    try (ServerSocket proxy = tls.getServerSocketFactory().createServerSocket(0, 1, LOOPBACK);
        SipPeer device =
            SipPeer.on(tls.getSocketFactory().createSocket(LOOPBACK, site.port()), "TLS")) {
      SipText answer = askBy(device, "sips:127.0.0.1:" + proxy.getLocalPort());
      assertThat(answer.header("Contact")).isEqualTo("<sips:127.0.0.1:" + site.port() + ">");
      try (SipPeer dialled = SipPeer.on(proxy.accept(), "TLS")) {
        assertThat(dialled.notified().documents()).containsOnlyKeys(radio.path());
      }
      assertThat(site.log).isEmpty();

      askBy(device, "sips:localhost:" + proxy.getLocalPort());
      try (SipPeer dialled = SipPeer.on(proxy.accept(), "TLS")) {
        assertThatThrownBy(dialled::receive).isInstanceOf(IOException.class);
      }
      while (site.log.isEmpty()) {
        Thread.sleep(10);
      }
      assertThat(site.log.remove(0).explanation()).contains("localhost", "trustStore");
    }
  }

  @Test
  void aServerOnIpv6NamesItselfAndDialsThere() throws IOException {
    InetAddress loopback = InetAddress.getAllByName("::1")[0];
    assumeTrue(NetworkInterface.getByInetAddress(loopback) != null, "This machine has no IPv6");
    restart(loopback, null, ROOT);
    try (ServerSocket proxy = new ServerSocket(0, 1, loopback);
        SipPeer device = SipPeer.on(new Socket(loopback, site.port()), "TCP")) {
      SipText answer = askBy(device, "sip:[::1]:" + proxy.getLocalPort() + ";transport=tcp");
      assertThat(answer.header("Contact")).startsWith("<sip:[0:0:0:0:0:0:0:1]:" + site.port());
      try (SipPeer dialled = SipPeer.on(proxy.accept(), "TCP")) {
        assertThat(dialled.notified().documents()).containsOnlyKeys(radio.path());
      }
    }
  }

  /** Asks just once, through a proxy. */
  private SipText askBy(SipPeer device, String proxy) throws IOException {
    SipText answer =
        device.ask(
            device.subscribe(radio.body(), "Record-Route: <" + proxy + ";lr>", "Expires: 0"));
    assertThat(answer.status()).as(answer.toString()).isEqualTo(200);
    return answer;
  }

  private static void restart(InetAddress host, SSLContext tls, String root) throws IOException {
    site.stop();
    site.start(SMALL, new SipServer.Place(new InetSocketAddress(host, 0), tls, null, root));
  }
}
