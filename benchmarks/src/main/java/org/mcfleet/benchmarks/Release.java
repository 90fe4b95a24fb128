package org.mcfleet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.testing.Project;
import picocli.CommandLine.Option;

/** The {@code --released} option: the release that the build checks compatibility with. */
final class Release {
  private static final Pattern COMMIT = Pattern.compile("<released\\.commit>(\\p{XDigit}+)<");

  @Option(
      names = "--released",
      paramLabel = "LAUNCHER",
      description = "The release's mcfleet script. Default: built once from git's history.")
  @Nullable Path script;

  Launcher launcher() throws IOException, InterruptedException {
    return new Launcher("the release", script != null ? script.toAbsolutePath() : fromHistory())
        .built();
  }

  private static Path fromHistory() throws IOException, InterruptedException {
    Path pom = Project.file("compatibility/pom.xml");
    Matcher named = COMMIT.matcher(Files.readString(pom));
    if (!named.find()) {
      throw new IOException(pom + " has no released.commit. Name a launcher with --released.");
    }
    String commit = named.group(1);
    Path cache = Files.createDirectories(Project.file("benchmarks/target/released"));
    Path checkout = cache.resolve(commit);
    if (!Files.isDirectory(checkout)) {
      System.err.println("Building the release, " + commit + "...");
      Path archive = cache.resolve(commit + ".tar");
      TimedRun.of(
          new ProcessBuilder("git", "archive", "--output=" + archive, commit)
              .directory(Project.file("").toFile()));
      // Renamed when it is whole, so that half a checkout is never taken for one.
      Path partial = Files.createTempDirectory(cache, "partial");
      TimedRun.of(new ProcessBuilder("tar", "-xf", archive.toString(), "-C", partial.toString()));
      Files.move(partial, checkout);
      Files.delete(archive);
    }
    return checkout.resolve("mcfleet");
  }
}
