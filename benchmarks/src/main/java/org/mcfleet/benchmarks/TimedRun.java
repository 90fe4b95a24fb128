package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/**
 * A whole process, timed from its start to its exit.
 *
 * @param output standard output and standard error together
 */
record TimedRun(double seconds, String output) {
  /** Runs the checkout's own launcher. Each argument is passed as its text. */
  static TimedRun mcfleet(String javaOptions, Object... arguments)
      throws IOException, InterruptedException {
    return Launcher.OURS.run(javaOptions, arguments);
  }

  /** Lets the launcher build now, if it is going to, so that no measurement includes that. */
  static void buildMcfleet() throws IOException, InterruptedException {
    Launcher.OURS.built();
  }

  /** The time of a run that has done what was expected of it. */
  double secondsIfItSays(String expected) {
    if (!output.contains(expected)) {
      throw new IllegalStateException("Expected " + expected + ", but: " + output);
    }
    return seconds;
  }

  /** Runs a process, which must succeed: a failure's time means nothing. */
  static TimedRun of(ProcessBuilder builder) throws IOException, InterruptedException {
    return of(builder, 0);
  }

  /** The same, for one that must end with this status. */
  static TimedRun of(ProcessBuilder builder, int expected)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != expected) {
      String end = output.substring(Math.max(0, output.length() - 2000));
      throw new IOException(builder.command() + " ended with " + status + ":\n" + end);
    }
    return new TimedRun(seconds, output);
  }
}
