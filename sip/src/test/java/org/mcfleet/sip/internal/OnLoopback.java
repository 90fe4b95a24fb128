package org.mcfleet.sip.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.SipPeer;
import org.mcfleet.testing.SipText;

/** A suite with one notifier, which makes no pause between NOTIFYs. */
abstract class OnLoopback {
  static final Limits SMALL = new Limits(20, 3, 1000, Duration.ZERO);

  static Notifying site;

  @BeforeAll
  static void start(@TempDir Path folder) {
    site = new Notifying(folder);
    site.start(SMALL);
  }

  @AfterAll
  static void stop() throws IOException {
    site.stop();
    site.close();
  }

  /** Subscribes, takes the first NOTIFY, and returns the 200. */
  static SipText subscribe(SipPeer peer, String body, String... headers) throws IOException {
    SipText answer = peer.ask(peer.subscribe(body, headers));
    assertThat(answer.status()).as(answer.toString()).isEqualTo(200);
    peer.notified();
    return answer;
  }

  /** Ends a subscription, and returns its last NOTIFY. */
  static SipText unsubscribe(SipPeer peer, SipText answer) throws IOException {
    assertThat(peer.ask(peer.refresh(answer, "", "Expires: 0")).header("Expires")).isEqualTo("0");
    SipText last = peer.notified();
    assertThat(last.header("Subscription-State")).isEqualTo("terminated;reason=timeout");
    return last;
  }

  /** Fails if anything comes before the answer to a new request. */
  static void assertSilent(SipPeer peer) throws IOException {
    SipText answer = peer.ask(peer.subscribe("").replace("SUBSCRIBE", "OPTIONS"));
    assertThat(answer.header("CSeq") + " " + answer.status()).isEqualTo("1 OPTIONS 200");
  }
}
