package org.mcfleet.sip.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.sip.internal.Notifying.Radio;
import org.mcfleet.testing.SipPeer;
import org.mcfleet.testing.SipText;

final class RefusalTest extends OnLoopback {
  private final Radio radio = site.newRadio();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          token-[0-9-]+         | forged                  | 403 | not valid
          mcptt-access-token    | mcptt-other             | 403 | no mcptt-access-token
          Normal                | Encrypted               | 403 | encrypted
          <entry.*/>            | ''                      | 400 | no entry
          uri=                  | url=                    | 400 | no uri
          "/>                   | /~~/name"/>             | 400 | node selector
          "/>                   | %FF"/>                  | 400 | percent-encoded
          "/>                   | %00/"/>                 | 400 | printable
          </list>               | ''                      | 400 | not well-formed
          <resource-lists       | <!DOCTYPE a><resource-lists | 400 | DOCTYPE
          ns:resource-lists     | ns:other                | 400 | must be resource-lists
          --part--              | ''                      | 400 | closing boundary
          application/          | text/                   | 415 | neither a token nor a list
          """)
  void aBadBodyGetsItsReasonAndNothingElse(String pattern, String by, int status, String reason)
      throws IOException {
    SipPeer peer = site.peer("UDP");
    assertRefused(peer, peer.subscribe(radio.body().replaceAll(pattern, by)), status, reason);
    assertSilent(peer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Event: xcap-diff      | Event: presence         | 489 | must be xcap-diff
          Event: xcap-diff      | Subject: none           | 489 | must be xcap-diff
          Accept: .*            | Accept: text/plain      | 406 | Accept that
          Accept: .*            | Require: eventlist      | 420 | No extension
          Contact: .*           | Contact: <tel:+15550100> | 400 | SIP URI
          Contact: .*           | Contact: *              | 400 | SIP URI
          Contact: .*           | Subject: none           | 400 | Contact
          Accept: .*            | Record-Route: <sip:     | 400 | Record-Route
          1 SUBSCRIBE           | 1 NOTIFY                | 400 | CSeq
          ;boundary=part        | ''                      | 400 | no boundary
          z9hG4bK               | old                     | 400 | branch
          2.0/UDP               | 2.0/TCP                 | 400 | came by UDP
          Length: [0-9]+        | Length: 9999            | 400 | Content-Length
          Length: [0-9]+        | Length: -1              | 400 | Content-Length
          Length: [0-9]+        | Length: 2000000000      | 513 | 32768 bytes
          To: .*>               | $0;tag=unknown          | 481 | no such subscription
          SUBSCRIBE             | INVITE                  | 405 | only subscriptions
          SUBSCRIBE             | CANCEL                  | 481 | cancelled
          """)
  void aBadHeaderGetsItsReasonAndNothingElse(String pattern, String by, int status, String reason)
      throws IOException {
    SipPeer peer = site.peer("UDP");
    assertRefused(peer, peer.subscribe(radio.body()).replaceAll(pattern, by), status, reason);
    assertSilent(peer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"----=_Part_1\"", "----=_Part_1"})
  void aBoundaryNeedsNoQuotesAndLinesNoCarriageReturn(String boundary) throws IOException {
    SipPeer peer = site.peer("TCP");
    String body = radio.body().replace("--part", "------=_Part_1").replace("\r", "");
    String request =
        peer.subscribe(body, "Expires: 0")
            .replace("boundary=part", " boundary=" + boundary)
            .replace("Content-Length:", "l:");
    peer.send("\r\n" + request.substring(0, 100));
    assertThat(peer.ask(request.substring(100)).status()).isEqualTo(200);
    assertThat(peer.notified().documents()).containsOnlyKeys(radio.path());
  }

  @Test
  void aMalformedMessageCostsNothingButItself() throws IOException {
    SipPeer bystander = site.peer("TCP");
    SipText answer = subscribe(bystander, radio.body());

    // Via comes before these bytes, and no token is valid, so nothing goes to any other socket.
    SipPeer noisy = site.peer("UDP");
    SipPeer fresh = site.peer("UDP");
    Random random = new Random(19);
    for (int i = 0; i < 500; i++) {
      StringBuilder request = new StringBuilder(noisy.subscribe(SipPeer.body("forged", "a/")));
      int safe = request.indexOf("From:");
      for (int edits = 0; edits < 3; edits++) {
        int at = safe + random.nextInt(request.length() - safe);
        request.setCharAt(at, "\0\r\n :;<>\"@=,%é9".charAt(random.nextInt(15)));
      }
      noisy.send(
          i % 10 == 0 ? request.substring(0, random.nextInt(request.length())) : "" + request);
      if (i % 25 == 0) {
        assertSilent(fresh);
      }
    }
    noisy.send(noisy.subscribe("").replaceFirst(";branch=.*", " (\\\\"));
    SipPeer stream = site.peer("TCP");
    stream.send("not SIP at all\r\n\r\n");
    assertSilent(stream);
    String huge = stream.subscribe("").replace("Length: 0", "Length: 2000000000");
    assertRefused(stream, huge, 513, "32768 bytes");

    assertSilent(fresh);
    site.edit(radio, 2);
    assertThat(bystander.notified().documents()).containsOnlyKeys(radio.path());
    unsubscribe(bystander, answer);
    assertThatThrownBy(stream::receive).isInstanceOf(EOFException.class);
    assertThat(site.log).isEmpty();
  }

  @Test
  void eachLimitIsKeptAndAPlaceThatIsFreedCanBeTaken() throws IOException {
    restart(new Limits(20, 3, 4, Duration.ZERO));
    SipPeer peer = site.peer("TCP");
    assertRefused(peer, peer.subscribe(listOf(21)), 413, "20 entries");
    String longEntry = SipPeer.body(radio.token(), radio.directory() + "x".repeat(7000));
    assertRefused(peer, peer.subscribe(longEntry), 403, "3 subscriptions");
    String longRoute = "Record-Route: <" + peer.uri() + ";lr;x=" + "y".repeat(4096) + ">";
    assertRefused(peer, peer.subscribe(radio.body(), longRoute), 513, "4096 characters");
    SipText large = subscribe(peer, listOf(20));
    SipText small = subscribe(peer, radio.body());
    assertRefused(peer, peer.subscribe(radio.body()), 403, "3 subscriptions");
    assertRefused(peer, peer.refresh(small, listOf(20)), 403, "3 subscriptions");

    Radio other = site.newRadio();
    List<SipText> held = List.of(small, subscribe(peer, other.body()));
    assertRefused(peer, peer.subscribe(other.body()), 503, "as many subscriptions as it can");
    unsubscribe(peer, large);
    subscribe(peer, other.body(), "Expires: 0");
    for (SipText answer : held) {
      unsubscribe(peer, answer);
    }
    restart(SMALL);
  }

  @Test
  void aChangeWaitsOutThePauseButStoppingDoesNot() throws IOException {
    restart(new Limits(20, 3, 4, Duration.ofHours(1)));
    SipPeer peer = site.peer("UDP");
    SipText answer = subscribe(peer, radio.body());
    site.edit(radio, 2);
    assertThat(peer.ask(peer.refresh(answer, "")).status()).isEqualTo(200);
    assertSilent(peer);

    CompletableFuture<Void> stopping = CompletableFuture.runAsync(site::stopServer);
    SipText last = peer.notified();
    assertThat(last.header("CSeq")).isEqualTo("2 NOTIFY");
    assertThat(last.header("Subscription-State")).isEqualTo("terminated;reason=deactivated");
    stopping.join();
    site.start(SMALL);
  }

  private String listOf(int entries) {
    return SipPeer.body(
        radio.token(),
        IntStream.range(0, entries).mapToObj(i -> radio.directory() + i).toArray(String[]::new));
  }

  private static void restart(Limits limits) throws IOException {
    site.stop();
    site.start(limits);
  }

  private static void assertRefused(SipPeer peer, String request, int status, String reason)
      throws IOException {
    SipText answer = peer.ask(request);
    assertThat(answer.status()).as(answer.toString()).isEqualTo(status);
    assertThat(answer.header("Warning")).contains(reason);
  }
}
