package org.mcfleet.sip.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.sip.internal.Notifying.Radio;
import org.mcfleet.testing.Project;
import org.mcfleet.testing.SipPeer;
import org.mcfleet.testing.SipText;
import org.mcfleet.xcap.XcapProblem;
import org.mcfleet.xcap.internal.Caller;

final class SubscriptionTest extends OnLoopback {
  private final Radio radio = site.newRadio();

  @ParameterizedTest
  @ValueSource(strings = {"UDP", "TCP"})
  void aSubscriberHearsOfADocumentThatChangesGoesAndComesBack(String transport) throws IOException {
    SipPeer peer = site.peer(transport);
    String spelt = radio.path().replace("@", "%40");
    String first = site.etag(radio);
    SipText answer =
        peer.ask(peer.subscribe(SipPeer.body(radio.token(), spelt, radio.directory())));
    assertThat(answer.header("Expires")).isEqualTo("3600");
    assertThat(answer.header("Contact")).startsWith("<sip:127.0.0.1:" + site.port());

    SipText notify = peer.notified();
    assertThat(notify.lines().get(0)).isEqualToIgnoringCase("NOTIFY " + peer.uri() + " SIP/2.0");
    assertThat(notify.header("From")).isEqualTo(answer.header("To"));
    assertThat(notify.header("To")).isEqualTo(answer.header("From"));
    assertThat(notify.header("Subscription-State")).matches("active;expires=3(59.|600)");
    assertThat(notify.header("Content-Type")).isEqualTo("application/xcap-diff+xml");
    assertThat(notify.documents())
        .containsExactly(entry(spelt, ">" + first), entry(radio.path(), ">" + first));

    String second = site.edit(radio, 2);
    assertThat(peer.notified().documents()).hasSize(2).containsEntry(spelt, first + ">" + second);
    site.delete(radio);
    assertThat(peer.notified().documents()).hasSize(2).containsEntry(spelt, second + ">");
    site.edit(radio, 1);
    assertThat(peer.notified().documents()).hasSize(2).containsEntry(spelt, ">" + first);
    assertThat(unsubscribe(peer, answer).header("CSeq")).isEqualTo("5 NOTIFY");
  }

  @Test
  void aRefreshKeepsTheListUnlessItBringsAnotherAndNeverChangesTheUser() throws IOException {
    SipPeer peer = site.peer("UDP");
    SipText answer = subscribe(peer, radio.body(), "Expires: 4294967295");
    assertThat(answer.header("Expires")).isEqualTo("3600");

    SipText again = peer.ask(peer.refresh(answer, "", "Expires: 600"));
    assertThat(again.header("Expires")).isEqualTo("600");
    assertThat(peer.notified().documents())
        .containsOnly(entry(radio.path(), ">" + site.etag(radio)));
    assertThat(peer.ask(peer.refresh(answer, "")).status()).as("an old CSeq").isEqualTo(500);

    Radio other = site.newRadio();
    assertThat(peer.ask(peer.refresh(again, other.body())).status()).isEqualTo(403);
    String borrowed = radio.directory() + other.path().replaceFirst(".*/", "");
    SipPeer moved = site.peer("UDP");
    again = moved.ask(moved.refresh(again, SipPeer.body(radio.token(), borrowed, other.path())));
    assertThat(moved.notified().documents()).containsOnlyKeys(borrowed);
    site.edit(other, 2);
    assertThat(moved.notified().documents()).containsOnlyKeys(borrowed);

    assertThat(unsubscribe(moved, again).documents()).containsOnlyKeys(borrowed);
    assertThat(moved.ask(moved.refresh(again, "")).status()).isEqualTo(481);
    assertSilent(peer);
  }

  @Test
  void aSubscriptionEndsWithItsTimeOrItsTokenWhicheverIsFirst() throws IOException {
    SipPeer brief = site.peer("TCP");
    SipPeer late = site.peer("TCP");
    subscribe(brief, radio.body(), "Expires: 1");
    String ending = site.tokenOf(radio.serial(), 3);
    assertThat(subscribe(late, SipPeer.body(ending, radio.path())).header("Expires"))
        .isIn("1", "2");
    for (SipPeer peer : new SipPeer[] {brief, late}) {
      SipText last = peer.notified();
      assertThat(last.header("Subscription-State")).isEqualTo("terminated;reason=timeout");
      assertThat(last.body()).isEmpty();
    }
  }

  @Test
  void theTokenIsCheckedAgainBeforeEachNotifyAndAnOutageOnlyDelaysIt() throws Exception {
    SipPeer peer = site.peer("TCP");
    subscribe(peer, radio.body());
    Supplier<Caller> valid = site.tokens.get(radio.token());
    CountDownLatch failures = new CountDownLatch(3);
    site.tokens.put(
        radio.token(),
        () -> {
          failures.countDown();
          throw Failure.ofSystem(XcapProblem.JWKS_UNUSABLE.error("No keys.", "Wait."), null);
        });
    SipText refusal = peer.ask(peer.subscribe(radio.body()));
    assertThat(refusal.status() + " " + refusal.header("Retry-After")).isEqualTo("503 5");
    String etag = site.edit(radio, 2);
    assertThat(failures.await(60, TimeUnit.SECONDS)).isTrue();
    site.tokens.put(radio.token(), valid);
    assertThat(peer.notified().body()).contains(etag);
    assertThat(site.log).extracting(Problem::code).containsOnly("jwks-unusable");

    site.tokens.remove(radio.token());
    site.edit(radio, 3);
    SipText last = peer.notified();
    assertThat(last.header("Subscription-State")).isEqualTo("terminated;reason=rejected");
    assertThat(last.body()).isEmpty();
  }

