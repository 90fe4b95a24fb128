package org.mcfleet.planner.internal.drafts;

import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.SubjectKey;

/** A draft as bytes. Equal drafts give equal bytes, which are what a fingerprint is taken of. */
public final class Drafts {
  private static final int ROW = 0;
  private static final int PROFILE = 1;
  private static final int GROUP = 2;
  private static final int WRITTEN = 3;
  private static final DocumentKind[] KINDS = DocumentKind.values();

  private Drafts() {}

  public static byte[] pack(Draft draft) {
    Packer out = new Packer(320);
    if (draft instanceof Draft.Row row) {
      packNamed(packRow(out.number(ROW).constant(row.kind()), row.row()), row.named());
    } else if (draft instanceof Draft.Profile profile) {
      out.number(PROFILE).constant(profile.kind()).text(profile.user()).texts(profile.groups());
    } else if (draft instanceof Draft.Group group) {
      out.number(GROUP).text(group.uri()).texts(group.members());
    } else if (draft instanceof Draft.Written written) {
      Document document = written.document();
      out.number(WRITTEN).text(document.path().kind().name()).text(document.path().text());
      out.bytes(document.bytes()).number(document.tailStart());
      packNamed(out.optionalText(written.user()).texts(written.groups()), written.named());
    }
    return out.toBytes();
  }

  public static Draft unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    return switch (in.integer()) {
      case ROW -> new Draft.Row(KINDS[in.integer()], unpackRow(in), unpackNamed(in));
      case PROFILE -> new Draft.Profile(KINDS[in.integer()], in.text(), in.texts());
      case GROUP -> new Draft.Group(in.text(), in.texts());
      case WRITTEN -> {
        DocumentPath path = new DocumentPath(DocumentKind.valueOf(in.text()), in.text());
        yield new Draft.Written(
            new Document(path, in.bytes(), in.integer()),
            in.optionalText(),
            in.texts(),
            unpackNamed(in));
      }
      default -> throw new IllegalArgumentException("Not a draft");
    };
  }

  /** The row that a packed {@link Draft.Row} holds. */
  public static InventoryEntry rowOf(byte[] packed) {
    return ((Draft.Row) unpack(packed)).row();
  }

  private static Packer packRow(Packer out, InventoryEntry row) {
    out.text(SubjectKey.of(new Subject.ForDevices(Draft.Row.KIND, row.devices())));
    out.optionalText(row.user()).optionalText(row.name()).optionalText(row.profile());
    DeviceSettings settings = row.settings();
    out.number(settings.groups().size());
    settings.groups().forEach(group -> out.text(group.uri()).number(group.priority()));
    out.number(settings.n10())
        .number(settings.n4())
        .number(settings.n5())
        .flag(settings.ipv6())
        .flag(settings.relay());
    out.number(settings.relayedGroups().size());
    settings.relayedGroups().forEach(group -> out.text(group.uri()).text(group.code()));
    return out;
  }

  private static InventoryEntry unpackRow(Unpacker in) {
    return new InventoryEntry(
        ((Subject.ForDevices) SubjectKey.parse(in.text())).devices(),
        in.optionalText(),
        in.optionalText(),
        in.optionalText(),
        new DeviceSettings(
            in.list(group -> new DeviceSettings.Group(group.text(), group.integer())),
            in.integer(),
            in.integer(),
            in.integer(),
            in.flag(),
            in.flag(),
            in.list(group -> new DeviceSettings.RelayedGroup(group.text(), group.text()))));
  }

  private static void packNamed(Packer out, Subject.@Nullable Profile named) {
    out.optionalText(named == null ? null : SubjectKey.of(named));
  }

  private static Subject.@Nullable Profile unpackNamed(Unpacker in) {
    String key = in.optionalText();
    return key == null ? null : (Subject.Profile) SubjectKey.parse(key);
  }
}
