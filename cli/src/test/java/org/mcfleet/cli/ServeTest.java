package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.ADMIN_URI;
import static org.mcfleet.cli.Serving.SERVICE;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.id;
import static org.mcfleet.cli.Serving.initial;
import static org.mcfleet.cli.Serving.profile;
import static org.mcfleet.cli.Serving.user;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SipPeer;
import org.mcfleet.testing.SipText;

/** Reading, from one server for each kind of store. */
@ParameterizedClass
@EnumSource(Database.class)
final class ServeTest {
  private static final String ODD_USER = "sip:a/b%20c;x=1+é@metro.example.org";
  private static final String RANGE = config(ADMIN_URI, "imei-35209900-000100-000199");
  private static final String UNIT_1 = Tokens.TRUSTED.of(user(1));

  private static final String UUID = "0a1b2c3d-0000-4000-8000-00000000abcd";
  private static Serving server;
  private static String pooledByGet;

  @Parameter Database database;

  @BeforeParameterizedClassInvocation
  static void serve(Database database, @TempDir Path folder) throws InterruptedException {
    Site site = new Site(database, folder);
    site.settings(ALL_KINDS);
    site.provision(
            """
            imei,imei_from,imei_to,user,groups
            #1,,,unit-1,dispatch=7|fire=5
            #2,,,unit-2,police=6
            #3,,,%s,police=4
            ,#100,#199,,pool=3
            ,#140,#149,,inner=2
            """
                .formatted(ODD_USER))
        .exits(0);
    pooledByGet = site.get(Site.imei(145));
    Object[] trust = Tokens.options(site.write("keys.json", Tokens.TRUSTED.jwks()));
    server =
        new Serving(site, Stream.concat(Stream.of(trust), Stream.of("--sip-port=0")).toArray());
  }

  @AfterParameterizedClassInvocation
  static void stop() throws Exception {
    server.close();
  }

  @Test
  void aDeviceStartsUpLogsInAndFetchesAllThatItNeeds() {
    var initial = server.get(initial(1), null);
    assertThat(header(initial, "Content-Type"))
        .isEqualTo("application/vnd.3gpp.mcptt-ue-init-config+xml");
    assertThat(initial.body())
        .contains("Instance-ID-URN=\"" + id(1), "https://id.metro.example.org/t");

    var config = server.get(config(1), UNIT_1);
    assertThat(header(config, "Content-Type"))
        .isEqualTo("application/vnd.3gpp.mcptt-ue-config+xml");
    assertThat(server.get(profile(1), UNIT_1).body()).contains("<mcptt-user-profile");
    assertThat(server.get(SERVICE, UNIT_1).body()).contains("<service-configuration-info");
    assertThat(server.get("xcap-caps/global/index", UNIT_1).body())
        .contains("urn:ietf:params:xml:ns:xcap-caps", "<auid>org.3gpp.mcptt.ue-config</auid>");
    for (String name : List.of("dispatch", "fire")) {
      assertThat(config.body()).contains("sip:" + name + "@");
      assertThat(server.get(group(name), UNIT_1).body()).contains(user(1));
    }
  }

  @Test
  void aPooledRadioGetsItsNarrowestRangeUnderWhoeverHoldsIt() {
    assertThat(server.read(config(ADMIN_URI, id(145))))
        .isEqualTo(pooledByGet)
        .contains("sip:inner@");
    assertThat(server.get(config(user(1), id(145)), UNIT_1).body())
        .isEqualTo(pooledByGet.replace(ADMIN_URI, user(1)));
    assertThat(server.get(config(user(1), id(150)), UNIT_1).body())
        .contains("sip:pool@")
        .doesNotContain("IMEI-range");
    assertThat(server.get(config(user(1), id(2)), UNIT_1).body())
        .contains("sip:police@", user(1))
        .doesNotContain(user(2));
    assertThat(server.get(config(user(1), id(200)), UNIT_1).statusCode()).isEqualTo(404);
  }

