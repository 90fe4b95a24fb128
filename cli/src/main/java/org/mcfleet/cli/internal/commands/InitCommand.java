package org.mcfleet.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes a starter settings file and inventory. */
@Command(
    name = "init",
    description = "Write a commented settings file and a small inventory to start from.",
    footer = {
      "",
      "Example:",
      "  mcfleet init",
      "  mcfleet provision inventory.csv --settings fleet.yaml"
    })
final class InitCommand extends Subcommand {
  private static final String SETTINGS = "fleet.yaml";
  private static final String INVENTORY = "inventory.csv";

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Where to write them; by default the current folder. Nothing is overwritten.")
  Path folder = Path.of("");

  @Override
  ExitStatus run(Console console, Result result) {
    Path settings = folder.resolve(SETTINGS);
    Path inventory = folder.resolve(INVENTORY);
    List<Path> files = List.of(settings, inventory);
    List<Problem> inTheWay =
        files.stream()
            .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
            .map(InitCommand::alreadyThere)
            .toList();
    if (!inTheWay.isEmpty()) {
      throw Failure.ofUsage(inTheWay);
    }
    write(SETTINGS);
    write(INVENTORY);
    result.member("files", files);
    result.say("Wrote " + settings + " and " + inventory + ". To publish them as they are:");
    result.say("  mcfleet provision " + inShell(inventory) + " --settings " + inShell(settings));
    return ExitStatus.DONE;
  }

  private void write(String name) {
    Path file = folder.resolve(name);
    try (InputStream starter =
        InitCommand.class.getResourceAsStream("/org/mcfleet/cli/starter/" + name)) {
      Files.createDirectories(folder.toAbsolutePath());
      Files.copy(requireNonNull(starter), file); // Fails if the file has appeared meanwhile.
    } catch (IOException e) {
      throw FileProblem.cannotWrite(file.toString(), e);
    }
  }

  private static Problem alreadyThere(Path file) {
    return CommandProblem.FILE_EXISTS.error(
        Position.of(file.toString()),
        "The file is already there, so nothing was written.",
        "Name another folder, as in \"mcfleet init new-fleet\".");
  }

  private static String inShell(Path file) {
    return file.toString().contains(" ") ? "\"" + file + "\"" : file.toString();
  }
}
