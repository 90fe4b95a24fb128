package org.mcfleet.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.mcfleet.testing.Project;

/** The {@code mcfleet} script of a checkout: this one's, or the {@link Release}'s. */
record Launcher(String name, Path script) {
  static final Launcher OURS = new Launcher("mcfleet", Project.file("mcfleet"));

  /** Each argument is passed as its text. */
  TimedRun run(String javaOptions, Object... arguments) throws IOException, InterruptedException {
    return TimedRun.of(command(javaOptions, arguments));
  }

  /** The same, not yet started. */
  ProcessBuilder command(String javaOptions, Object... arguments) {
    ProcessBuilder process = new ProcessBuilder(script.toString());
    Stream.of(arguments).map(String::valueOf).forEach(process.command()::add);
    process.environment().put("JAVA_OPTS", javaOptions);
    return process;
  }

  /** Lets the script build now, if it is going to, so that no measurement includes that. */
  Launcher built() throws IOException, InterruptedException {
    run("", "--help");
    return this;
  }
}
