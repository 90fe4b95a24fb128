package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.ADMIN_URI;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.groupOf;
import static org.mcfleet.cli.Serving.header;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Fingerprint;

final class ServeLargeDocumentsTest extends OnBothStores {
  private static final String CODING = "Accept-Encoding";

  @Test
  void aCompressedAnswerHasATagOfItsOwnThatServesForEveryCondition() throws Exception {
    String path = group("all");
    try (Serving server = new Serving(site, "--domain", Site.DOMAIN)) {
      for (int members : List.of(200, 5000)) {
        String xml = groupOf("all", members);
        String plain = header(server.put(path, xml), "ETag");
        var zipped = zipped(server, path);
        String etag = header(zipped, "ETag");
        assertThat(unzip(zipped)).isEqualTo(xml);
        assertThat(etag).isEqualTo(plain.substring(0, 33) + "-gzip\"");

        for (String refusal : List.of("gzip;q=0", "br", "gzip;q=0.5, identity", "gzip; q = x")) {
          var answer = server.get(path, ADMIN, CODING, refusal);
          assertThat(List.of(answer.body(), header(answer, "ETag"), header(answer, "Vary")))
              .as(refusal)
              .containsExactly(xml, plain, CODING);
        }
        for (String coding : List.of("gzip", "identity")) {
          for (String held : List.of(etag, plain)) {
            var same = server.get(path, ADMIN, CODING, coding, "If-None-Match", held);
            assertThat(List.of(same.statusCode(), header(same, "ETag"), header(same, "Vary")))
                .containsExactly(304, held, CODING);
            assertThat(header(same, "Content-Length")).isNull();
            var head = server.send("HEAD", path, ADMIN, null, CODING, coding, "If-Match", held);
            assertThat(head.statusCode()).isEqualTo(200);
            assertThat(header(head, "Content-Length"))
                .isEqualTo(
                    coding.equals("gzip") ? header(zipped, "Content-Length") : "" + xml.length());
          }
        }
        assertThat(server.put(path, xml + " ", "If-None-Match", etag).statusCode()).isEqualTo(412);
        assertThat(server.put(path, xml + " ", "If-Match", etag).statusCode()).isEqualTo(200);
        assertThat(server.get(path, ADMIN, "If-None-Match", etag).body()).isEqualTo(xml + " ");
        assertThat(server.delete(path, "If-Match", etag).statusCode()).isEqualTo(412);
        var edited = zipped(server, path);
        assertThat(unzip(edited)).isEqualTo(xml + " ");
        assertThat(server.delete(path, "If-Match", header(edited, "ETag")).statusCode())
            .isEqualTo(200);
      }
      server.put(path, groupOf("all", 2));
      assertThat(server.get(path, ADMIN, CODING, "gzip").body()).isEqualTo(groupOf("all", 2));
      assertThat(unzip(zipped(server, "/xcap-diff/"))).isEqualTo(server.read("/xcap-diff/"));
    }
  }

  @Test
  void eachDeviceGetsItsOwnDocumentFromALargeMasterInEitherDialect() throws Exception {
    String groups =
        IntStream.range(0, 600).mapToObj(i -> "g" + i + "=5").collect(Collectors.joining("|"));
    site.provision("imei_from,imei_to,groups\n#1,#9," + groups + "\n").exits(0);
    for (String dialect : List.of("current", "legacy")) {
      List<String> expected =
          List.of(
              site.get(Site.imei(1), "--dialect", dialect),
              site.get(Site.imei(2), "--dialect", dialect));
      assertThat(expected.get(0).length()).isGreaterThan(64 << 10);
      try (Serving server = new Serving(site, "--dialect", dialect)) {
        for (int serial : List.of(1, 2, 1)) {
          var answer = server.get(config(ADMIN_URI, Serving.id(serial)), ADMIN);
          assertThat(answer.body()).isEqualTo(expected.get(serial - 1));
          assertThat(header(answer, "ETag"))
              .isEqualTo("\"" + Fingerprint.of(answer.body().getBytes(UTF_8)) + "\"");
        }
      }
    }
  }

  private static HttpResponse<InputStream> zipped(Serving server, String path) {
    var answer =
        server
            .start(BodyHandlers.ofInputStream(), "GET", path, ADMIN, null, CODING, "br, GZIP;q=0.8")
            .join();
    assertThat(List.of(header(answer, "Content-Encoding"), header(answer, "Vary")))
        .containsExactly("gzip", CODING);
    return answer;
  }

  private static String unzip(HttpResponse<InputStream> answer) throws IOException {
    try (InputStream body = new GZIPInputStream(answer.body())) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
