package org.mcfleet.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.Project;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --schemas} option. The baselines need 3GPP's schemas, which are not ours to ship. */
final class ReferenceSchemas {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--schemas",
      paramLabel = "DIR",
      description = "The folder that holds current/ue-config.xsd and the other reference schemas.")
  Path folder = Project.reference("standard/xsd");

  /** Whether only Release 19 has a schema for this kind. */
  static boolean isOnlyInRelease19(DocumentKind kind) {
    return kind.firstRelease() == org.mcfleet.model.Release.R19 || kind == DocumentKind.GROUP;
  }

  Path current(DocumentKind kind) {
    Path schema =
        folder
            .resolve((isOnlyInRelease19(kind) ? "release-19/" : "current/") + kind + ".xsd")
            .toAbsolutePath();
    if (!Files.isRegularFile(schema)) {
      throw new CommandLine.ParameterException(
          command.commandLine(),
          "There is no " + schema + ". Name the schemas' folder with --schemas.");
    }
    return schema;
  }
}