  @Test
  void whatIsLostIsRepeatedAndNothingNewIsSentUntilItIsAnswered() throws IOException {
    SipPeer peer = site.peer("UDP");
    String first = site.etag(radio);
    String request = peer.subscribe(radio.body());
    SipText answer = peer.ask(request);
    SipText notify = peer.receive();
    site.edit(radio, 2);
    String third = site.edit(radio, 3);
    peer.send(request);

    int answers = 0;
    for (int repeats = 0; repeats == 0 || answers == 0; ) {
      SipText next = peer.receive();
      assertThat(next).isEqualTo(next.isRequest() ? notify : answer);
      repeats += next.isRequest() ? 1 : 0;
      answers += next.isRequest() ? 0 : 1;
    }
    peer.answer(notify, 200);
    SipText next = peer.notified();
    assertThat(next.documents()).containsOnly(entry(radio.path(), first + ">" + third));
    assertThat(unsubscribe(peer, answer).header("CSeq")).isEqualTo("3 NOTIFY");
  }

  @Test
  void aBusySubscriberIsToldAgainAndOneThatHasGoneIsForgotten() throws IOException {
    SipPeer peer = site.peer("TCP");
    SipText answer = peer.ask(peer.subscribe(radio.body()));
    SipText notify = peer.receive();
    peer.answer(notify, 503);
    SipText again = peer.receive();
    assertThat(again.body()).isEqualTo(notify.body());
    peer.answer(again, 481);
    assertThat(peer.ask(peer.refresh(answer, "")).status()).isEqualTo(481);
  }

  @Test
  void aBusySubscriberStillHearsThatADocumentHasGone() throws IOException {
    SipPeer peer = site.peer("TCP");
    SipText answer = subscribe(peer, radio.body());
    String etag = site.etag(radio);
    site.delete(radio);
    peer.answer(peer.receive(), 503);
    assertThat(peer.notified().documents()).containsExactly(Map.entry(radio.path(), etag + ">"));
    unsubscribe(peer, answer);
  }

  @Test
  void notifysGoByTheProxiesThatRecordedTheirRoute() throws IOException {
    SipPeer device = site.peer("UDP");
    SipPeer near = site.peer("UDP");
    SipPeer far = site.peer("UDP");
    String route = "<" + near.uri() + ";lr>,<" + far.uri() + ";lr>";
    SipText answer =
        device.ask(device.subscribe(radio.body(), "Record-Route: " + route, "Expires: 0"));
    assertThat(answer.header("Record-Route")).isEqualToIgnoringCase(route);
    SipText loose = near.notified();
    assertThat(loose.lines().get(0)).containsIgnoringCase(device.uri());
    assertThat(loose.header("Route")).isEqualToIgnoringCase(route);

    device.ask(device.subscribe(radio.body(), "Record-Route: <" + near.uri() + ">", "Expires: 0"));
    SipText strict = near.notified();
    assertThat(strict.lines().get(0)).containsIgnoringCase(near.uri());
    assertThat(strict.header("Route")).isEqualToIgnoringCase("<" + device.uri() + ">");
    assertSilent(device);
    assertSilent(far);
  }

  @Test
  void aProxysOwnConnectionIsUsedAndAnyOtherIsDialled() throws IOException {
    SipPeer proxy = site.peer("TCP");
    subscribe(proxy, radio.body(), "Record-Route: <" + proxy.uri() + ";lr>", "Expires: 0");
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String route = "Record-Route: <sip:127.0.0.1:" + other.getLocalPort() + ";transport=tcp;lr>";
      proxy.ask(proxy.subscribe(radio.body(), route, "Expires: 0"));
      try (SipPeer dialled = SipPeer.on(other.accept(), "TCP")) {
        assertThat(dialled.notified().documents()).containsOnlyKeys(radio.path());
      }
    }
  }

  @Test
  void anAnswerGoesToThePortThatAskedOnlyIfTheViaSaysSo() throws IOException {
    SipPeer named = site.peer("UDP");
    SipPeer sender = site.peer("UDP");
    sender.send(named.subscribe(""));
    assertThat(named.receive().status()).isEqualTo(403);
    String request = named.subscribe(radio.body(), "Expires: 0");
    assertThat(sender.ask(request.replace(";branch", ";rport;branch")).header("Via"))
        .contains("received=127.0.0.1");
    assertThat(sender.notified().documents()).containsOnlyKeys(radio.path());
    assertSilent(named);
  }

  @Test
  void theEventsIdComesBackAndAnyDiffProcessingIsAnswered() throws IOException {
    SipPeer peer = site.peer("UDP");
    String request = peer.subscribe(radio.body(), "Expires: 0");
    peer.ask(request.replace("Event: xcap-diff", "o: xcap-diff;diff-processing=aggregate;id=7"));
    assertThat(peer.notified().header("Event")).isEqualTo("xcap-diff;id=7");
  }

  @Test
  void everySortOfBodyPassesTheIetfSchema() throws Exception {
    Path schema = Project.reference("standard/xsd/ietf/xcap-diff.xsd");
    assumeTrue(Files.exists(schema), "the reference schemas are absent");
    Validator validator =
        SchemaFactory.newDefaultInstance().newSchema(schema.toFile()).newValidator();
    SipPeer peer = site.peer("TCP");
    SipText answer = peer.ask(peer.subscribe(radio.body()));
    validator.validate(new StreamSource(new StringReader(peer.notified().body())));
    site.edit(radio, 2);
    validator.validate(new StreamSource(new StringReader(peer.notified().body())));
    site.delete(radio);
    validator.validate(new StreamSource(new StringReader(peer.notified().body())));
    SipText empty = unsubscribe(peer, answer);
    assertThat(empty.documents()).isEmpty();
    validator.validate(new StreamSource(new StringReader(empty.body())));
  }
}
