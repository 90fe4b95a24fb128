package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.xcap.server.KeyStoreFile;
import org.mcfleet.xcap.server.Listener;
import picocli.CommandLine.Option;

/** Where {@code serve} listens. */
public final class ListenOptions {
  static final int LAST_PORT = 0xFFFF;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "The port, or 0 for any that is free. Default: 8080.")
  int port = 8080;

  @Option(
      names = "--key-store",
      paramLabel = "FILE",
      description =
          "Use TLS, with the key and certificate in this PKCS #12 file. Its password is in MCFLEET_KEY_STORE_PASSWORD.")
  @Nullable Path keyStore;

  @Option(
      names = "--key-store-password-file",
      paramLabel = "FILE",
      description = "Read that password from a file.")
  @Nullable Path passwordFile;

  @Option(
      names = "--behind-proxy",
      description = "A proxy provides TLS, so allow plain HTTP and SIP beyond loopback.")
  boolean behindProxy;

  static void checkPort(int port) {
    if (port > LAST_PORT) {
      throw CommandProblem.mistake(
          "There is no port " + port + ".", "Give one up to " + LAST_PORT + ".");
    }
  }

  public Listener listener(Console console) {
    checkPort(port);
    SSLContext tls =
        keyStore == null
            ? null
            : KeyStoreFile.tls(
                keyStore,
                Secrets.text(passwordFile, "MCFLEET_KEY_STORE_PASSWORD", console).orElse(""));
    return new Listener(host, port, tls, behindProxy);
  }
}
