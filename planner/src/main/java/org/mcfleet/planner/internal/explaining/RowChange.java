package org.mcfleet.planner.internal.explaining;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.store.Change;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;

/**
 * How a user's or a group's row changes.
 *
 * @param before null if it is new
 * @param after null if it is removed
 */
public record RowChange(@Nullable Entry before, @Nullable Entry after) {
  private static final Pattern PLAIN = Pattern.compile("[!-~]{1,100}");

  /** What one item of each list is called. */
  private static final Map<String, String> ITEMS =
      Map.of(
          UserRow.GROUPS, "group",
          UserRow.CONTACTS, "contact",
          UserRow.FUNCTIONAL_ALIASES, "functional alias");

  /** The rows of one table that differ between two runs. */
  public static Cursor<RowChange> between(Snapshot earlier, Snapshot later, Subject.Table table) {
    return between(earlier.rowsNotIn(later, table), later.rowsNotIn(earlier, table));
  }

  /** The rows that differ between two sides, each of which is in the order of its keys. */
  public static Cursor<RowChange> between(Cursor<Entry> earlier, Cursor<Entry> later) {
    Peeking<Entry> olds = new Peeking<>(earlier);
    Peeking<Entry> news = new Peeking<>(later);
    return new Cursor<>() {
      @Override
      public @Nullable RowChange next() {
        while (olds.peek() != null || news.peek() != null) {
          Entry ahead = news.peek();
          Entry old = olds.nextIf(it -> ahead == null || it.key().compareTo(ahead.key()) <= 0);
          Entry now = news.nextIf(it -> old == null || it.key().equals(old.key()));
          if (old == null
              || now == null
              || !old.fingerprint().equals(now.fingerprint())
              || !old.fleet().equals(now.fleet())) {
            return new RowChange(old, now);
          }
        }
        return null;
      }

      @Override
      public void close() {
        try (news) {
          olds.close();
        }
      }
    };
  }

  /** The entry that it leaves, or else the one that it removes. */
  public Entry entry() {
    return requireNonNull(after != null ? after : before);
  }

  public Subject.Row subject() {
    return (Subject.Row) entry().subject();
  }

  public Change.Type type() {
    if (before == null) {
      return Change.Type.CREATED;
    }
    return after == null ? Change.Type.DELETED : Change.Type.UPDATED;
  }

  /** In the table's own words. */
  public Explanation explain() {
    if (before == null || after == null) {
      return before == null ? Explanation.NEW : Explanation.REMOVED;
    }
    String domain = subject().uri().substring(subject().uri().indexOf('@') + 1);
    Map<String, String> was = cellsOf(before);
    Map<String, String> now = cellsOf(after);
    Set<String> columns = new LinkedHashSet<>(was.keySet());
    columns.addAll(now.keySet());
    Explanation all = new Explanation(new ArrayList<>(), new ArrayList<>());
    for (String column : columns) {
      List<String> from = was.getOrDefault(column, "").lines().toList();
      List<String> to = now.getOrDefault(column, "").lines().toList();
      String item = ITEMS.get(column);
      if (item != null && !Set.copyOf(from).equals(Set.copyOf(to))) {
        from.stream()
            .filter(not(to::contains))
            .forEach(
                it ->
                    add(
                        all,
                        it,
                        "",
                        item + " removed",
                        item + " " + shown(List.of(it), domain) + " removed"));
        to.stream()
            .filter(not(from::contains))
            .forEach(
                it ->
                    add(
                        all,
                        "",
                        it,
                        item + " added",
                        item + " " + shown(List.of(it), domain) + " added"));
      } else if (!from.equals(to)) {
        String broad = column + " changed";
        String exact = column + " " + shown(from, domain) + " → " + shown(to, domain);
        add(all, String.join("|", from), String.join("|", to), broad, broad, exact);
      }
    }
    return all.causes().isEmpty()
        ? Explanation.of(List.of("the same values, in other columns"))
        : all;
  }

  private static void add(Explanation all, String before, String after, String... wordings) {
    all.causes().add(List.of(wordings));
    all.details().add(new Explanation.Detail(wordings[wordings.length - 1], before, after));
  }

  private static Map<String, String> cellsOf(Entry entry) {
    Map<String, String> cells = new LinkedHashMap<>(entry.cells().toMap());
    cells.put(UserRow.GROUPS, entry.groups());
    cells.put("fleet", entry.fleet());
    return cells;
  }

  private static String shown(List<String> values, String domain) {
    if (values.isEmpty()) {
      return "(none)";
    }
    String text = String.join("|", values.stream().map(it -> Words.shortName(it, domain)).toList());
    return PLAIN.matcher(text).matches() ? text : Problem.quote(text);
  }
}
