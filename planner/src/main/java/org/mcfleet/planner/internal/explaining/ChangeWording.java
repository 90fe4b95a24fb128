package org.mcfleet.planner.internal.explaining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.store.Entry;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Says how a document changed, in the inventory's own words where it has any. */
public final class ChangeWording {
  private static final String MEMBERS = "list-service/list/entry";
  private static final String OWNER = "@XUI-URI";
  private static final Pattern PLAIN = Pattern.compile("[!-~]{1,100}");

  /** What the inventory calls the elements and attributes of a UE configuration. */
  private static final Map<String, String> COLUMNS =
      Map.ofEntries(
          Map.entry(OWNER, "user"),
          Map.entry("name", "name"),
          Map.entry("Max-Simul-Call-N10", "n10"),
          Map.entry("Max-Simul-Call-N4", "n4"),
          Map.entry("Max-Simul-Trans-N5", "n5"),
          Map.entry("IPv6Preferred", "ipv6"),
          Map.entry("Relay-Service", "relay"),
          Map.entry("MCPTT-Group-Priority", "group"),
          Map.entry("group-priority-hierarchy", "priority"),
          Map.entry("Relayed-MCPTT-Group", "relayed group"),
          Map.entry("Relay-Service-Code", "relay service code"));

  /** The same for the lists of a user profile, by path. */
  private static final Map<String, String> PROFILE_LISTS =
      Map.of(
          "OnNetwork/MCPTTGroupInfo/entry",
          "group",
          "OnNetwork/ImplicitAffiliations/entry",
          "implicit affiliation");

  private final DocumentKind kind;
  private final String domain;

  private ChangeWording(DocumentKind kind, Element root) {
    this.kind = kind;
    String owner = Objects.requireNonNullElse(root.attribute("XUI-URI"), "");
    this.domain =
        Objects.requireNonNullElse(
            root.attribute("domain"), owner.substring(owner.indexOf('@') + 1));
  }

  /** At least one change, each as the wordings that {@link CauseTally} takes. */
  public static List<List<String>> between(Document before, Document after) {
    Element root = TreeReader.read(after);
    ChangeWording wording = new ChangeWording(after.path().kind(), root);
    List<List<String>> changes = new ArrayList<>();
    Map<ElementDifference.Type, Integer> members = new EnumMap<>(ElementDifference.Type.class);
    for (ElementDifference difference : ElementDifference.between(TreeReader.read(before), root)) {
      if (difference.path().equals(MEMBERS)
          && difference.type() != ElementDifference.Type.ITEMS_REORDERED) {
        members.merge(difference.type(), 1, Integer::sum);
      } else {
        changes.add(wording.of(difference));
      }
    }
    members.forEach(
        (type, count) -> {
          String verb = verb(type);
          changes.add(
              List.of(
                  "members " + verb, "members " + verb, Words.count(count, "member") + " " + verb));
        });
    if (changes.isEmpty()) {
      changes.add(
          List.of(
              before.path().equals(after.path())
                  ? "the same values, laid out differently"
                  : "moved to another path"));
    }
    return changes;
  }

  /** What the devices of a deleted document will have instead, as ever more exact wordings. */
  public static List<String> fallingBack(Document before, Entry wider) {
    ChangeWording wording = new ChangeWording(before.path().kind(), TreeReader.read(before));
    List<String> groups = wider.groupList().stream().map(wording::shown).toList();
    String with =
        groups.isEmpty()
            ? ""
            : (groups.size() == 1 ? ", with group " : ", with groups ") + String.join(", ", groups);
    String broad = "falls back to a wider entry";
    return List.of(broad, broad + with, "falls back to " + wider.subject() + with);
  }

  private List<String> of(ElementDifference difference) {
    String column =
        kind == Draft.Row.KIND
            ? COLUMNS.get(difference.name())
            : PROFILE_LISTS.get(difference.path());
    String what = column != null ? column : difference.path();
    String verb = verb(difference.type());
    String broad = (column != null ? column + " " : "elements ") + verb;
    String key = difference.key().isEmpty() ? "" : shown(difference.key());
    String exact = key.isEmpty() ? what : what + " of " + key;
    return switch (difference.type()) {
      case VALUE ->
          List.of(
              broad,
              exact + " " + verb,
              exact + " " + shown(difference.before()) + " → " + shown(difference.after()));
      case ITEM_ADDED, ITEM_REMOVED -> List.of(broad, what + " " + key + " " + verb);
      case ADDED, REMOVED -> List.of(broad, exact + " " + verb);
      case ITEMS_REORDERED ->
          List.of(broad, "order of " + what + (column != null ? "s" : "") + " changed");
    };
  }

  private static String verb(ElementDifference.Type type) {
    return switch (type) {
      case VALUE -> "changed";
      case ADDED, ITEM_ADDED -> "added";
      case REMOVED, ITEM_REMOVED -> "removed";
      case ITEMS_REORDERED -> "reordered";
    };
  }

  /** A value on one line. A user or group of the domain goes by its short name. */
  private String shown(String value) {
    if (value.isEmpty()) {
      return "(none)";
    }
    String text = Words.shortName(value, domain);
    return PLAIN.matcher(text).matches() ? text : Problem.quote(text);
  }
}
