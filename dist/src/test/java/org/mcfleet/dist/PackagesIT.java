package org.mcfleet.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcfleet.store.Schema;
import org.mcfleet.testing.Project;
import org.mcfleet.testing.Tool;

/** The packages, used as somebody with no checkout and no Maven would use them. */
@DisabledOnOs(OS.WINDOWS)
class PackagesIT {
  private static final String VERSION = System.getProperty("mcfleet.version");
  private static final String NAME = "mcfleet-" + VERSION;
  private static final Path PACKAGES = Project.file("dist/target");
  private static final Path THIS_JAVA = Path.of(System.getProperty("java.home"));

  @TempDir static Path installed;
  @TempDir Path work;

  @BeforeAll
  static void unpackReadOnlyInAPathWithSpaces() throws IOException {
    Path folder = Files.createDirectory(installed.resolve("program files"));
    Tool.run("tar", "-xzf", PACKAGES.resolve(NAME + ".tar.gz"), "-C", folder).exits(0);
    Tool.run("chmod", "-R", "a-w", folder).exits(0);
    Files.createSymbolicLink(
        installed.resolve("mcfleet"), Path.of("program files", NAME, "bin/mcfleet"));
  }

  /** This Java, and the newest that is installed beside it. */
  static Stream<Path> javas() throws IOException {
    try (Stream<Path> siblings = Files.list(THIS_JAVA.getParent())) {
      Optional<Path> newest =
          siblings
              .filter(home -> releaseOf(home) > Runtime.version().feature())
              .max(Comparator.comparingInt(PackagesIT::releaseOf));
      return Stream.concat(Stream.of(THIS_JAVA), newest.stream());
    }
  }

  @ParameterizedTest
  @MethodSource("javas")
  void theStarterFleetIsPublishedQuietlyUnderThePosixLocale(Path java) {
    String script =
        """
        folder=$(printf 'caserne \\303\\251')
        mcfleet init "$folder"
        cd "$folder"
        mcfleet provision inventory.csv --settings fleet.yaml --report "$folder.html"
        test -s "$folder.html"
        JAVA_OPTS='-XX:+UseG1GC -Dpattern=*' mcfleet list
        cd .. && rm -r "$folder"
        """;

    Tool run = shell(java, script).exits(0);

    assertThat(run.out())
        .contains("caserne é", "Published run 1", "org.3gpp.mcptt.ue-config/users/");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("javas")
  void preparedClassesAreUsedAndADamagedArchiveIsIgnored(Path java) {
    // Java 17 archives only its own classes for a program whose path has a space.
    Tool.run("tar", "-xzf", PACKAGES.resolve(NAME + ".tar.gz"), "-C", work).exits(0);
    String script =
        """
        PATH=$(echo "$PWD"/mcfleet-*/bin):$PATH
        archive=$(mcfleet --prepare | sed 's/^Wrote //; s/[.]$//')
        JAVA_OPTS=-Xlog:class+load mcfleet --help | grep 'org.mcfleet.cli.Mcfleet source: shared'
        rm -f "$archive" && echo damaged >"$archive"
        mcfleet --version
        """;

    Tool run = shell(java, script).exits(0);

    assertThat(run.out().lines().skip(1))
        .hasSize(3)
        .startsWith("mcfleet " + VERSION)
        .endsWith("store format " + Schema.FORMAT);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void withoutASuitableJavaTheLauncherSaysWhatItNeeds() throws IOException {
    assertThat(shell(work, "mcfleet --help").exits(4).err())
        .contains("needs Java 17 or later", "has no bin/java");

    Path java = Files.createDirectory(work.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();

    assertThat(shell(work, "mcfleet --help").exits(4).err())
        .contains("needs Java 17 or later", "1.8.0_402");
  }

  @Test
  void theDebianPackageRunsWhereverItIsExtracted() {
    assumeTrue(Tool.isInstalled("dpkg-deb"), "dpkg-deb is not installed");
    Tool.run("dpkg-deb", "--extract", PACKAGES.resolve("mcfleet_" + VERSION + "_all.deb"), work)
        .exits(0);

    assertThat(
            shell(
                    THIS_JAVA,
                    "usr/bin/mcfleet init; usr/bin/mcfleet provision inventory.csv --settings fleet.yaml")
                .exits(0)
                .out())
        .contains("Published run 1");
  }

  @Test
  void theZipHoldsBothLaunchersCompletionManualPagesAndLicences() throws IOException {
    try (ZipFile zip = new ZipFile(PACKAGES.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.stream().map(entry -> entry.getName().substring(NAME.length() + 1)))
          .contains(
              "bin/mcfleet",
              "bin/mcfleet.cmd",
              "share/bash-completion/completions/mcfleet",
              "share/zsh/vendor-completions/_mcfleet",
              "share/man/man1/mcfleet-provision.1",
              "share/doc/mcfleet/third-party/THIRD-PARTY.txt")
          .anyMatch(name -> name.matches(".*/third-party/postgresql-.*/LICENSE"))
          .noneMatch(name -> name.contains("log4j"));
    }
  }

  private Tool shell(Path java, String script) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script).directory(work.toFile());
    shell.environment().clear();
    shell
        .environment()
        .putAll(
            Map.of(
                "PATH",
                installed + ":/usr/bin:/bin",
                "HOME",
                work.toString(),
                "JAVA_HOME",
                java.toString()));
    return Tool.run(shell);
  }

  private static int releaseOf(Path home) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"([0-9]+)")
              .matcher(Files.readString(home.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException noJava) {
      return 0;
    }
  }
}
