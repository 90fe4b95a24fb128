package org.mcfleet.readers.xml;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.text.Encoding;
import org.mcfleet.validator.Xml;

/** Decides what each file is: one document, a dump of many, a broken one, or none of ours. */
final class FileDocuments {
  private static final int HEAD_SIZE = 1 << 16;

  private record Dump(SourceFile file, FileBytes bytes, Charset charset, Splitter splitter) {}

  private final PassedOver passedOver;
  private final boolean givesUnknown;
  private final byte[] head = new byte[HEAD_SIZE];
  private @Nullable Dump dump;

  FileDocuments(PassedOver passedOver, boolean givesUnknown) {
    this.givesUnknown = givesUnknown;
    this.passedOver = passedOver;
  }

  /**
   * Begins a file, and gives its document if it is one. If it is a dump, {@link #next} has them.
   */
  @Nullable SourceDocument begin(SourceFile file) {
    FileBytes bytes = null;
    try {
      bytes = new FileBytes(file, head);
      Charset charset = Encodings.charsetOf(head, bytes.headLength());
      Splitter splitter =
          new Splitter(
              file,
              Encodings.open(head, bytes.headLength(), charset, bytes.rest()),
              bytes.isInflated(),
              givesUnknown);
      if (!splitter.readRoot()) {
        dump = new Dump(file, bytes, charset, splitter);
        return null;
      }
      return checked(
          bytes.isAllInHead()
              ? SourceDocument.whole(file, Arrays.copyOf(head, bytes.headLength()), null)
              : readWhole(file, null),
          charset);
    } catch (IOException e) {
      requireDataFault(file, e);
      // What cannot be inflated at all may be anything, so it is not passed over.
      return bytes == null || bytes.isDamaged() || seemsOurs(file, bytes)
          ? readWhole(file, null)
          : passOver(file);
    } finally {
      if (dump == null && bytes != null) {
        bytes.close();
      }
    }
  }

  /** The next document of the dump being read, or null if there is no more. */
  @Nullable SourceDocument next() {
    Dump current = dump;
    if (current == null) {
      return null;
    }
    try {
      SourceDocument document = current.splitter().next();
      return document != null ? checked(document, current.charset()) : end(current);
    } catch (IOException e) {
      close();
      requireDataFault(current.file(), e);
      return broken(current, e);
    }
  }

  double progress() {
    return dump == null ? 1 : dump.bytes().progress();
  }

  void close() {
    if (dump != null) {
      dump.bytes().close();
      dump = null;
    }
  }

  private SourceDocument checked(SourceDocument document, Charset declared) {
    passedOver.warn(EncodingLabel.doubt(document, declared));
    return document;
  }

  private @Nullable SourceDocument end(Dump ended) {
    close();
    Splitter splitter = ended.splitter();
    String label = ended.file().label();
    boolean hasTexts = splitter.strangers().reportTexts(label, passedOver);
    if (splitter.hasGivenAny() || hasTexts) {
      splitter.strangers().reportElements(label, passedOver);
      return null;
    }
    String root = splitter.unknownRoot();
    if (Roots.isOurNamespace(splitter.rootNamespace())) {
      return readWhole(ended.file(), null);
    } else if (root == null || !givesUnknown) {
      return passOver(ended.file());
    }
    return SourceDocument.unknown(
        ended.file(), 1, 0, root, readWhole(ended.file(), null).bytes(), List.of());
  }

  /** A dump's fault is fatal, for nobody can tell how many documents it hides. */
  private @Nullable SourceDocument broken(Dump broken, IOException cause) {
    SourceFile file = broken.file();
    Splitter splitter = broken.splitter();
    Problem problem = cause instanceof ZipException ? file.damage(cause) : explain(splitter, cause);
    if (splitter.documents() > 0 || (file.isNamed() && cause instanceof EOFException)) {
      throw Failure.ofData(problem);
    }
    return seemsOurs(file, broken.bytes()) ? readWhole(file, problem) : passOver(file);
  }

  private static Problem explain(Splitter splitter, IOException cause) {
    Position position = splitter.position();
    if (cause instanceof Window.Overrun) {
      return Xml.tooLarge(position);
    } else if (cause instanceof EOFException) {
      return SourceProblem.DUMP_CUT_SHORT.error(
          position,
          "The file is cut short: it ends inside " + splitter.unfinished() + ".",
          "Export or copy it again. If it is whole, an end tag is missing there.");
    }
    return SourceProblem.DUMP_BROKEN.error(
        position,
        "The XML is broken at column " + splitter.column() + ": " + cause.getMessage() + ".",
        "Mend it there, or export it again.");
  }

  private static SourceDocument readWhole(SourceFile file, @Nullable Problem problem) {
    try (InputStream in = FileBytes.open(file)) {
      byte[] bytes = in.readNBytes(Xml.SIZE_LIMIT + 1);
      return bytes.length > Xml.SIZE_LIMIT
          ? SourceDocument.refused(
              file, Objects.requireNonNullElse(problem, Xml.tooLarge(Position.of(file.label()))))
          : SourceDocument.whole(file, bytes, problem);
    } catch (IOException e) {
      requireDataFault(file, e);
      return SourceDocument.refused(file, file.damage(e));
    }
  }

  /** Whether a file that cannot be read as XML was probably meant to be a document of ours. */
  private boolean seemsOurs(SourceFile file, FileBytes bytes) {
    String name = file.name().substring(file.name().lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    if (name.startsWith(".")) {
      return false; // Such as the ._name.xml that macOS leaves beside each file.
    }
    String text = Encoding.glanceAt(Arrays.copyOf(head, bytes.headLength()));
    boolean inXcapTree =
        Roots.areMentionedIn(file.label()) && (name.contains("urn") || !name.contains("."));
    return name.endsWith(".xml")
        || inXcapTree
        || (text.stripLeading().startsWith("<") && Roots.areMentionedIn(text));
  }

  private @Nullable SourceDocument passOver(SourceFile file) {
    passedOver.addFile(file.label());
    return null;
  }

  private static void requireDataFault(SourceFile file, IOException e) {
    boolean data =
        e instanceof Markup.Broken
            || e instanceof Window.Overrun
            || e instanceof EOFException
            || e instanceof ZipException
            || e instanceof UnsupportedEncodingException;
    if (!data) {
      throw FileProblem.cannotRead(file.label(), e);
    }
  }
}
