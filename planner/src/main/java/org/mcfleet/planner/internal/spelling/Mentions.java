package org.mcfleet.planner.internal.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Position;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.model.internal.KeptRow;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.validator.Validator;

/**
 * Knows where the URIs of users and groups stand. Each method hands every URI in a value to one
 * function, and gives the value with what that returned. So it serves to find them and to respell
 * them.
 */
public final class Mentions {
  private static final Pattern WORD =
      Pattern.compile("(?<!\\p{Alpha})\\p{Alpha}++:[^\\s@]{1,255}+@\\S++");

  private final UnaryOperator<String> spelling;

  /** The function may change nothing but the case of ASCII letters. */
  Mentions(UnaryOperator<String> spelling) {
    this.spelling = spelling;
  }

  /** The document with every scheme and host in lower case. */
  public static Document folded(Document document) {
    Mentions all = new Mentions(Uris::folded);
    return new Document(document.path().respelt(Uris::folded), all.inXml(document.bytes()));
  }

  String inKey(String key) {
    return SubjectKey.respelt(key, spelling);
  }

  /** Of a draft that an input gives. The others are made from these. */
  Draft in(Draft draft) {
    if (draft instanceof Draft.Row row) {
      return new Draft.Row(row.kind(), in(row.row()), in(row.named()));
    } else if (draft instanceof Draft.Written written) {
      return new Draft.Written(
          in(written.document()),
          inOptional(written.user()),
          written.groups().stream().map(spelling).toList(),
          in(written.named()));
    }
    throw new IllegalArgumentException("No input gives a " + draft.getClass().getSimpleName());
  }

  KeptRow in(KeptRow row) {
    return new KeptRow(
        new Subject.Row(row.subject().table(), spelling.apply(row.subject().uri())),
        row.groups().stream().map(spelling).distinct().toList(),
        in(row.cells()),
        row.cutColumn());
  }

  /** All but its path, which says where its document stands now. */
  Entry in(Entry entry) {
    String named = entry.namedProfile();
    return new Entry(
        inKey(entry.key()),
        entry.path(),
        entry.fingerprint(),
        entry.fleet(),
        entry.origin(),
        entry.shared(),
        inOptional(entry.user()),
        inLines(entry.groups()),
        named == null ? null : inKey(named),
        entry.source(),
        in(entry.cells()));
  }

  String inPathOf(Entry entry) {
    return entry.hasDocument()
        ? DocumentPath.parse(entry.path()).orElseThrow().respelt(spelling).text()
        : entry.path();
  }

  /** One that lists a group in both spellings would then list it twice, so it keeps its bytes. */
  Document in(Document document) {
    byte[] xml = inXml(document.bytes());
    boolean isSound =
        xml == document.bytes() || Validator.standard().validate(xml, Position.NOWHERE).isValid();
    return new Document(
        document.path().respelt(spelling), isSound ? xml : document.bytes(), document.tailStart());
  }

  private InventoryEntry in(InventoryEntry row) {
    DeviceSettings settings = row.settings();
    Map<String, Set<DocumentKind.Service>> groupServices = new TreeMap<>();
    row.groupServices()
        .forEach((uri, services) -> groupServices.put(spelling.apply(uri), services));
    return new InventoryEntry(
        row.devices(),
        inOptional(row.user()),
        row.name(),
        row.profile(),
        new DeviceSettings(
            settings.groups().stream()
                .map(it -> new DeviceSettings.Group(spelling.apply(it.uri()), it.priority()))
                .toList(),
            settings.n10(),
            settings.n4(),
            settings.n5(),
            settings.ipv6(),
            settings.relay(),
            settings.relayedGroups().stream()
                .map(it -> new DeviceSettings.RelayedGroup(spelling.apply(it.uri()), it.code()))
                .toList()),
        groupServices);
  }

  RowCells in(RowCells cells) {
    if (cells.text().indexOf('@') < 0) {
      return cells;
    }
    Map<String, String> respelt = new LinkedHashMap<>();
    cells.toMap().forEach((name, value) -> respelt.put(name, inWords(value)));
    return RowCells.of(respelt);
  }

  private Subject.@Nullable Profile in(Subject.@Nullable Profile profile) {
    return profile == null
        ? null
        : new Subject.Profile(profile.kind(), spelling.apply(profile.user()), profile.index());
  }

  private @Nullable String inOptional(@Nullable String uri) {
    return uri == null ? null : spelling.apply(uri);
  }

  private String inWords(String text) {
    return WORD.matcher(text)
        .replaceAll(uri -> Matcher.quoteReplacement(spelling.apply(uri.group())));
  }

  private String inLines(String lines) {
    return Stream.of(lines.split("\n", -1))
        .map(line -> Uris.isAbsolute(line) ? spelling.apply(line) : line)
        .collect(Collectors.joining("\n"));
  }

  /**
   * Each value or attribute that is one URI with an {@code @}, in any element. Only those letters
   * change, so a document keeps its layout and its comments. If none does, it is the same array.
   */
  private byte[] inXml(byte[] xml) {
    byte[] result = xml;
    for (int at = 0; at < xml.length; at++) {
      if (xml[at] != '@') {
        continue;
      }
      int start = at;
      int end = at;
      while (start > 1 && !isBoundary(xml[start - 1]) && !opensValue(xml, start - 1)) {
        start--;
      }
      while (end < xml.length && !isBoundary(xml[end]) && xml[end] != '\'') {
        end++;
      }
      String written = new String(xml, start, end - start, UTF_8);
      String uri = written.replace("&apos;", "'").replace("&amp;", "&");
      if (isWholeValue(xml, start, end)
          && Uris.isAbsolute(uri)
          && !uri.equals(spelling.apply(uri))) {
        result = result == xml ? xml.clone() : result;
        System.arraycopy(Uris.folded(written).getBytes(UTF_8), 0, result, start, end - start);
      }
      at = end;
    }
    return result;
  }

  private static boolean isBoundary(byte next) {
    return isSpace(next) || next == '"' || next == '<' || next == '>';
  }

  private static boolean opensValue(byte[] xml, int at) {
    return xml[at] == '\'' && (xml[at - 1] == '=' || isSpace(xml[at - 1]));
  }

  private static boolean isWholeValue(byte[] xml, int start, int end) {
    int before = start - 1;
    int after = end;
    while (before > 0 && isSpace(xml[before])) {
      before--;
    }
    while (after < xml.length - 1 && isSpace(xml[after])) {
      after++;
    }
    return before >= 0
        && after < xml.length
        && List.of("><", "\"\"", "''").contains("" + (char) xml[before] + (char) xml[after]);
  }

  private static boolean isSpace(byte next) {
    return next >= 0 && next <= ' ';
  }
}
