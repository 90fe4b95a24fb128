package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.SERVICE;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.id;
import static org.mcfleet.cli.Serving.initial;
import static org.mcfleet.cli.Serving.profile;
import static org.mcfleet.cli.Serving.user;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;
import static org.mcfleet.testing.SipText.documentsIn;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SipPeer;
import org.mcfleet.testing.SipText;

/** Devices and users that follow their own documents, by SIP and by HTTP. */
final class SubscribeTest {
  private static final String FLEET =
      """
      imei,imei_from,imei_to,user,groups
      #1,,,unit-1,fire=5
      #2,,,unit-2,police=5
      #3,,,unit-3,rescue=5
      #4,,,unit-4,harbour=5
      ,#100,#199,,pool=3
      """;
  private static final String UNIT_1 = Tokens.TRUSTED.of(user(1));
  private static final String POOLED = config(id(150), id(150));

  @TempDir Path folder;

  @Test
  void aPooledRadioStartsSubscribesAndHearsOfItsRangeWhileOthersHearOfBlocksOrNothing()
      throws Exception {
    Site site = fleet(Database.POSTGRESQL);
    Serving server = serve(site, "--sip-port", 0);
    try (SipPeer radio = SipPeer.udp(server.sipPort());
        SipPeer stolen = SipPeer.tcp(server.sipPort());
        SipPeer dismissed = SipPeer.tcp(server.sipPort());
        SipPeer untouched = SipPeer.tcp(server.sipPort())) {
      assertThat(server.get(initial(150), null).body()).contains("idms-token-endpoint");
      String token = Tokens.TRUSTED.of(user(1));
      SipText first =
          subscribe(
              radio,
              token,
              config(id(150), ""),
              "org.3gpp.mcptt.user-profile/users/" + user(1) + "/",
              SERVICE,
              group("fire"),
              group("police"));
      assertThat(first.body()).contains("xcap-root=\"" + server.root + "/\"");
      assertThat(first.documents()).containsOnlyKeys(POOLED, profile(1), SERVICE, group("fire"));
      first.documents().forEach((sel, tags) -> assertThat(tags).isEqualTo(">" + etag(server, sel)));
      String before = etag(server, POOLED);
      String stolenTag =
          subscribe(stolen, Tokens.TRUSTED.of(user(2)), config(2)).documents().get(config(2));
      subscribe(dismissed, Tokens.TRUSTED.of(user(3)), profile(3));
      subscribe(untouched, Tokens.TRUSTED.of(user(4)), config(4), profile(4), SERVICE);

      site.provision(FLEET.replace("pool=3", "pool=4")).exits(0);
      site.run("block", Site.imei(2), "--reason", "stolen").exits(0);
      site.run("block", user(3), "--reason", "left").exits(0);

      assertThat(radio.notified().documents())
          .containsOnly(entry(POOLED, before + ">" + etag(server, POOLED)));
      assertThat(assertEnds(stolen, "rejected").documents())
          .containsOnly(entry(config(2), stolenTag.substring(1) + ">"));
      assertThat(assertEnds(dismissed, "rejected").body()).isEmpty();
      for (int blocked : List.of(2, 3)) {
        String body = SipPeer.body(Tokens.TRUSTED.of(user(blocked)), config(blocked));
        assertThat(stolen.ask(stolen.subscribe(body)).status()).isEqualTo(403);
        assertThat(feed(server, config(blocked), Tokens.TRUSTED.of(user(blocked)))).isEqualTo(403);
      }

      FutureTask<Void> stopping =
          new FutureTask<>(
              () -> {
                server.close();
                return null;
              });
      new Thread(stopping).start();
      assertEnds(radio, "deactivated");
      assertEnds(untouched, "deactivated");
      stopping.get();
      assertThat(server.output()).doesNotContain(token, "error");
    }
  }

