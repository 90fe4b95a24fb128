package org.mcfleet.cli.internal.output;

import java.io.PrintStream;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.mcfleet.store.StoreLocation;

/**
 * Keeps the libraries' logs, which all end in java.util.logging, from the user unless asked for.
 */
public final class Logging {
  private Logging() {}

  public static void configure(boolean verbose, PrintStream err) {
    LogManager.getLogManager().reset();
    Logger root = Logger.getLogger("");
    root.setLevel(verbose ? Level.INFO : Level.OFF);
    if (verbose) {
      root.addHandler(new Printer(err));
    }
  }

  private static final class Printer extends Handler {
    private final SimpleFormatter formatter = new SimpleFormatter();
    private final PrintStream err;

    Printer(PrintStream err) {
      this.err = err;
    }

    @Override
    public void publish(LogRecord entry) {
      err.println(
          entry.getLevel()
              + " "
              + entry.getLoggerName()
              + ": "
              + StoreLocation.withoutPasswords(formatter.formatMessage(entry)));
    }

    @Override
    public void flush() {
      err.flush();
    }

    @Override
    public void close() {}
  }
}
