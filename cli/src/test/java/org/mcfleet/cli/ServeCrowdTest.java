package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.groupOf;
import static org.mcfleet.cli.Serving.user;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpResponse.BodySubscribers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind;

final class ServeCrowdTest extends OnBothStores {
  @Test
  void aHeapThatHoldsFewCopiesOfALargeGroupServesItToACrowdAndTakesManyUploads() throws Exception {
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
    String all = groupOf("all", 50_000);
    String[] ifNew = {"Content-Type", DocumentKind.GROUP.contentType(), "If-None-Match", "*"};
    Object[] keys = Tokens.options(site.write("keys.json", Tokens.TRUSTED.jwks()));
    List<Socket> slow = new ArrayList<>();
    try (Serving server = Serving.inHeap(96, site, keys)) {
      byte[] bytes = all.getBytes(UTF_8);
      var uploads =
          atOnce(
              24,
              i ->
                  server.start(
                      BodyHandlers.discarding(), "PUT", group("all"), ADMIN, bytes, ifNew));
      assertThat(statuses(uploads)).containsOnly(201, 412).containsOnlyOnce(201);
      try {
        for (int i = 0; i < 210; i++) {
          slow.add(askAndStall(server, group("all")));
        }
        HttpResponse.BodyHandler<Boolean> isWhole =
            info ->
                BodySubscribers.mapping(
                    BodySubscribers.ofByteArray(), body -> Arrays.equals(body, bytes));
        var members =
            atOnce(
                150,
                i -> server.start(isWhole, "GET", group("all"), Tokens.TRUSTED.of(user(i)), null));
        assertThat(members.stream().map(answer -> answer.join().body())).containsOnly(true);
        assertThat(server.get(group("all"), Tokens.TRUSTED.of(user(50_001))).statusCode())
            .isEqualTo(403);
        assertThat(server.get("/health", null).statusCode()).isEqualTo(200);

        // A reader that is in the middle of one version gets the rest of that version.
        assertThat(server.put(group("all"), groupOf("all", 10)).statusCode()).isEqualTo(200);
        assertThat(server.get(group("all"), Tokens.TRUSTED.of(user(50_000))).statusCode())
            .isEqualTo(403);
        assertThat(new String(slow.get(0).getInputStream().readAllBytes(), UTF_8).endsWith(all))
            .isTrue();
      } finally {
        for (Socket socket : slow) {
          socket.close();
        }
      }
      for (int i = 0; i < 4; i++) {
        String larger = groupOf("more" + i, 1) + " ".repeat(7 << 20);
        assertThat(server.put(group("more" + i), larger).statusCode()).isEqualTo(201);
      }
      assertThat(server.output()).doesNotContain("error");
    }
  }

  @Test
  void everyReaderOfTheFeedIsAnsweredAndOneEditWakesAllThatMayWait() throws Exception {
    site.provision(Site.devices(1, 1000, "fire=5")).exits(0);
    try (Serving server = new Serving(site)) {
      String everything = server.read("/xcap-diff/");
      assertThat(everything).contains(config(1), config(1000)).endsWith("</xcap-diff>\n");
      assertThat(atOnce(32, i -> feed(server, "")).stream().map(answer -> answer.join().body()))
          .allMatch(everything::equals);

      var waiters = atOnce(65, i -> feed(server, "?since=1&wait=60"));
      CompletableFuture.anyOf(waiters.toArray(CompletableFuture[]::new)).join();
      assertThat(server.read(config(2))).contains(user(2));
      assertThat(server.delete(config(1)).statusCode()).isEqualTo(200);
      assertThat(statuses(waiters)).containsOnly(200, 503).containsOnlyOnce(503);
      assertThat(waiters.stream().filter(answer -> answer.join().body().contains(config(1))))
          .hasSize(64);
    }
  }

  private static CompletableFuture<HttpResponse<String>> feed(Serving server, String query) {
    return server.start(BodyHandlers.ofString(), "GET", "/xcap-diff/" + query, ADMIN, null);
  }

  /** Reads the status of the answer, and then nothing. */
  private static Socket askAndStall(Serving server, String path) throws IOException {
    URI url = URI.create(server.root + "/" + path);
    Socket socket = new Socket();
    socket.setReceiveBufferSize(4096);
    socket.connect(new InetSocketAddress(url.getHost(), url.getPort()));
    String request =
        "GET %s HTTP/1.1\r\nHost: cms\r\nConnection: close\r\nAuthorization: Bearer %s\r\n\r\n";
    socket.getOutputStream().write(request.formatted(url.getRawPath(), ADMIN).getBytes(UTF_8));
    assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 200");
    return socket;
  }

  private static <T> List<T> atOnce(int count, IntFunction<T> request) {
    return IntStream.rangeClosed(1, count).mapToObj(request).toList();
  }

  private static <T> List<Integer> statuses(List<CompletableFuture<HttpResponse<T>>> answers) {
    return answers.stream().map(answer -> answer.join().statusCode()).toList();
  }
}
