package org.mcfleet.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;

/**
 * A command's surroundings. Text is always UTF-8, whatever the locale.
 *
 * @param isTerminal whether standard error is a terminal
 */
public record Console(
    InputStream in,
    PrintStream out,
    PrintStream err,
    Map<String, String> environment,
    boolean isTerminal) {

  public static Console ofProcess() {
    // Java cannot ask about standard error alone, so the launcher does.
    String told = System.getProperty("mcfleet.terminal");
    return new Console(
        System.in,
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        System.getenv(),
        Boolean.parseBoolean(told));
  }

  public void flush() {
    out.flush();
    err.flush();
  }
}
