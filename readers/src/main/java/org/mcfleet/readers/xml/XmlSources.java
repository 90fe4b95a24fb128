package org.mcfleet.readers.xml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Position;

/**
 * Files, folders, ZIPs and dumps that wrap many documents, gzipped or not. Each {@link #open} gives
 * the same documents in the same order: sources as given, a folder by name, a ZIP or dump as
 * stored.
 */
public final class XmlSources {
  private final List<InputFile> sources;
  private final boolean givesUnknown;

  /**
   * Checks that each source is there.
   *
   * @throws Failure if one is missing, or is a pipe, which could not be read twice
   */
  public XmlSources(List<InputFile> sources) {
    this(sources, false);
  }

  private XmlSources(List<InputFile> sources, boolean givesUnknown) {
    this.givesUnknown = givesUnknown;
    this.sources = List.copyOf(sources);
    for (InputFile source : sources) {
      try {
        if (Files.readAttributes(source.path(), BasicFileAttributes.class).isOther()) {
          throw Failure.ofUsage(
              SourceProblem.SOURCE_NOT_A_FILE.error(
                  Position.of(source.name()),
                  "It is neither a file nor a folder.",
                  "Send it to standard input, and name - in its place."));
        }
      } catch (IOException e) {
        throw FileProblem.cannotRead(source.name(), e);
      }
    }
  }

  /**
   * The same sources, where a 3GPP or OMA document of no known kind is not passed over, but given
   * with a problem.
   */
  public XmlSources withUnknown() {
    return new XmlSources(sources, true);
  }

  public SourceDocuments open() {
    return new SourceDocuments(sources, givesUnknown);
  }
}
