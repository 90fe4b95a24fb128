package org.mcfleet.validator;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Release;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;

/** One grammar, compiled when the first document of its kind is met. */
final class Tables {
  private static final DocumentKind[] KINDS = DocumentKind.values();
  private static final NameTable<DocumentKind> ROOTS = roots();
  private static final Map<DocumentKind, Tables> COMPILED = new ConcurrentHashMap<>();
  private static final Map<DocumentKind, Tables> CHANGED_IN_19 = new ConcurrentHashMap<>();

  final Table root;
  final Attribute[] globalAttributes;

  /** The verdict on every faultless document of this kind. */
  final Validation faultless;

  private final NameTable<Global> globals;

  /** Most documents have few of the globals. A race costs only a table that is compiled twice. */
  private static final class Global {
    private final Element element;
    private @Nullable Table table;

    Global(Element element) {
      this.element = element;
    }

    Table table() {
      Table compiled = table;
      if (compiled == null) {
        compiled = new Table(element);
        table = compiled;
      }
      return compiled;
    }
  }

  private Tables(Grammar grammar) {
    root = new Table(grammar.root());
    globalAttributes = grammar.globalAttributes().toArray(new Attribute[0]);
    faultless = new Validation(grammar.kind(), List.of());
    globals = new NameTable<>(grammar.globals().size());
    for (Element global : grammar.globals()) {
      globals.put(global.namespace(), global.name(), new Global(global));
    }
  }

  /** The tables for a document with this root, in either dialect. */
  static @Nullable Tables forRoot(String namespace, String name, Release release) {
    DocumentKind kind = ROOTS.get(namespace, name);
    if (kind == null) {
      kind = Grammar.kindOfRoot(namespace, name).orElse(null); // Slower, and knows legacy roots.
    }
    if (kind == null) {
      return null;
    }
    Map<DocumentKind, Tables> compiled =
        release == Release.R19 && Grammar.differsByRelease(kind) ? CHANGED_IN_19 : COMPILED;
    Tables tables = compiled.get(kind);
    if (tables == null) {
      tables = new Tables(Grammar.of(kind, release));
      compiled.put(kind, tables);
    }
    return tables;
  }

  /** The table for an element that stands in a lax wildcard. */
  Table lax(String namespace, String name) {
    Global known = globals.get(namespace, name);
    return known == null ? Table.LAX : known.table();
  }

  private static NameTable<DocumentKind> roots() {
    NameTable<DocumentKind> roots = new NameTable<>(KINDS.length);
    for (DocumentKind kind : KINDS) {
      roots.put(kind.namespace(), kind.root(), kind);
    }
    return roots;
  }
}