  @Test
  void aDocumentThatTheClientHasIsNotSentAgain() {
    for (String path : List.of(config(1), config(user(1), id(150)))) {
      var first = server.get(path, UNIT_1);
      String etag = header(first, "ETag");
      assertThat(etag)
          .isEqualTo('"' + Fingerprint.of(first.body().getBytes(UTF_8)).toString() + '"');
      for (String held : List.of(etag, "W/" + etag, "\"other\", " + etag, "*")) {
        var again = server.get(path, UNIT_1, "If-None-Match", held);
        assertThat(List.of(again.statusCode(), again.body(), header(again, "ETag")))
            .containsExactly(304, "", etag);
      }
      assertThat(server.get(path, UNIT_1, "If-None-Match", "\"other\"").statusCode())
          .isEqualTo(200);
      var head = server.send("HEAD", path, UNIT_1, null);
      assertThat(head.body()).isEmpty();
      assertThat(header(head, "ETag")).isEqualTo(etag);
      assertThat(header(head, "Content-Length"))
          .isEqualTo(header(first, "Content-Length"))
          .isNotNull();
    }
  }

  @Test
  void everySpellingOfAPathGivesTheSameDocument() {
    assertThat(server.read(config(1).replace(":", "%3A").replace("@", "%40")))
        .isEqualTo(server.read(config(1)));
    assertThat(server.get(initial(1).replace("sip:", ""), null).body())
        .isEqualTo(server.read(initial(1)));
    for (String owner :
        List.of("sip:a%2Fb%2520c;x=1+%C3%A9@", "sip%3Aa%2fb%2520c%3Bx%3D1%2B%c3%a9%40")) {
      assertThat(server.get(config(owner + Site.DOMAIN, id(3)), Tokens.TRUSTED.of(ODD_USER)).body())
          .contains(ODD_USER);
    }
  }

  @Test
  void eachClientsPathGivesTheBytesAndTagOfTheDocumentThatItMeans() {
    String initial = "org.3gpp.mcptt.ue-init-config/users/";
    String standard = initial + "sip:urn:uuid:" + UUID + "/urn:uuid:" + UUID;
    Map.ofEntries(
            entry(initial + UUID + "/" + UUID, standard),
            entry(initial + "sip:" + UUID + "/" + UUID, standard),
            entry(config(id(1), id(1)), config(1)),
            entry(config(id(150), id(150)), config(user(1), id(150))),
            entry(config(user(1), "mcptt-ue-configuration.xml"), config(1)),
            entry(profile(1).replace("-0.xml", ""), profile(1)),
            entry(profile(1).replace("-0.xml", ".xml"), profile(1)),
            entry(profile(1).replace("mcptt-user-profile-0.xml", "user-profile"), profile(1)),
            entry(SERVICE.replace("global/", "global/metro/"), SERVICE),
            entry("org.3gpp.mcptt.service-config/users/" + user(1) + "/service-config", SERVICE),
            entry(group("fire").replace("byGroupID", "byGroup"), group("fire")),
            entry(group("fire").replace("global/byGroupID", "users/" + user(1)), group("fire")))
        .forEach(
            (alias, path) -> {
              var meant = server.get(path, UNIT_1);
              var got = server.get(alias, UNIT_1);
              assertThat(got.statusCode()).as(alias).isEqualTo(200);
              assertThat(List.of(got.body(), header(got, "ETag")))
                  .containsExactly(meant.body(), header(meant, "ETag"));
            });
  }

  @Test
  void eachOfACrowdGetsItsOwnDocument() {
    List<Integer> serials =
        IntStream.range(0, 200).mapToObj(i -> i % 2 == 0 ? 1 + i % 3 : 130 + i % 80).toList();
    Map<Integer, String> alone = new HashMap<>();
    serials.forEach(
        serial ->
            alone.computeIfAbsent(
                serial, it -> server.get(config(user(1), id(it)), UNIT_1).body()));
    var together =
        serials.stream()
            .map(
                serial ->
                    server.start(
                        BodyHandlers.ofString(), "GET", config(user(1), id(serial)), UNIT_1, null))
            .toList();
    assertThat(together.stream().map(answer -> answer.join().body()))
        .containsExactlyElementsOf(serials.stream().map(alone::get).toList());
  }

