package org.mcfleet.writers.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Tool;

final class StagingTest {
  @TempDir Path folder;

  @Test
  void aFileIsWrittenThroughItsLink() throws IOException {
    Path real = Files.writeString(folder.resolve("real.csv"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real);

    try (StagedFile file = new StagedFile(link)) {
      file.out().write("new".getBytes(UTF_8));
      file.commit();
    }

    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }

  @Test
  void aFileNeverTakesThePlaceOfAPipe() {
    assumeTrue(Tool.isInstalled("mkfifo"), "mkfifo is not installed");
    Path pipe = folder.resolve("pipe");
    Tool.run("mkfifo", pipe).exits(0);

    assertThatThrownBy(() -> new StagedFile(pipe).close())
        .hasMessageEndingWith("it is not an ordinary file");
  }

  @Test
  void theFoldersAboveATargetAppearOnlyWithIt() throws IOException {
    Path target = folder.resolve("a/b/out");

    try (StagedFolder staged = new StagedFolder(target, false)) {
      staged.create("x.xml").close();
    }
    assertThat(folder).isEmptyDirectory();

    try (StagedFolder staged = new StagedFolder(target, false)) {
      staged.create("x.xml").close();
      staged.commit(List.of());
    }
    assertThat(target.resolve("x.xml")).exists();
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void aReplacementThatFailsHalfWayPutsBackWhatWasThere() throws IOException {
    Files.writeString(folder.resolve("first"), "earlier");
    Files.writeString(Files.createDirectory(folder.resolve("below")).resolve("second"), "");

    try (StagedFolder staged = new StagedFolder(folder, true)) {
      staged.create("first").close();
      // A name that is not at the top cannot be moved aside, whoever runs this.
      assertThatThrownBy(() -> staged.commit(List.of("first", "below/second")))
          .isInstanceOf(IOException.class);
    }

    assertThat(folder.resolve("first")).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "below");
  }
}
