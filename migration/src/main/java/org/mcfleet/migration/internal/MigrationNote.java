package org.mcfleet.migration.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.writers.dialect.Change;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.writers.dialect.Migrated;

/**
 * What was done to one document, kept until it is known whether the document is rejected.
 *
 * @param rules the rule of each change
 * @param setsUsed the arguments of {@code --set} that found a value in it
 * @param audit each change in full, or none if no audit was asked for
 * @param leftBehind one item if the document is left behind, or else none
 */
public record MigrationNote(
    DocumentKind kind,
    Dialect dialect,
    List<Change.Rule> rules,
    List<String> setsUsed,
    List<MigrationNote.AuditRow> audit,
    List<LeftBehind> leftBehind) {

  private static final DocumentKind[] KINDS = DocumentKind.values();
  private static final Dialect[] DIALECTS = Dialect.values();
  private static final Change.Rule[] RULES = Change.Rule.values();

  /** A document that is neither migrated nor rejected, and why. */
  public record LeftBehind(Position start, String reason) {}

  /**
   * A change, and the document that it was made to.
   *
   * @param start where the document begins in its source
   * @param path its path in the store, or empty
   */
  public record AuditRow(Position start, String path, Change change) {}

  /** The note on a document, or null if it is of no known kind. */
  public static @Nullable MigrationNote of(Migrated migrated, Position start, boolean isAudited) {
    DocumentKind kind = migrated.kind();
    if (kind == null) {
      return null;
    }
    Migrated.Placed placed = migrated.placed();
    String path = placed == null ? "" : placed.document().path().text();
    List<Change.Rule> rules = new ArrayList<>();
    List<AuditRow> audit = new ArrayList<>();
    for (Change change : migrated.changes()) {
      rules.add(change.rule());
      if (isAudited) {
        audit.add(new AuditRow(start, path, change));
      }
    }
    List<LeftBehind> left =
        migrated.bytes() != null || Problem.anyError(migrated.problems())
            ? List.of()
            : List.of(new LeftBehind(start, migrated.problems().get(0).message()));
    return new MigrationNote(
        kind, migrated.dialect(), rules, migrated.replacementsUsed(), audit, left);
  }

  /**
   * A run keeps texts through a resume. The first has a letter for each constant, and is usually
   * all. Any other components follow in order, each list after its size.
   */
  public List<String> toTexts() {
    StringBuilder constants = new StringBuilder().append(letter(kind)).append(letter(dialect));
    rules.forEach(rule -> constants.append(letter(rule)));
    List<String> texts = new ArrayList<>(List.of(constants.toString()));
    if (setsUsed.isEmpty() && audit.isEmpty() && leftBehind.isEmpty()) {
      return texts;
    }
    write(texts, setsUsed, List::add);
    write(texts, audit, MigrationNote::writeRow);
    write(
        texts,
        leftBehind,
        (out, left) ->
            Collections.addAll(
                out, left.start().file(), Long.toString(left.start().line()), left.reason()));
    return texts;
  }

  /** The reverse of {@link #toTexts}. */
  public static MigrationNote fromTexts(List<String> texts) {
    Iterator<String> rest = texts.iterator();
    String constants = rest.next();
    List<Change.Rule> rules = new ArrayList<>();
    for (int at = 2; at < constants.length(); at++) {
      rules.add(RULES[constants.charAt(at) - 'A']);
    }
    return new MigrationNote(
        KINDS[constants.charAt(0) - 'A'],
        DIALECTS[constants.charAt(1) - 'A'],
        rules,
        read(rest, Iterator::next),
        read(rest, MigrationNote::readRow),
        read(
            rest,
            in -> new LeftBehind(new Position(in.next(), Long.parseLong(in.next())), in.next())));
  }

  // No note is read by another version than the one that wrote it.
  @SuppressWarnings("EnumOrdinal")
  private static char letter(Enum<?> constant) {
    return (char) ('A' + constant.ordinal());
  }

  private static void writeRow(List<String> out, AuditRow row) {
    Change change = row.change();
    Collections.addAll(out, row.start().file(), Long.toString(row.start().line()), row.path());
    Collections.addAll(out, change.rule().name(), Long.toString(change.line()));
    Collections.addAll(out, change.field(), change.before(), change.after());
  }

  private static AuditRow readRow(Iterator<String> in) {
    Position start = new Position(in.next(), Long.parseLong(in.next()));
    String path = in.next();
    Change.Rule rule = Change.Rule.valueOf(in.next());
    long line = Long.parseLong(in.next());
    return new AuditRow(start, path, new Change(rule, line, in.next(), in.next(), in.next()));
  }

  private static <T> void write(List<String> out, List<T> items, BiConsumer<List<String>, T> item) {
    out.add(Integer.toString(items.size()));
    items.forEach(each -> item.accept(out, each));
  }

  private static <T> List<T> read(Iterator<String> in, Function<Iterator<String>, T> item) {
    List<T> items = new ArrayList<>();
    for (int left = in.hasNext() ? Integer.parseInt(in.next()) : 0; left > 0; left--) {
      items.add(item.apply(in));
    }
    return items;
  }
}
