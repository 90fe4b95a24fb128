package org.mcfleet.cli;

import org.mcfleet.cli.internal.commands.Dispatch;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point, and the command that all others are under. */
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
    return Dispatch.commandLine(new Mcfleet(), Console.ofProcess());
  }

  public static void main(String[] args) {
    System.exit(run(Console.ofProcess(), args));
  }

  /** Runs one command line and returns its exit status. */
  static int run(Console console, String... args) {
    return Dispatch.run(new Mcfleet(), console, args);
  }
}
