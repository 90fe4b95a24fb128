package org.mcfleet.writers.export;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/**
 * The file that keeps failed documents whole: a ZIP of their bytes under their source names, or for
 * any other name one dump. It appears when it is committed.
 */
public abstract sealed class RejectedDocuments implements Closeable {
  /**
   * One failed document.
   *
   * @param file its file, with the folders that show its XCAP path
   * @param number its number in its dump, or 0 if it is a whole file
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, changed or copied.
  public record Reject(String file, long number, byte[] bytes, String reason) {}

  public static RejectedDocuments in(Path file) throws IOException {
    return FileNames.endsIn(file, ".zip") ? new Zip(file) : new Dump(file);
  }

  /** Keeps a document, and says whether feeding this file back will bring it. */
  public abstract boolean add(Reject reject) throws IOException;

  public abstract void commit() throws IOException;

  private static final class Zip extends RejectedDocuments {
    private final ZipWriter zip;
    private final Set<Fingerprint> names = new HashSet<>();
    private String folder = "";
    private String lastFile = "";
    private long lastNumber;

    Zip(Path file) throws IOException {
      zip = new ZipWriter(file);
    }

    @Override
    public boolean add(Reject reject) throws IOException {
      // Two sources may have a file of one name. A dump is remembered once, for all its documents.
      String whole = reject.number() == 0 ? reject.file() : reject.file() + ".d";
      if (reject.number() <= lastNumber || !whole.equals(lastFile)) {
        folder = "";
        for (int copy = 2; !names.add(Fingerprint.of(folder + whole)); copy++) {
          folder = copy + "/";
        }
      }
      lastFile = whole;
      lastNumber = reject.number();
      String part = reject.number() == 0 ? "" : "/document-" + reject.number() + ".xml";
      zip.add(folder + whole + part, reject.bytes());
      return true;
    }

    @Override
    public void commit() throws IOException {
      zip.commit();
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }
  }

  private static final class Dump extends RejectedDocuments {
    private final StagedFile file;
    private final DumpWriter dump;

    Dump(Path target) throws IOException {
      file = new StagedFile(target);
      dump = new DumpWriter(file.out());
    }

    @Override
    public boolean add(Reject reject) throws IOException {
      dump.remark(reject.reason());
      Element root = standingAlone(reject);
      if (root == null) {
        dump.addVerbatim(reject.bytes());
      } else {
        dump.add(TreeWriter.asRead(root).bytes());
      }
      return root != null;
    }

    /** Null if it is broken, or if it could mean something else without its file's name. */
    private static @Nullable Element standingAlone(Reject reject) {
      Element root;
      try {
        root = TreeReader.read(reject.bytes());
      } catch (XMLStreamException e) {
        return null;
      }
      DocumentKind kind = Grammar.kindOfRoot(root.namespace(), root.name()).orElse(null);
      if (kind == null || reject.number() > 0) {
        return kind == null ? null : root;
      }
      boolean unnamed = kind.isForDevices() && root.child(Definition.of(kind).idElement()) == null;
      return unnamed || FileNames.pathShownBy(reject.file(), kind).isPresent() ? null : root;
    }

    @Override
    public void commit() throws IOException {
      dump.close();
      file.commit();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
