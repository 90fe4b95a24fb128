package org.mcfleet.readers.xml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/** One input record: a whole file, or a document that a dump wraps. Any thread may use it. */
public final class SourceDocument {
  private static final byte[] NOTHING = {};

  private final SourceFile file;
  private final long line;
  private final long number;
  private final byte[] bytes;
  private final List<Binding> inherited;
  private final @Nullable Problem problem;
  private final @Nullable String unknownKind;

  private SourceDocument(
      SourceFile file,
      long line,
      long number,
      byte[] bytes,
      List<Binding> inherited,
      @Nullable Problem problem,
      @Nullable String unknownKind) {
    this.unknownKind = unknownKind;
    this.file = file;
    this.line = line;
    this.number = number;
    this.bytes = bytes;
    this.inherited = inherited;
    this.problem = problem == null ? file.objection() : problem;
  }

  static SourceDocument whole(SourceFile file, byte[] bytes, @Nullable Problem problem) {
    return new SourceDocument(file, 1, 0, bytes, List.of(), problem, null);
  }

  static SourceDocument refused(SourceFile file, Problem problem) {
    return whole(file, NOTHING, problem);
  }

  static SourceDocument wrapped(
      SourceFile file, long line, long number, byte[] bytes, List<Binding> inherited) {
    return new SourceDocument(file, line, number, bytes, inherited, null, null);
  }

  static SourceDocument wrappedButRefused(
      SourceFile file, long line, long number, Problem problem) {
    return new SourceDocument(file, line, number, NOTHING, List.of(), problem, null);
  }

  /** A 3GPP or OMA document with this root. Its bytes are null if they are too many. */
  static SourceDocument unknown(
      SourceFile file,
      long line,
      long number,
      String root,
      byte @Nullable [] bytes,
      List<Binding> inherited) {
    Problem problem =
        SourceProblem.KIND_UNKNOWN
            .error(
                new Position(file.label(), line),
                "It is a 3GPP or OMA document of no kind that mcfleet knows.",
                "Move it by other means, and take it out of the source.")
            .inField(root);
    return bytes == null
        ? new SourceDocument(file, line, number, NOTHING, List.of(), problem, root)
        : new SourceDocument(file, line, number, bytes, inherited, problem, root);
  }

  /** Its root's name, if it is one that only {@link XmlSources#withUnknown} gives. */
  public @Nullable String unknownKind() {
    return unknownKind;
  }

  /** Where {@link #bytes} begin. A file in a ZIP is spelt {@code archive.zip!/folder/file.xml}. */
  public Position position() {
    return new Position(file.label(), line);
  }

  /**
   * The file's path within the folder or ZIP that was given, or its bare name if it was given
   * itself. It is relative, with {@code /} between its segments, none of which is {@code ..}.
   */
  public String name() {
    return file.name();
  }

  /** Whether a dump wraps it, so that other documents share its {@link #name}. */
  public boolean isWrapped() {
    return number > 0;
  }

  /** Its number within its dump, from 1; or 0 if it is a whole file. */
  public long number() {
    return number;
  }

  /** Why it is rejected unparsed, or null if its bytes are to be judged. */
  public @Nullable Problem problem() {
    return problem;
  }

  /**
   * A document that stands alone, line for line as in the source. A whole file is unchanged. A
   * wrapped document is in UTF-8, and its root gains the dump's namespace declarations that it
   * uses; that work is done here, on the caller's thread, at each call. The bytes are empty if they
   * are too many or too damaged to hold, and then there is a {@link #problem}.
   */
  public byte[] bytes() {
    return inherited.isEmpty() ? bytes : Binding.declareIn(bytes, inherited);
  }

  /** Its length in the source, near enough to size a batch by. */
  public int size() {
    return bytes.length;
  }
}
