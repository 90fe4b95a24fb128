package org.mcfleet.planner.internal.staging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.KeptRow;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/**
 * One quick look for a capital in a scheme, a host or a user's name. Where there is none, no two
 * spellings can meet, and a run does no more about them. In doubt it says that there is one.
 */
public final class Capitals {
  private static final int MARK = 1;
  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final long TOPS = 0x8080_8080_8080_8080L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final String GROUP = SubjectKey.of(new Subject.Group(""));
  private static final String GROUP_ROW = SubjectKey.prefix(Subject.Table.GROUPS);

  private static final RowCells IN_MEMBERS = RowCells.of(Map.of("capitals", "members"));

  private Capitals() {}

  /** A record to stage beside an input that has capitals. It sorts just after the verdicts. */
  public static byte[] mark() {
    return new Packer(2).key(Character.toString(MARK)).toBytes();
  }

  public static boolean isMark(byte[] staged) {
    return staged[0] == MARK;
  }

  public static boolean in(InventoryEntry row) {
    boolean any = inUser(row.user());
    for (DeviceSettings.Group group : row.settings().groups()) {
      any |= inHosts(group.uri());
    }
    for (DeviceSettings.RelayedGroup group : row.settings().relayedGroups()) {
      any |= inHosts(group.uri());
    }
    return any;
  }

  public static boolean in(KeptRow row) {
    String uri = row.subject().uri();
    return (row.subject().table() == Subject.Table.USERS ? inUser(uri) : inHosts(uri))
        || row.groups().stream().anyMatch(Capitals::inHosts)
        || inHosts(row.cells().text());
  }

  /** An entry does not list a group's members, so its cells say whether they have capitals. */
  public static RowCells cellsOf(Document given) {
    return given.path().kind().scope() == DocumentKind.Scope.GROUP && in(given.bytes())
        ? IN_MEMBERS
        : RowCells.NONE;
  }

  public static boolean in(Document document, DocumentFacts facts) {
    return in(document.bytes())
        || inUser(facts.user())
        || inHosts(document.path().text())
        || (facts.subjects().get(0) instanceof Subject.Profile profile && inUser(profile.user()));
  }

  public static boolean in(Entry entry) {
    String key = entry.key();
    boolean isGroup = key.startsWith(GROUP) || key.startsWith(GROUP_ROW);
    return inUser(entry.user())
        || (isGroup ? inHosts(key) : inUser(key))
        || inUser(entry.namedProfile())
        || inHosts(entry.groups())
        || (isGroup && entry.cells().equals(IN_MEMBERS))
        || (entry.user() == null && inHosts(entry.path()))
        || (SubjectKey.isRow(key) && inHosts(entry.cells().text()))
        || (entry.origin() != Entry.Origin.GENERATED && inSchemes(entry, isGroup));
  }

  private static boolean in(byte[] xml) {
    String text = new String(xml, ISO_8859_1); // A string is searched many bytes at a time.
    for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
      if (isInHostOrScheme(xml, at)) {
        return true;
      }
    }
    return false;
  }

  /** Only XML can give a scheme capitals: a table's is lowered as it is read. */
  private static boolean inSchemes(Entry entry, boolean isGroup) {
    String uris = isGroup ? entry.key().substring(GROUP.length()) : entry.groups();
    for (int i = 0; i < uris.length(); i++) {
      if (isCapital(uris.charAt(i)) && (i == 0 || uris.charAt(i - 1) == '\n')) {
        return true;
      }
    }
    return false;
  }

  private static boolean inUser(@Nullable String uri) {
    if (uri == null || !isAnyIn(uri)) {
      return false;
    }
    for (int i = 0; i < uri.length(); i++) {
      char c = uri.charAt(i);
      if (isCapital(c)) {
        return true;
      }
      i += c == '%' ? 2 : 0;
    }
    return false;
  }

  /** Looks at eight characters at a time, since most texts have no capital at all. */
  private static boolean isAnyIn(String text) {
    byte[] ascii = text.getBytes(ISO_8859_1);
    if (ascii.length < Long.BYTES) {
      return true;
    }
    long found = 0;
    for (int at = 0; at < ascii.length; at += Long.BYTES) {
      long eight = (long) LONGS.get(ascii, Math.min(at, ascii.length - Long.BYTES)) & ~TOPS;
      found |= (eight + ONES * (128 - 'A')) & ~(eight + ONES * (127 - 'Z'));
    }
    return (found & TOPS) != 0;
  }

  private static boolean inHosts(String text) {
    if (!isAnyIn(text)) {
      return false;
    }
    for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at)) {
      for (at++; at < text.length() && isOfHost(text.charAt(at)); at++) {
        if (isCapital(text.charAt(at))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isInHostOrScheme(byte[] xml, int at) {
    for (int i = at + 1; i < xml.length && isOfHost(xml[i]); i++) {
      if (isCapital(xml[i])) {
        return true;
      }
    }
    int start = at;
    while (start > 0 && xml[start - 1] > '"' && xml[start - 1] != '>' && xml[start - 1] != '\'') {
      start--;
    }
    return isCapital(xml[start]);
  }

  private static boolean isOfHost(int c) {
    return c >= '-' && c != '/' && c != '<' && c != ';' && c != '\\';
  }

  private static boolean isCapital(int c) {
    return c >= 'A' && c <= 'Z';
  }
}
