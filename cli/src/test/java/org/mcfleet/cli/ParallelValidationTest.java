package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code validate} reports of more documents than one block holds. */
final class ParallelValidationTest {
  private static final int DOCUMENTS = 700;

  @TempDir Path folder;

  /** One invalid document a line, the 300th a large one. */
  private static String dump() {
    return IntStream.rangeClosed(1, DOCUMENTS)
        .mapToObj(
            line ->
                "<mcptt-UE-configuration xmlns='urn:3gpp:mcptt:mcpttUEConfig:1.0'>%s</mcptt-UE-configuration>\n"
                    .formatted(line == 300 ? " ".repeat(2 << 20) : ""))
        .collect(Collectors.joining("", "<dump>", ""));
  }

  @Test
  void problemsComeInTheOrderOfTheInput() throws IOException {
    Path file = Files.writeString(folder.resolve("dump.xml"), dump() + "</dump>");

    Cli run = Cli.run("validate", file, "--json").exits(1);

    assertThat(run.json().get("rejected").asInt()).isEqualTo(DOCUMENTS);
    assertThat(run.json().get("problems").valueStream().map(problem -> problem.get("line").asInt()))
        .startsWith(1)
        .isSorted()
        .anyMatch(line -> line > 256);
  }

  @Test
  void allThatCameBeforeACutIsChecked() throws IOException {
    Path file = Files.writeString(folder.resolve("dump.xml"), dump() + "<mcptt-UE-conf");

    assertThat(Cli.run("validate", file, "--json").exits(1).json().get("read").asInt())
        .isEqualTo(DOCUMENTS);
  }
}
