package org.mcfleet.readers.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** Where one part of an Office package says that its other parts are. They may have any name. */
final class Relationships {
  private final Archive archive;
  private final Map<String, String> byId = new HashMap<>();
  private final Map<String, String> byType = new HashMap<>();

  /** Those of the part with this name; of the package itself if the name is empty. */
  Relationships(String file, Archive archive, String source) throws IOException {
    this.archive = archive;
    String name = source.replace('\\', '/');
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    ZipEntry list = archive.find(folder + "_rels/" + name.substring(folder.length()) + ".rels");
    if (list == null) {
      return;
    }
    try (PartReader part = new PartReader(file, archive.open(list))) {
      for (int count = 0; count < Limits.PARTS && !part.nextInside(0).isEmpty(); count++) {
        String target = part.attribute("Target").replace('\\', '/');
        String path = target.startsWith("/") ? target : folder + target;
        String type = part.attribute("Type");
        byId.put(part.attribute("Id"), path);
        byType.put(type.substring(type.lastIndexOf('/') + 1), path);
      }
    }
  }

  @Nullable ZipEntry withId(String id) {
    return find(byId.get(id));
  }

  /** The part whose type ends in this word, such as {@code styles}. */
  @Nullable ZipEntry ofType(String type) {
    return find(byType.get(type));
  }

  private @Nullable ZipEntry find(@Nullable String path) {
    return path == null ? null : archive.find(path);
  }
}
