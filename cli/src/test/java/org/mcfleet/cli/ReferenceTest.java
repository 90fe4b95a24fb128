package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.cli.internal.output.ExitStatus;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Holds the reference page to the commands, both ways. {@link JsonMembersTest} does its JSON. */
final class ReferenceTest {
  private final ReferencePage page = ReferencePage.read();
  private final CommandLine mcfleet = Mcfleet.commands();
  private final List<CommandSpec> commands =
      Stream.concat(Stream.of(mcfleet), mcfleet.getSubcommands().values().stream())
          .map(CommandLine::getCommandSpec)
          .toList();

  ReferenceTest() throws IOException {}

  @Test
  void itListsTheCommandsAndHasASectionForNoOther() {
    assertThat(page.all("command"))
        .containsExactlyInAnyOrderElementsOf(mcfleet.getSubcommands().keySet());
    assertThat(
            page.entries().stream().flatMap(entry -> ReferencePage.names(entry.heading()).stream()))
        .hasSameElementsAs(commands.stream().map(CommandSpec::name).toList());
  }

  @Test
  void itListsEachCommandsOptionsAndArguments() {
    for (CommandSpec command : commands) {
      assertThat(page.of(command.name(), "option"))
          .as("the options of " + command.name())
          .containsExactlyInAnyOrderElementsOf(command.optionsMap().keySet());
      assertThat(page.of(command.name(), "argument"))
          .as("the arguments of " + command.name())
          .containsExactlyElementsOf(
              command.positionalParameters().stream().map(each -> each.paramLabel()).toList());
    }
  }

  @Test
  void itsProseNamesNoOptionThatDoesNotExist() {
    assertThat(ReferencePage.names(page.text()).stream().filter(name -> name.startsWith("--")))
        .isSubsetOf(
            commands.stream().flatMap(command -> command.optionsMap().keySet().stream()).toList());
  }

  @Test
  void itListsTheExitStatuses() {
    assertThat(page.all("status"))
        .containsExactlyElementsOf(
            Stream.of(ExitStatus.values()).map(status -> Integer.toString(status.code())).toList());
  }
}
