package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.UUID;

/** {@code mcfleet serve} in a small heap, on a free port of loopback. */
final class ServerProcess implements AutoCloseable {
  final String adminToken = UUID.randomUUID().toString();
  final String root;
  private final Process process;

  ServerProcess(Launcher launcher, String store, String... options) throws IOException {
    this(launcher, Bench.SMALL_HEAP, store, List.of(options));
  }

  ServerProcess(Launcher launcher, String heap, String store, List<String> options)
      throws IOException {
    ProcessBuilder builder =
        launcher.command(
            heap, "serve", "--port", "0", "--store", store, "--domain", Inventories.DOMAIN);
    builder.command().addAll(options);
    builder.environment().put("MCFLEET_ADMIN_TOKEN", adminToken);
    process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String ready = process.inputReader(UTF_8).readLine();
    if (ready == null) {
      throw new IOException("The server did not start");
    }
    root = ready.substring(ready.lastIndexOf(' ') + 1);
  }

  /** The port that {@code --sip-port} has got. Ask once. */
  int sipPort() throws IOException {
    String line = process.inputReader(UTF_8).readLine();
    return Integer.parseInt(line.substring(line.lastIndexOf(':') + 1));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
