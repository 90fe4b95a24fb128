package org.mcfleet.writers.dialect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.derive.Findings;
import org.mcfleet.writers.tree.Element;

/** One document while it is being migrated: its tree, and what has been found and done. */
final class WorkingCopy {
  final DocumentKind kind;
  final LegacyForm form;
  final Findings findings;
  final List<Change> changes = new ArrayList<>(4);

  /** The elements whose type is boolean. */
  final List<Element> flags = new ArrayList<>(4);

  /** What to advise in place of the validator's remedy, by the field that it will complain of. */
  final Map<String, String> remedies = new HashMap<>(2);

  Element root;

  /** Whether only its file's name could say whom it is for, and that name cannot be read. */
  boolean nameIsUnread;

  Dialect dialect = Dialect.CURRENT;

  WorkingCopy(DocumentKind kind, Element root, Position start) {
    this.kind = kind;
    this.form = LegacyForm.of(kind);
    this.root = root;
    this.findings = new Findings(start);
  }

  /** The name of the element that says whom or what the document is for. */
  String idElement() {
    return Definition.of(kind).idElement();
  }

  /** Records a change that a document of either dialect may need. */
  void repaired(Change.Rule rule, Element element, String field, String before, String after) {
    changes.add(new Change(rule, findings.position(element.line()).line(), field, before, after));
  }

  /** Records a change that only a legacy document needs. */
  void upgraded(Change.Rule rule, Element element, String before, String after) {
    dialect = Dialect.LEGACY;
    repaired(rule, element, element.name(), before, after);
  }

  void replaceValue(Change.Rule rule, Element element, String value) {
    if (!element.text().equals(value)) {
      repaired(rule, element, element.name(), element.value(), value);
      element.setText(value);
    }
  }

  void replaceAttribute(Change.Rule rule, Element element, String name, String value) {
    String before = element.attribute(name);
    if (!value.equals(before)) {
      repaired(rule, element, element.name() + "/@" + name, before == null ? "" : before, value);
      element.setAttribute(name, value);
    }
  }

  /** Rejects the document for something that the rewriting would otherwise drop. */
  void noPlace(Element element, String what) {
    findings.error(
        DialectProblem.NO_PLACE,
        element,
        "The current dialect has no place for " + what + ".",
        "Remove it from the source, or move it into anyExt.");
  }

  /** An element's values on one line, for the audit. */
  static String summary(Element element) {
    if (element.children().isEmpty()) {
      return element.value();
    }
    StringBuilder values = new StringBuilder(96);
    addValues(element, values);
    return values.toString();
  }

  private static void addValues(Element parent, StringBuilder values) {
    for (int i = 0; i < parent.children().size(); i++) {
      Element child = parent.children().get(i);
      if (child.children().isEmpty()) {
        values.append(values.isEmpty() ? "" : " ");
        values.append(child.name()).append('=').append(child.value());
      } else {
        addValues(child, values);
      }
    }
  }
}
