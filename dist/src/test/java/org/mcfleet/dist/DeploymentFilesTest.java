package org.mcfleet.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.cli.Mcfleet;
import org.mcfleet.testing.Project;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The command lines in {@code ops/} must stay ones that mcfleet takes. */
class DeploymentFilesTest {
  @Test
  void theUnitsRunCommandsThatExist() throws IOException {
    String units = read("systemd/mcfleet-nightly.service") + read("systemd/mcfleet-serve.service");
    Stream<List<?>> commands =
        Pattern.compile("/usr/bin/mcfleet ([^$\n]*)")
            .matcher(units.replace("\\\n", " ").replace("%%", "%"))
            .results()
            .map(line -> List.of(line.group(1).strip().split(" +", -1)));

    assertThat(commands.map(DeploymentFilesTest::parsed))
        .containsExactly("provision", "gc", "serve");
  }

  @Test
  void theContainersRunCommandsThatExist() throws IOException {
    Object compose = yaml("docker/compose.yaml");
    Object containers =
        at(
            yaml("kubernetes/cronjob.yaml"),
            "spec",
            "jobTemplate",
            "spec",
            "template",
            "spec",
            "containers");

    assertThat(parsed((List<?>) at(compose, "services", "provision", "command")))
        .isEqualTo("provision");
    assertThat(parsed((List<?>) at(compose, "services", "serve", "command"))).isEqualTo("serve");
    assertThat(parsed((List<?>) at(((List<?>) containers).get(0), "args"))).isEqualTo("provision");
  }

  private static String parsed(List<?> arguments) {
    String[] words = arguments.stream().map(String::valueOf).toArray(String[]::new);
    return Mcfleet.commands().parseArgs(words).subcommand().commandSpec().name();
  }

  private static Object at(Object node, String... keys) {
    for (String key : keys) {
      node = ((Map<?, ?>) node).get(key);
    }
    return node;
  }

  private static Object yaml(String file) throws IOException {
    return new Load(LoadSettings.builder().build()).loadFromString(read(file));
  }

  private static String read(String file) throws IOException {
    return Files.readString(Project.file("ops").resolve(file));
  }
}
