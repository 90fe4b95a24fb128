package org.mcfleet.migration.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.mcfleet.model.Failure;
import org.mcfleet.model.InputFile;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;

/** Finds the names of files and folders that can give a document its path or its device. */
public final class SourceNames {
  private static final Pattern IN_A_TREE = Pattern.compile("users|global|org\\.(3gpp|openmobile)");

  private SourceNames() {}

  /** A source's name, or nothing if it could be renamed with no change to the result. */
  public static String ifTelling(InputFile source) {
    if (IN_A_TREE.matcher(source.name()).find()) {
      return source.name();
    }
    try (SourceDocuments documents = new XmlSources(List.of(source)).open()) {
      SourceDocument first = documents.next();
      boolean isOneDocument =
          first != null && !first.isWrapped() && first.position().file().equals(source.name());
      return isOneDocument ? source.name() : "";
    } catch (Failure toldByTheRun) {
      return source.name();
    }
  }

  /** A document's file with the folders above it, even those above the source that was named. */
  static String placeOf(SourceDocument document) {
    String typed = document.position().file().replace('\\', '/');
    return typed.endsWith(document.name()) ? typed : document.name();
  }
}
