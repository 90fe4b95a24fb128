package org.mcfleet.cli.internal.options;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.internal.Source;
import org.mcfleet.store.internal.sources.QueryProblem;

/** Finds what {@code sql:NAME} stands for. The settings are read only if a name needs them. */
final class SourceNames {
  private final Supplier<List<Source>> settings;
  private final Path folder;

  SourceNames(Supplier<List<Source>> settings, Path folder) {
    this.settings = settings;
    this.folder = folder;
  }

  /** The source, or nothing for a file's name. A file may begin with {@code sql:} too. */
  Optional<Source> find(String name) {
    if (!name.startsWith(Source.PREFIX)) {
      return Optional.empty();
    }
    List<Source> sources = settings.get();
    Optional<Source> found =
        sources.stream().filter(source -> source.toString().equals(name)).findFirst();
    if (found.isPresent() || new File(folder.toAbsolutePath().toFile(), name).exists()) {
      return found;
    }
    List<String> known = sources.stream().map(Source::toString).toList();
    throw Failure.ofUsage(
        QueryProblem.SOURCE_UNKNOWN.error(
            Position.of(name),
            "The settings have no such source.",
            known.isEmpty()
                ? "Give its url and query under \"sources\" in the file that --settings names."
                : Spelling.suggestion(name, known)
                    .orElse("Use one of " + String.join(", ", known) + ".")));
  }
}
