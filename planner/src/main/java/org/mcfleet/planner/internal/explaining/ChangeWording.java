package org.mcfleet.planner.internal.explaining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mcfleet.model.Document;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.internal.spelling.Mentions;
import org.mcfleet.store.Entry;
import org.mcfleet.writers.tree.TreeReader;

/** Says how a document changed, in an operator's {@linkplain Term terms}. */
public final class ChangeWording {
  private static final String MEMBERS = "list-service/list/entry";

  private static final Pattern PLAIN = Pattern.compile("[!-~]{1,100}");

  private static final Explanation RESPELT = Explanation.of(List.of("URIs respelt"));

  private final String domain;
  private final ValueSources was;
  private final ValueSources is;

  private ChangeWording(String home, ValueSources was, ValueSources is) {
    this.was = was;
    this.is = is;
    this.domain = home.substring(home.indexOf('@') + 1);
  }

  /** At least one change, each as the wordings that {@link CauseTally} takes. */
  public static List<List<String>> between(Document before, Document after) {
    return between(before, after, ValueSources.NONE, ValueSources.NONE);
  }

  /** The same for devices, with the overlay behind each change that has one. */
  public static List<List<String>> between(
      Document before, Document after, ValueSources was, ValueSources is) {
    return explain(before, after, Differences.between(before, after), was, is).causes();
  }

  static Explanation explain(
      Document before, Document after, Differences differences, ValueSources was, ValueSources is) {
    if (!differences.anyRespells()) {
      return explainAsSpelt(before, after, differences, was, is);
    }
    // A group that is only respelt must not seem to be taken away.
    Differences rest = Differences.between(Mentions.folded(before), Mentions.folded(after));
    return rest.all().isEmpty()
        ? RESPELT
        : RESPELT.and(explainAsSpelt(before, after, rest, was, is));
  }

  private static Explanation explainAsSpelt(
      Document before, Document after, Differences differences, ValueSources was, ValueSources is) {
    if (differences.all().isEmpty()) {
      return Explanation.of(
          List.of(
              before.path().equals(after.path())
                  ? "the same values, laid out differently"
                  : "moved to another path"));
    }
    ChangeWording wording = new ChangeWording(differences.home(), was, is);
    List<List<String>> changes = new ArrayList<>();
    List<Explanation.Detail> details = new ArrayList<>();
    Map<ElementDifference.Type, Integer> members = new EnumMap<>(ElementDifference.Type.class);
    for (ElementDifference difference : withReplacements(differences.all())) {
      if (difference.path().equals(MEMBERS)
          && difference.type() != ElementDifference.Type.ITEMS_REORDERED) {
        members.merge(difference.type(), 1, Integer::sum);
        details.add(wording.detail("member " + verb(difference.type()), difference));
      } else {
        List<String> wordings = wording.of(difference);
        changes.add(wordings);
        details.add(wording.detail(wordings.get(wordings.size() - 1), difference));
      }
    }
    members.forEach(
        (type, count) -> {
          String verb = verb(type);
          changes.add(
              List.of(
                  "members " + verb, "members " + verb, Words.count(count, "member") + " " + verb));
        });
    return new Explanation(changes, details);
  }

  /** An item that comes or goes is its own value. */
  private Explanation.Detail detail(String cause, ElementDifference difference) {
    ElementDifference.Type type = difference.type();
    String before =
        type == ElementDifference.Type.ITEM_REMOVED ? difference.key() : difference.before();
    String after =
        type == ElementDifference.Type.ITEM_ADDED ? difference.key() : difference.after();
    return new Explanation.Detail(
        cause, Words.shortName(before, domain), Words.shortName(after, domain));
  }

  /** What the devices of a deleted document will have instead, as ever more exact wordings. */
  public static List<String> fallingBack(Document before, Entry wider) {
    ChangeWording wording =
        new ChangeWording(
            Differences.homeOf(TreeReader.read(before)), ValueSources.NONE, ValueSources.NONE);
    List<String> groups = wider.groupList().stream().map(wording::shown).toList();
    String with =
        groups.isEmpty()
            ? ""
            : (groups.size() == 1 ? ", with group " : ", with groups ") + String.join(", ", groups);
    String broad = "falls back to a wider entry";
    return List.of(broad, broad + with, "falls back to " + wider.subject() + with);
  }

  /** Where one item has taken the place of the only other, that is a change of its value. */
  private static List<ElementDifference> withReplacements(List<ElementDifference> differences) {
    List<ElementDifference> all = new ArrayList<>(differences.size());
    Map<String, Integer> removedAt = new HashMap<>();
    for (ElementDifference next : differences) {
      Integer at =
          next.type() == ElementDifference.Type.ITEM_ADDED ? removedAt.remove(next.path()) : null;
      if (at != null) {
        all.set(
            at,
            new ElementDifference(
                ElementDifference.Type.VALUE, next.path(), "", all.get(at).key(), next.key()));
        continue;
      } else if (next.type() == ElementDifference.Type.ITEM_REMOVED
          && !Term.of(next.path()).isList()) {
        removedAt.put(next.path(), all.size());
      }
      all.add(next);
    }
    return all;
  }

  private List<String> of(ElementDifference difference) {
    Term term = Term.of(difference.path());
    String what = term.text();
    String verb = verb(difference.type());
    String why = overlayBehind(what, difference.key());
    String broad = (term.isOurs() ? what + " " : "elements ") + verb + why;
    String key = difference.key().isEmpty() ? "" : shown(difference.key());
    // A rule's ID is no name that an operator knows.
    String exact =
        key.isEmpty() || difference.path().contains("/rule/") ? what : what + " of " + key;
    return switch (difference.type()) {
      case VALUE ->
          List.of(
              broad,
              exact + " " + verb + why,
              exact + " " + shown(difference.before()) + " → " + shown(difference.after()) + why);
      case ITEM_ADDED, ITEM_REMOVED -> List.of(broad, what + " " + key + " " + verb + why);
      case ADDED, REMOVED -> List.of(broad, exact + " " + verb + why);
      case ITEMS_REORDERED ->
          List.of(broad, "order of " + what + (what.endsWith("s") ? "es" : "s") + " changed" + why);
    };
  }

  /** Names the overlay that gives a device's value, or that gave it until now. */
  private String overlayBehind(String term, String group) {
    if (!was.mayHaveOverlays() && !is.mayHaveOverlays()) {
      return "";
    }
    String[] effects =
        switch (term) {
          case Term.GROUP, "priority" ->
              new String[] {
                ValueSources.GROUPS, ValueSources.adding(group), ValueSources.removing(group)
              };
          case "relayed group", "relay service code" -> new String[] {"relay_groups"};
          default -> new String[] {term};
        };
    String now = is.overlayWith(effects);
    String earlier = now != null ? null : was.overlayWith(effects);
    if (now != null) {
      return " (overlay " + now + ")";
    }
    return earlier == null ? "" : " (overlay " + earlier + " no longer applies)";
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
