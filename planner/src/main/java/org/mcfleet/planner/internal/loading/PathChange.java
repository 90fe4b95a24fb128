package org.mcfleet.planner.internal.loading;

import java.util.Objects;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;

/** What the decision about one entry means for a path. Packed, these sort by path and type. */
public final class PathChange {
  private static final Type[] TYPES = Type.values();

  public final String path;
  public final Type type;
  public final InputRecord source;
  public final String fleet;

  /** For a write, the path that its subject had before; otherwise the subject's key. */
  public final String detail;

  /** For a write, its draft; for {@link Type#FALL_BACK}, the wider entry. */
  public final byte[] draft;

  /**
   * Where the values came from before a write, and after it. Kept only if an overlay has a part.
   */
  public final ValueSources sourcesBefore;

  public final ValueSources sourcesAfter;

  /** What happens at the path. */
  public enum Type {
    /** A document that has to be validated goes here. */
    GENERATE,
    /** A valid document goes here. */
    COPY,
    /** An entry that the run leaves alone still has its document here. */
    HOLD,
    /** An entry no longer has its document here, and a wider one takes over its devices. */
    FALL_BACK,
    /** An entry no longer has its document here. */
    RELEASE,
    /** The same, because it has a new one. */
    REPLACE
  }

  public PathChange(
      String path, Type type, InputRecord source, String fleet, String detail, byte[] draft) {
    this(path, type, source, fleet, detail, draft, ValueSources.NONE, ValueSources.NONE);
  }

  PathChange(
      String path,
      Type type,
      InputRecord source,
      String fleet,
      String detail,
      byte[] draft,
      ValueSources sourcesBefore,
      ValueSources sourcesAfter) {
    this.path = path;
    this.type = type;
    this.source = source;
    this.fleet = fleet;
    this.detail = detail;
    this.draft = draft;
    this.sourcesBefore = sourcesBefore;
    this.sourcesAfter = sourcesAfter;
  }

  public static PathChange of(Type type, Entry entry) {
    return new PathChange(
        entry.path(), type, InputRecord.RUN, entry.fleet(), entry.key(), new byte[0]);
  }

  static PathChange fallingBack(Entry entry, Entry wider) {
    byte[] packed = EntryChange.pack(wider.key(), false, wider);
    return new PathChange(
        entry.path(), Type.FALL_BACK, InputRecord.RUN, entry.fleet(), entry.key(), packed);
  }

  /** The entry that takes over, if this is a {@link Type#FALL_BACK}. */
  public Entry wider() {
    return Objects.requireNonNull(EntryChange.addedBy(draft));
  }

  public static PathChange unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    return new PathChange(
        in.key(),
        TYPES[in.integer()],
        InputRecord.unpack(in),
        in.text(),
        in.text(),
        in.bytes(),
        ValueSources.parse(in.text()),
        ValueSources.parse(in.text()));
  }

  public byte[] pack() {
    Packer out = new Packer(draft.length + 256).key(path).constant(type);
    return source
        .pack(out)
        .text(fleet)
        .text(detail)
        .bytes(draft)
        .text(sourcesBefore.cells().text())
        .text(sourcesAfter.cells().text())
        .toBytes();
  }

  public DocumentKind kind() {
    return DocumentKind.ofApplicationId(path.substring(0, path.indexOf('/'))).orElseThrow();
  }

  public boolean writes() {
    return type == Type.GENERATE || type == Type.COPY;
  }
}
