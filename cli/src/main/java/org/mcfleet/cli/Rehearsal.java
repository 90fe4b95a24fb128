package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;

/**
 * Runs the everyday commands on the starter fleet. The launcher notes the classes that this loads
 * and archives them, so that later commands start sooner.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder, and fails if any command does. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    String document = folder.resolve("document.xml").toString();
    String inventory = folder.resolve("inventory.csv").toString();
    String settings = "--settings=" + folder.resolve("fleet.yaml");
    run(folder, "--help");
    run(folder, "--version");
    run(folder, "init", folder.toString());
    run(folder, "provision", inventory, settings, "--dry-run");
    run(folder, "provision", inventory, settings);
    run(folder, "provision", inventory, settings, "--json");
    Files.write(Path.of(document), run(folder, "get", "352099002000004"));
    run(folder, "validate", document);
    run(folder, "show", "352099002000004", "--history");
    run(folder, "show", "Dispatch", "--json");
    run(folder, "list");
    run(folder, "runs");
  }

  private static byte[] run(Path folder, String... args) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            new PrintStream(out, false, UTF_8),
            System.err,
            Map.of("MCFLEET_STORE", folder.resolve("store").toString()),
            false);
    if (Mcfleet.run(console, args) != ExitStatus.DONE.code()) {
      throw new IOException("mcfleet " + String.join(" ", args) + " failed");
    }
    return out.toByteArray();
  }
}
