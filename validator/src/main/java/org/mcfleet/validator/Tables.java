package org.mcfleet.validator;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;

/** One grammar, compiled when the first document of its kind is met. */
final class Tables {
  private static final DocumentKind[] KINDS = DocumentKind.values();
  private static final NameTable<DocumentKind> ROOTS = roots();
  private static final Map<DocumentKind, Tables> COMPILED = new ConcurrentHashMap<>();

  final Table root;
  final Attribute[] globalAttributes;

  /** The verdict on every faultless document of this kind. */
  final Validation faultless;

  private final NameTable<Table> globals;

  private Tables(Grammar grammar) {
    root = new Table(grammar.root());
    globalAttributes = grammar.globalAttributes().toArray(new Attribute[0]);
    faultless = new Validation(grammar.kind(), List.of());
    globals = new NameTable<>(grammar.globals().size());
    for (Element global : grammar.globals()) {
      boolean isRoot = global.name().equals(grammar.root().name());
      globals.put(global.namespace(), global.name(), isRoot ? root : new Table(global));
    }
  }

  /** The tables for a document with this root, in either dialect. */
  static @Nullable Tables forRoot(String namespace, String name) {
    DocumentKind kind = ROOTS.get(namespace, name);
    if (kind == null) {
      kind = Grammar.kindOfRoot(namespace, name).orElse(null); // Slower, and knows legacy roots.
    }
    if (kind == null) {
      return null;
    }
    Tables tables = COMPILED.get(kind);
    if (tables == null) {
      tables = new Tables(Grammar.of(kind));
      COMPILED.put(kind, tables);
    }
    return tables;
  }

  /** The table for an element that stands in a lax wildcard. */
  Table lax(String namespace, String name) {
    Table known = globals.get(namespace, name);
    return known == null ? Table.LAX : known;
  }

  private static NameTable<DocumentKind> roots() {
    NameTable<DocumentKind> roots = new NameTable<>(KINDS.length);
    for (DocumentKind kind : KINDS) {
      roots.put(kind.namespace(), kind.root(), kind);
    }
    return roots;
  }
}
