package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mcfleet.cli.internal.output.Console;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs a command line in this process, and holds what came of it. */
record Cli(int status, String out, String err) {
  /** Each argument is passed as its text, so paths and numbers need no conversion. */
  static Cli run(Object... args) {
    return runWith(Map.of(), new byte[0], args);
  }

  static Cli runWith(Map<String, String> environment, byte[] input, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console =
        new Console(
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            environment,
            false);
    int status =
        Mcfleet.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts the exit status, showing all the output if it is another. */
  Cli exits(int expected) {
    assertThat(status).as("the exit status, after:%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  JsonNode json() {
    return JsonMapper.shared().readTree(out);
  }

  /** The codes of the JSON object's problems, in order. */
  List<String> codes() {
    return json()
        .get("problems")
        .valueStream()
        .map(problem -> problem.get("code").asString())
        .toList();
  }
}
