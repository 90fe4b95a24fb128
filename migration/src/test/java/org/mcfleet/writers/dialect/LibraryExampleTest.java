package org.mcfleet.writers.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Project;

final class LibraryExampleTest {
  @Test
  void theManualsExamplePrintsWhatTheManualShows(@TempDir Path folder) throws Exception {
    String page = Files.readString(Project.file("docs/library.md"));
    Path source = Files.writeString(folder.resolve("Upgrade.java"), block(page, "java"));
    Path result = folder.resolve("new.xml");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString(),
                Project.file("samples/legacy/archive/service.xml").toString(),
                result.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(block(page, "text"));
    assertThat(process.waitFor()).isZero();
    assertThat(result).content().contains("<service-configuration-info");
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
