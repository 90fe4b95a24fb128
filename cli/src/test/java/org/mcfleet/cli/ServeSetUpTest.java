package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.initial;
import static org.mcfleet.cli.Serving.user;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.testing.SelfSigned;
import org.mcfleet.testing.SipPeer;

final class ServeSetUpTest {
  @TempDir Path folder;

  @Test
  void aMistakeInTheOptionsIsToldBeforeAnyStoreIsMade() {
    Site site = new Site(Database.H2, folder);
    Path junk = site.write("junk", "not a token");
    Map<String, List<Object>> mistakes =
        Map.of(
            "tls-required", List.of("--host", "0.0.0.0"),
            "key-store-unusable", List.of("--key-store", junk),
            "token-unusable", List.of("--admin-token-file", junk),
            "jwks-unusable", List.of(Tokens.options(junk)),
            "usage", List.of("--jwks", junk));
    mistakes.forEach(
        (code, options) -> {
          Object[] args =
              Stream.concat(Stream.of("serve", "--json", "--domain", Site.DOMAIN), options.stream())
                  .toArray();
          assertThat(site.run(args).exits(2).codes()).containsExactly(code);
        });
    assertThat(site.run("serve", "--json").exits(4).codes()).containsExactly("store-missing");
  }

  @Test
  void anEmbeddedStoreIsTheServersAloneAndWithNoTokenNobodyWrites() throws Exception {
    Site site = new Site(Database.H2, folder);
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
    assertThat(site.run("serve", "--json", "--domain", "rural.example.org").exits(2).codes())
        .containsExactly("other-domain");
    try (Serving server =
        new Serving(Map.of("MCFLEET_STORE", site.store, "MCFLEET_ADMIN_TOKEN", ""))) {
      assertThat(server.output())
          .contains("a run cannot start while it is being served", "Nobody can write");
      assertThat(site.provision(Site.devices(1, 1, "fire=6")).exits(4).out())
          .contains("held by mcfleet serve");
      assertThat(
              Stream.of("", ADMIN)
                  .map(token -> server.send("DELETE", config(1), token, null).statusCode()))
          .containsOnly(401);
      Site other = new Site(Database.H2, folder);
      assertThat(
              other
                  .run(
                      "serve",
                      "--json",
                      "--domain",
                      Site.DOMAIN,
                      "--port",
                      URI.create(server.root).getPort())
                  .exits(4)
                  .codes())
          .containsExactly("cannot-listen");
    }
  }

  @Test
  void aStoreThatAServerCreatesHasItsDomainInLowerCase() throws Exception {
    Site site = new Site(Database.H2, folder);
    new Serving(site, "--domain", "Metro.Example.ORG").close();

    site.provision("imei,groups\n#1,fire=5\n").exits(0);

    assertThat(site.paths()).containsExactly(Serving.config(Serving.ADMIN_URI, Serving.id(1)));
  }

  @Test
  void serversShareAPostgresStoreWithEachOtherAndWithRuns() throws Exception {
    Site site = new Site(Database.POSTGRESQL, folder);
    try (Serving first = new Serving(site, "--domain", Site.DOMAIN);
        Serving second = new Serving(site)) {
      for (String groups : List.of("fire=5", "police=6")) {
        site.provision("imei_from,imei_to,groups\n#1,#9," + groups + "\n").exits(0);
        assertThat(List.of(first.read(config(1)), second.read(config(1))))
            .allMatch(xml -> xml.contains(groups.substring(0, 4)));
      }
      var throughFirst = CompletableFuture.supplyAsync(() -> putTen(first, 100_000));
      assertThat(putTen(second, 200_000)).containsOnly(201);
      assertThat(throughFirst.get()).containsOnly(201);

      try (Store store = Store.open(StoreLocation.parse(site.store, Map.of()));
          StoreWriter run = store.lock("provision")) {
        assertThat(run.unfinished()).isEmpty();
        var held = first.delete(config(200_000));
        assertThat(List.of(held.statusCode(), header(held, "Retry-After")))
            .containsExactly(503, "5");
        assertThat(first.read(config(200_000))).isEqualTo(SampleXml.ueConfig(200_000, 1));
      }
      assertThat(first.delete(config(200_000)).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void anOldClientGetsTheLegacyDialectOrIsToldWhyNot() throws Exception {
    Site site = new Site(Database.H2, folder);
    site.settings(ALL_KINDS);
    site.provision(
            "imei,user,groups,relay,relay_groups\n#1,unit-1,fire=5,,\n#2,unit-2,fire=5,true,a=1|b=2\n")
        .exits(0);
    String legacy = site.get(Site.imei(1), "--dialect", "legacy");
    try (Serving server = new Serving(site, "--dialect", "legacy")) {
      assertThat(server.get(initial(1), null).body()).contains("<HPLM ");
      var config = server.get(config(1), ADMIN);
      assertThat(config.body()).isEqualTo(legacy).contains("<RelayService>");
      assertThat(server.get(config(2), ADMIN).statusCode()).isEqualTo(406);
      assertThat(server.delete(config(1), "If-Match", header(config, "ETag")).statusCode())
          .isEqualTo(200);
    }
  }

  @Test
  void keysComeFromAUrlAndWhileItIsDownDevicesStillStart() throws Exception {
    Site site = new Site(Database.H2, folder);
    site.settings(ALL_KINDS);
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
    String token = Tokens.TRUSTED.of(user(1));
    try (FakeCms identity = new FakeCms();
        Serving server = new Serving(site, Tokens.options(identity.root + "/keys"))) {
      assertThat(server.get(initial(1), token).statusCode()).isEqualTo(200);
      assertThat(server.get(config(1), token).statusCode()).isEqualTo(503);
      assertThat(server.output()).contains("jwks-unusable").doesNotContain(token);
      identity.documents.put("keys", Tokens.TRUSTED.jwks());
      assertThat(server.get(config(1), token).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void tlsComesFromAKeyStore() throws Exception {
    Path file = folder.resolve("cms.p12");
    SSLContext tls = SelfSigned.writeTo(file);

    Site site = new Site(Database.H2, folder);
    Path password = site.write("password", "secret\n");
    try (Serving server =
        new Serving(
            site,
            "--domain",
            Site.DOMAIN,
            "--sip-port",
            0,
            "--key-store",
            file,
            "--key-store-password-file",
            password)) {
      HttpRequest health =
          HttpRequest.newBuilder(URI.create(server.root).resolve("/health")).build();
      assertThat(server.root).startsWith("https://");
      assertThat(
              HttpClient.newBuilder()
                  .sslContext(tls)
                  .build()
                  .send(health, HttpResponse.BodyHandlers.ofString())
                  .body())
          .isEqualTo("ok: run 0\n");

      String body = SipPeer.body(ADMIN, Serving.SERVICE);
      try (SipPeer secure =
              SipPeer.on(
                  tls.getSocketFactory().createSocket("127.0.0.1", server.sipPort()), "TLS");
          SipPeer plain = SipPeer.tcp(server.sipPort())) {
        assertThat(secure.ask(secure.subscribe(body, "Expires: 0")).header("Contact"))
            .contains("transport=tls");
        assertThat(secure.notified().body()).contains("xcap-root=\"" + server.root);
        assertThatIOException().isThrownBy(() -> plain.ask(plain.subscribe(body)));
      }
    }
  }

  private static List<Integer> putTen(Serving server, int from) {
    return IntStream.range(from, from + 10)
        .mapToObj(serial -> server.put(config(serial), SampleXml.ueConfig(serial, 1)).statusCode())
        .toList();
  }
}