  @Test
  void whatIsNotSupportedIsRefusedInWords() {
    var node = server.get(config(1) + "/~~/mcptt-UE-configuration/name%5B1%5D", UNIT_1);
    assertThat(node.statusCode()).isEqualTo(400);
    assertThat(node.body()).contains("node selector is not supported");
    assertThat(server.get(config("%FF", id(1)), ADMIN).statusCode()).isEqualTo(400);
    assertThat(header(server.send("POST", config(1), ADMIN, null), "Allow"))
        .isEqualTo("GET, HEAD, PUT, DELETE");
    assertThat(server.get("/", null).body()).contains("/xcap-root/");
  }

  @ParameterizedTest
  @MethodSource("whoMayRead")
  void eachCallerReadsWhatIsTheirsAndLearnsNothingOfTheRest(
      String path, int nobody, int user, int admin) {
    assertThat(Stream.of(null, UNIT_1, ADMIN).map(token -> server.get(path, token).statusCode()))
        .containsExactly(nobody, user, admin);
    if (user == 403) {
      assertThat(server.get(path, UNIT_1).body()).isEqualTo("This token does not allow that.\n");
    }
  }

  @ParameterizedTest
  @MethodSource("whoMayReadDocuments")
  void sipAndTheFeedTellEachCallerJustWhatAGetGivesThem(
      String path, int nobody, int user, int admin) throws IOException {
    try (SipPeer peer = SipPeer.tcp(server.sipPort())) {
      assertThat(peer.ask(peer.subscribe(SipPeer.body("", path))).status()).isEqualTo(403);
      assertThat(server.get("/xcap-diff/" + path, null).statusCode()).isEqualTo(401);
      for (String token : List.of(UNIT_1, ADMIN)) {
        int status = token.equals(ADMIN) ? admin : user;
        Map<String, String> given =
            status == 200
                ? Map.of(path, ">" + header(server.get(path, token), "ETag").replace("\"", ""))
                : Map.of();
        peer.ask(peer.subscribe(SipPeer.body(token, path), "Expires: 0"));
        assertThat(peer.notified().documents()).isEqualTo(given);
        var feed = server.get("/xcap-diff/" + path, token);
        assertThat(feed.statusCode()).isEqualTo(status == 403 ? 403 : 200);
        // No run changes the server's capabilities.
        assertThat(SipText.documentsIn(feed.body()))
            .isEqualTo(path.startsWith("xcap-caps") ? Map.of() : given);
      }
    }
  }

  static Stream<Object[]> whoMayReadDocuments() {
    return Stream.of(whoMayRead()).filter(row -> !row[0].toString().startsWith("/"));
  }

  static Object[][] whoMayRead() {
    return new Object[][] {
      {initial(2), 200, 200, 200},
      {initial(2).replaceFirst(id(2), id(1)), 401, 403, 200},
      {"org.3gpp.mcptt.ue-init-config/users/" + ADMIN_URI + "/default.xml", 401, 403, 200},
      {config("sip:" + id(1), id(1)), 401, 403, 200},
      {config(1), 401, 200, 200},
      {config(2), 401, 403, 200},
      {config(999), 401, 403, 404},
      {RANGE, 401, 403, 200},
      {profile(1), 401, 200, 200},
      {profile(1).replace("-0.xml", "-1.xml"), 401, 404, 404},
      {profile(2), 401, 403, 200},
      {profile(1).replace("/mcptt-user", "/../" + user(2) + "/mcptt-user"), 401, 403, 404},
      {SERVICE, 401, 200, 200},
      {group("fire"), 401, 200, 200},
      {group("police"), 401, 403, 200},
      {group("nobody"), 401, 403, 404},
      {"org.3gpp.mcptt.ue-init-config/users/" + UUID + "/" + UUID, 200, 200, 200},
      {"org.3gpp.mcptt.ue-init-config/users/sip:" + UUID + "/" + UUID, 200, 200, 200},
      {"org.3gpp.mcptt.ue-init-config/users/" + id(1) + "/" + UUID, 401, 403, 200},
      {config(id(1), id(1)), 401, 200, 200},
      {config(id(999), id(999)), 401, 404, 404},
      {config(id(2), id(1)), 401, 403, 200},
      {config(user(1), "mcptt-ue-configuration.xml"), 401, 200, 200},
      {config(user(2), "mcptt-ue-configuration.xml"), 401, 403, 200},
      {config(ADMIN_URI, "mcptt-ue-configuration.xml"), 401, 403, 404},
      {profile(1).replace("-0.xml", ""), 401, 200, 200},
      {profile(2).replace("-0.xml", ""), 401, 403, 200},
      {profile(9).replace("-0.xml", ".xml"), 401, 403, 404},
      {SERVICE.replace("global/", "global/metro/"), 401, 200, 200},
      {SERVICE.replace("global/", "global/a/b/"), 401, 404, 404},
      {"org.3gpp.mcptt.service-config/users/" + user(1) + "/service-config", 401, 200, 200},
      {"org.3gpp.mcptt.service-config/users/" + user(2) + "/service-config", 401, 403, 200},
      {group("fire").replace("byGroupID", "byGroup"), 401, 200, 200},
      {group("police").replace("byGroupID", "byGroup"), 401, 403, 200},
      {group("fire").replace("global/byGroupID", "users/" + user(1)), 401, 200, 200},
      {group("fire").replace("global/byGroupID", "users/" + user(2)), 401, 403, 200},
      {group("police").replace("global/byGroupID", "users/" + user(1)), 401, 403, 200},
      {group("nobody").replace("global/byGroupID", "users/" + user(1)), 401, 403, 404},
      {"/status", 401, 403, 200},
      {"xcap-caps/global/index", 401, 200, 200},
      {"other/global/index", 401, 403, 404},
      {"/xcap-diff", 401, 403, 200},
      {"/health", 200, 200, 200}
    };
  }

