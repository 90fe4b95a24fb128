package org.mcfleet.planner.internal.drafts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.SubjectKey;

/**
 * A draft as bytes. Equal drafts give equal bytes, which are what a fingerprint is taken of. All
 * that the store's entry needs comes first, so that checking a run unpacks no more than that.
 */
public final class Drafts {
  private static final int ROW = 0;
  private static final int PROFILE = 1;
  private static final int GROUP = 2;
  private static final int WRITTEN = 3;
  private static final DocumentKind[] KINDS = DocumentKind.values();

  private Drafts() {}

  /**
   * What an entry takes from a draft.
   *
   * @param groups their URIs, one a line
   * @param namedProfile a key
   */
  public record Head(
      DocumentPath path,
      boolean isRow,
      @Nullable String user,
      String groups,
      @Nullable String namedProfile) {}

  public static byte[] pack(Draft draft) {
    Packer out = new Packer(256);
    if (draft instanceof Draft.Row row) {
      InventoryEntry entry = row.row();
      packHead(
          out.number(ROW).constant(row.kind()),
          entry.user(),
          PackedRows.groupLines(entry.settings()),
          row.named());
      PackedRows.pack(out, entry);
    } else if (draft instanceof Draft.Profile profile) {
      packHead(
          out.number(PROFILE).constant(profile.kind()),
          profile.user(),
          String.join("\n", profile.groups()),
          null);
      PackedDetails.pack(out, profile.details(), profile.groups());
    } else if (draft instanceof Draft.Group group) {
      packHead(out.number(GROUP).constant(group.subject().kind()), null, "", null);
      PackedDetails.pack(out.text(group.subject().uri()), group.members());
      PackedDetails.pack(out, group.details());
    } else if (draft instanceof Draft.Written written) {
      Document document = written.document();
      out =
          new Packer(document.bytes().length + 512)
              .number(WRITTEN)
              .constant(document.path().kind());
      packHead(out, written.user(), String.join("\n", written.groups()), written.named());
      out.text(document.path().text()).bytes(document.bytes());
    }
    return out.toBytes();
  }

  public static Head head(byte[] packed, Domain domain) {
    Unpacker in = new Unpacker(packed);
    int type = in.integer();
    DocumentKind kind = KINDS[in.integer()];
    String user = in.optionalText();
    String groups = in.text();
    String named = in.optionalText();
    return switch (type) {
      case ROW -> {
        DocumentPath path = domain.pathOf(kind, PackedRows.devices(in), user);
        yield kind == Draft.Row.KIND
            ? new Head(path, true, user, groups, named)
            : new Head(path, true, null, "", named);
      }
      case PROFILE ->
          new Head(
              DocumentPath.of(new Subject.Profile(kind, requireNonNull(user), 0)),
              false,
              null,
              groups,
              null);
      case GROUP -> new Head(DocumentPath.of(new Subject.Group(in.text())), false, null, "", null);
      default -> new Head(new DocumentPath(kind, in.text()), false, user, groups, named);
    };
  }

  public static Draft unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    int type = in.integer();
    DocumentKind kind = KINDS[in.integer()];
    String user = in.optionalText();
    String groups = in.text();
    String key = in.optionalText();
    Subject.Profile named = key == null ? null : (Subject.Profile) SubjectKey.parse(key);
    return switch (type) {
      case ROW -> new Draft.Row(kind, PackedRows.unpack(in, user, groups), named);
      case PROFILE -> {
        List<String> uris = lines(groups);
        yield new Draft.Profile(kind, requireNonNull(user), uris, PackedDetails.profile(in, uris));
      }
      case GROUP ->
          new Draft.Group(
              new Subject.Group(in.text()), PackedDetails.members(in), PackedDetails.group(in));
      default ->
          new Draft.Written(
              new Document(new DocumentPath(kind, in.text()), in.bytes()),
              user,
              lines(groups),
              named);
    };
  }

  /** The row that a packed {@link Draft.Row} holds. */
  public static InventoryEntry rowOf(byte[] packed) {
    return ((Draft.Row) unpack(packed)).row();
  }

  /** The URIs of a text that has one a line. */
  public static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("\n", -1));
  }

  private static void packHead(
      Packer out, @Nullable String user, String groups, Subject.@Nullable Profile named) {
    out.optionalText(user).text(groups).optionalText(named == null ? null : SubjectKey.of(named));
  }
}
