package org.mcfleet.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;

/** Parses a command line, runs its command, and explains a mistake in it. */
public final class Dispatch {
  private Dispatch() {}

  /** Runs one command line and returns its exit status. */
  public static int run(Object root, Console console, String... typed) {
    String[] args = withHelpAsOption(typed);
    CommandLine commandLine = commandLine(root, console, args);
    commandLine.setParameterExceptionHandler((mistake, all) -> explain(mistake, console, all));
    commandLine.setExecutionStrategy(
        parsed -> {
          Integer helped = CommandLine.executeHelpRequest(parsed);
          if (helped != null) {
            return helped;
          }
          if (!parsed.hasSubcommand()) {
            commandLine.usage(commandLine.getErr());
            return ExitStatus.USAGE.code();
          }
          return ((Subcommand) parsed.subcommand().commandSpec().userObject()).execute(console);
        });
    try {
      return commandLine.execute(args);
    } finally {
      console.flush();
    }
  }

  /** Reads {@code help COMMAND} as {@code COMMAND --help}. */
  private static String[] withHelpAsOption(String[] args) {
    return args.length > 0 && args[0].equals("help")
        ? Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new)
        : args;
  }

  /** The parser for these arguments, under a root command that has the name and the help. */
  public static CommandLine commandLine(Object root, Console console, String... args) {
    CommandLine commandLine = new CommandLine(root);
    Commands.neededFor(args).forEach(commandLine::addSubcommand);
    return commandLine
        .setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(console.isTerminal() ? Ansi.AUTO : Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(DocumentKind.class, Dispatch::kind);
  }

  private static DocumentKind kind(String label) {
    return DocumentKind.named(label)
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    Problem.quote(label) + " is none of " + List.of(DocumentKind.values())));
  }

  /** Picocli's message, unless that speaks of an argument's index. */
  private static String message(ParameterException mistake) {
    if (mistake instanceof CommandLine.UnmatchedArgumentException unknown
        && !unknown.isUnknownOption()
        && !unknown.getUnmatched().isEmpty()) {
      CommandLine command = mistake.getCommandLine();
      String word = "'" + unknown.getUnmatched().get(0) + "'";
      return command.getParent() == null
          ? "There is no command " + word
          : command.getCommandName() + " does not expect " + word;
    }
    return String.valueOf(mistake.getMessage());
  }

  private static int explain(ParameterException mistake, Console console, String[] args) {
    CommandLine command = mistake.getCommandLine();
    String remedy = "See '" + command.getCommandSpec().qualifiedName() + " --help'.";
    if (mistake instanceof CommandLine.UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      remedy = "Did you mean " + unknown.getSuggestions().get(0) + "? " + remedy;
    }
    Problem problem =
        CommandProblem.USAGE.error(StoreLocation.withoutPasswords(message(mistake)) + ".", remedy);
    Result result = new Result(console, List.of(args).contains("--json"));
    if (command.getCommand() instanceof Subcommand subcommand) {
      subcommand.describeFailure(result);
    }
    result.problems().add(problem);
    result.finish();
    return ExitStatus.USAGE.code();
  }
}
