package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;

/** {@code mcfleet serve} on a free port of loopback. */
final class Serving implements AutoCloseable {
  static final String ADMIN = "Admin-Secret-1";
  static final String ADMIN_URI = "sip:admin@" + Site.DOMAIN;
  static final String SERVICE = "org.3gpp.mcptt.service-config/global/service-config.xml";

  private static final int ENDED_BY_SIGTERM = 143;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final String root;
  private final Running running;

  /** A server that has been started. Ending it gives its exit status. */
  private record Running(Supplier<String> output, BooleanSupplier ended, Callable<Integer> end) {}

  Serving(Site site, Object... options) throws InterruptedException {
    this(environment(site), options);
  }

  Serving(Map<String, String> environment, Object... options) throws InterruptedException {
    this(onThread(environment, options));
  }

  private Serving(Running running) throws InterruptedException {
    this.running = running;
    Matcher ready = Pattern.compile(" at (http\\S+/xcap-root)").matcher("");
    while (!ready.reset(output()).find()) {
      assertThat(running.ended().getAsBoolean())
          .as("whether it has ended, after:%n%s", output())
          .isFalse();
      Thread.sleep(5);
    }
    root = ready.group(1);
  }

  /** In a process of its own, with a heap of so many megabytes. */
  static Serving inHeap(int megabytes, Site site, Object... options)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + megabytes + "m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Mcfleet.class.getName());
    builder.command().addAll(List.of(arguments(options)));
    builder.environment().putAll(environment(site));
    Path log = site.folder.resolve("serve.log");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    return new Serving(
        new Running(
            () -> Assertions.contentOf(log.toFile(), UTF_8),
            () -> !process.isAlive(),
            () -> {
              process.destroy();
              return process.waitFor() == ENDED_BY_SIGTERM ? 0 : process.exitValue();
            }));
  }

  private static Running onThread(Map<String, String> environment, Object... options) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(output, true, UTF_8);
    Console console = new Console(InputStream.nullInputStream(), out, out, environment, false);
    FutureTask<Integer> command = new FutureTask<>(() -> Mcfleet.run(console, arguments(options)));
    Thread thread = new Thread(command);
    thread.start();
    return new Running(
        () -> output.toString(UTF_8),
        command::isDone,
        () -> {
          thread.interrupt();
          return command.get();
        });
  }

  private static Map<String, String> environment(Site site) {
    return Map.of("MCFLEET_STORE", site.store, "MCFLEET_ADMIN_TOKEN", ADMIN);
  }

  private static String[] arguments(Object... options) {
    return Stream.concat(Stream.of("serve", "--port", 0), Stream.of(options))
        .map(String::valueOf)
        .toArray(String[]::new);
  }

  /** A group's document that lists the users from 1 on. */
  static String groupOf(String name, int members) {
    return IntStream.rangeClosed(1, members)
        .mapToObj(member -> "      <entry uri=\"" + user(member) + "\"/>\n")
        .collect(
            Collectors.joining(
                "",
                "<group xmlns=\"urn:oma:xml:poc:list-service\">\n"
                    + ("  <list-service uri=\"sip:"
                        + name
                        + "@"
                        + Site.DOMAIN
                        + "\">\n    <list>\n"),
                "    </list>\n  </list-service>\n</group>\n"));
  }

  static String id(int serial) {
    return new Imei(Site.TAC, serial).instanceId();
  }

  static String user(int number) {
    return "sip:unit-" + number + "@" + Site.DOMAIN;
  }

  static String config(String owner, String name) {
    return "org.3gpp.mcptt.ue-config/users/" + owner + "/" + name;
  }

  /** The path of a device whose user has the number of its serial. */
  static String config(int serial) {
    return config(user(serial), id(serial));
  }

  static String initial(int serial) {
    return "org.3gpp.mcptt.ue-init-config/users/sip:" + id(serial) + "/" + id(serial);
  }

  static String profile(int user) {
    return "org.3gpp.mcptt.user-profile/users/" + user(user) + "/mcptt-user-profile-0.xml";
  }

  static String group(String name) {
    return "org.openmobilealliance.groups/global/byGroupID/sip:" + name + "@" + Site.DOMAIN;
  }

  static String header(HttpResponse<?> response, String name) {
    return response.headers().firstValue(name).orElse(null);
  }

  /** The port that {@code --sip-port} has got. */
  int sipPort() {
    Matcher port = Pattern.compile("subscriptions at sip:\\S+:([0-9]+)").matcher(output());
    assertThat(port.find()).as(output()).isTrue();
    return Integer.parseInt(port.group(1));
  }

  String output() {
    return running.output().get();
  }

  HttpResponse<String> get(String path, String token, String... headers) {
    return send("GET", path, token, null, headers);
  }

  /** The administrator's view of a document that must be there. */
  String read(String path) {
    HttpResponse<String> response = get(path, ADMIN);
    assertThat(response.statusCode()).as(path).isEqualTo(200);
    return response.body();
  }

  HttpResponse<String> put(String path, String xml, String... headers) {
    String type = DocumentPath.parse(path).orElseThrow().kind().contentType();
    String[] all =
        Stream.concat(Stream.of("Content-Type", type), Stream.of(headers)).toArray(String[]::new);
    return send("PUT", path, ADMIN, xml.getBytes(UTF_8), all);
  }

  HttpResponse<String> delete(String path, String... headers) {
    return send("DELETE", path, ADMIN, null, headers);
  }

  /** A path is under the XCAP root unless it starts with a slash. A token or body may be null. */
  HttpResponse<String> send(
      String method, String path, String token, byte[] body, String... headers) {
    return start(BodyHandlers.ofString(UTF_8), method, path, token, body, headers).join();
  }

  /** Sends likewise, without waiting for the answer. */
  <T> CompletableFuture<HttpResponse<T>> start(
      HttpResponse.BodyHandler<T> handler,
      String method,
      String path,
      String token,
      byte[] body,
      String... headers) {
    String url = path.startsWith("/") ? root.replace("/xcap-root", path) : root + "/" + path;
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .method(
                method, body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HTTP.sendAsync(request.build(), handler);
  }

  @Override
  public void close() throws ExecutionException, InterruptedException {
    FutureTask<Integer> status = new FutureTask<>(running.end());
    status.run();
    assertThat(status.get()).as("the exit status, after:%n%s", output()).isZero();
  }
}