  @Test
  void onlyTheAdministratorsOwnTokenWritesOrOpensTheMasters() {
    String namesake = Tokens.TRUSTED.of(ADMIN_URI);
    assertThat(server.get(RANGE, namesake).statusCode()).isEqualTo(403);
    for (String method : List.of("PUT", "DELETE")) {
      assertThat(
              Stream.of(null, UNIT_1, namesake)
                  .map(token -> server.send(method, config(1), token, null).statusCode()))
          .containsExactly(401, 403, 403);
    }
    assertThat(server.send("DELETE", initial(1), null, null).statusCode()).isEqualTo(401);
  }

  @Test
  void aTokenThatProvesNothingOpensNothingAndIsNeverLogged() throws JOSEException {
    Tokens trusted = Tokens.TRUSTED;
    SignedJWT symmetric =
        new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), Tokens.claims(user(1)).build());
    symmetric.sign(new MACSigner(trusted.jwks()));
    Map<String, String> bad =
        Map.of(
            "expired", trusted.sign(Tokens.claims(user(1)).expirationTime(Tokens.in(-1))),
            "endless", trusted.sign(Tokens.claims(user(1)).expirationTime(null)),
            "early", trusted.sign(Tokens.claims(user(1)).notBeforeTime(Tokens.in(300))),
            "another issuer's",
                trusted.sign(Tokens.claims(user(1)).issuer("https://other.example.org")),
            "another audience's", trusted.sign(Tokens.claims(user(1)).audience("other")),
            "nobody's", trusted.of(null),
            "unsigned", new PlainJWT(Tokens.claims(user(1)).build()).serialize(),
            "wrongly signed", new Tokens().of(user(1)),
            "signed with the public key", symmetric.serialize(),
            "the administrator's in another case", ADMIN.toLowerCase(Locale.ROOT));
    server.read(config(1));
    bad.forEach(
        (what, token) -> {
          var refusal = server.get(config(1), token);
          assertThat(refusal.statusCode()).as(what).isEqualTo(401);
          assertThat(header(refusal, "WWW-Authenticate"))
              .startsWith("Bearer ")
              .contains("invalid_token");
          assertThat(server.output()).doesNotContain(token);
        });
  }

  @Test
  void metricsCountRequestsByStatusAndNameTheRun() {
    server.read(config(1));
    assertThat(server.get("/metrics", null).body())
        .contains("mcfleet_published_run 1.0")
        .containsPattern(
            "mcfleet_xcap_requests_seconds_count\\{method=\"GET\",status=\"200\"} [1-9]");
  }
}