  @Test
  void aUserFollowsADerivedDocumentOverHttpInTheDialectThatIsServed() throws Exception {
    Site site = fleet(Database.POSTGRESQL);
    try (Serving server = serve(site, "--dialect", "legacy")) {
      String before = etag(server, POOLED);
      String own = etag(server, config(1));
      String feed = "/xcap-diff/" + config(id(150), "");
      assertThat(documentsIn(server.get(feed, UNIT_1).body()))
          .containsOnly(entry(POOLED, ">" + before));
      var waiting =
          server.start(BodyHandlers.ofString(), "GET", feed + "?since=1&wait=60", UNIT_1, null);

      site.provision(FLEET.replace("pool=3", "pool=4").replace("fire=5", "ambulance=5")).exits(0);
      String after = etag(server, POOLED);
      assertThat(documentsIn(waiting.get().body()))
          .containsOnly(entry(POOLED, before + ">" + after));
      assertThat(header(waiting.get(), "Mcfleet-Run")).isEqualTo("2");
      var change = entry(config(1), own + ">" + etag(server, config(1)));
      String configs = "/xcap-diff/org.3gpp.mcptt.ue-config/?since=1";
      assertThat(documentsIn(server.get(configs, UNIT_1).body())).containsOnly(change);
      assertThat(documentsIn(server.get(configs, ADMIN).body())).hasSize(2).contains(change);
      assertThat(server.get("/xcap-diff/org.openmobilealliance.groups/?since=1", UNIT_1).body())
          .contains(group("fire"), group("ambulance"))
          .doesNotContain("police");

      site.run("rollback").exits(0);
      assertThat(documentsIn(server.get(feed + "?since=2&wait=60", UNIT_1).body()))
          .containsOnly(entry(POOLED, after + ">" + before));
      assertThat(documentsIn(server.get(feed + "?since=1", UNIT_1).body())).isEmpty();
      assertThat(feed(server, config(user(2), ""), UNIT_1)).isEqualTo(403);
    }
  }

  @Test
  void aMistakeInTheOptionsOrATakenPortIsToldAndOneOutsideNameIsUsed() throws Exception {
    Site site = fleet(Database.H2);
    Map<List<Object>, String> mistakes =
        Map.of(
            List.of("--sip-port", 0, "--host", "0.0.0.0"), "tls-required",
            List.of("--sip-port", 70000), "usage",
            List.of("--xcap-root", "https://cms.example.org/x"), "usage",
            List.of("--sip-port", 0, "--xcap-root", "cms.example.org"), "usage",
            List.of("--sip-port", 0, "--sip-contact", "a@cms.example.org:5060"), "usage");
    mistakes.forEach(
        (options, code) -> {
          Object[] args = Stream.concat(Stream.of("serve", "--json"), options.stream()).toArray();
          assertThat(site.run(args).exits(2).codes()).as("%s", options).containsExactly(code);
        });
    try (DatagramSocket taken = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();
      assertThat(site.run("serve", "--json", "--port", 0, "--sip-port", port).exits(4).codes())
          .containsExactly("cannot-listen");
      String outside = "127.0.0.1:" + port;
      String root = "https://cms.example.org/x/";
      try (Serving server =
              serve(site, "--sip-port", 0, "--sip-contact", outside, "--xcap-root", root);
          SipPeer radio = SipPeer.tcp(server.sipPort())) {
        radio.ask(radio.subscribe(SipPeer.body(UNIT_1, SERVICE), "Expires: 0"));
        SipText notify = radio.notified();
        assertThat(notify.header("Contact")).contains(outside);
        assertThat(notify.body()).contains("xcap-root=\"" + root + "\"");
      }
    }
  }

  private Site fleet(Database database) {
    Site site = new Site(database, folder);
    site.settings(ALL_KINDS);
    site.provision(FLEET).exits(0);
    return site;
  }

  private static Serving serve(Site site, Object... options) throws InterruptedException {
    Object[] trust = Tokens.options(site.write("keys.json", Tokens.TRUSTED.jwks()));
    return new Serving(site, Stream.concat(Stream.of(trust), Stream.of(options)).toArray());
  }

  private static SipText subscribe(SipPeer peer, String token, String... uris) throws IOException {
    assertThat(peer.ask(peer.subscribe(SipPeer.body(token, uris))).status()).isEqualTo(200);
    return peer.notified();
  }

  private static SipText assertEnds(SipPeer peer, String reason) throws IOException {
    SipText last = peer.notified();
    assertThat(last.header("Subscription-State")).isEqualTo("terminated;reason=" + reason);
    return last;
  }

  private static int feed(Serving server, String path, String token) {
    return server.get("/xcap-diff/" + path, token).statusCode();
  }

  private static String etag(Serving server, String path) {
    var response = server.get(path, UNIT_1);
    assertThat(response.statusCode()).as(path).isEqualTo(200);
    return header(response, "ETag").replace("\"", "");
  }
}
