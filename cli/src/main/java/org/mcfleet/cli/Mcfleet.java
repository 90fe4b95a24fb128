package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.store.StoreLocation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point: picks a command, runs it, and turns whatever happens into an exit status. */
@Command(
    name = "mcfleet",
    versionProvider = Version.class,
    description =
        "Provisions and migrates fleets of mission-critical push-to-talk (3GPP MCPTT) devices.",
    footer = {
      "",
      "Example:",
      "  mcfleet provision inventory.csv --settings fleet.yaml",
      "",
      "Exit status: 0 done; 1 the data is at fault; 2 the command line or the settings",
      "are; 3 published, less the allowed rejects; 4 the store, disk or network failed."
    })
public final class Mcfleet {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @CommandLine.Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version, the commit and the store's format.")
  boolean version;

  private Mcfleet() {}

  /** Every command, for writing manual pages and completion scripts from. */
  public static CommandLine commands() {
    return commandLine(Console.ofProcess());
  }

  public static void main(String[] args) {
    System.exit(run(Console.ofProcess(), args));
  }

  /** Runs one command line and returns its exit status. */
  static int run(Console console, String... typed) {
    String[] args = withHelpAsOption(typed);
    CommandLine commandLine = commandLine(console, args);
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

  static CommandLine commandLine(Console console, String... args) {
    CommandLine commandLine = new CommandLine(new Mcfleet());
    Commands.neededFor(args).forEach(commandLine::addSubcommand);
    return commandLine
        .setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(console.isTerminal() ? Ansi.AUTO : Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(DocumentKind.class, Mcfleet::kind);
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
