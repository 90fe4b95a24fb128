package org.mcfleet.validator;

import static org.mcfleet.validator.DocumentProblem.ELEMENT_MISPLACED;
import static org.mcfleet.validator.DocumentProblem.ELEMENT_MISSING;
import static org.mcfleet.validator.DocumentProblem.ELEMENT_REPEATED;
import static org.mcfleet.validator.DocumentProblem.ELEMENT_UNKNOWN;
import static org.mcfleet.validator.DocumentProblem.LEGACY_DIALECT;
import static org.mcfleet.validator.DocumentProblem.OFF_NETWORK_ABSENT;
import static org.mcfleet.validator.DocumentProblem.ROOT_UNKNOWN;
import static org.mcfleet.validator.DocumentProblem.TEXT_MISPLACED;
import static org.mcfleet.validator.DocumentProblem.TOO_MANY_PROBLEMS;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Spelling;
import org.mcfleet.validator.Table.Place;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Phrase;
import org.mcfleet.validator.grammar.Rule;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.validator.internal.StockRemedy;

/** Words the faults of structure that a {@link Walk} finds, away from its hot path. */
final class StructureFaults {
  private final Findings findings;

  StructureFaults(Findings findings) {
    this.findings = findings;
  }

  void unknownRoot(String namespace, String name, int line) {
    StringJoiner remedy =
        new StringJoiner(" ")
            .setEmptyValue("The kinds are " + List.of(DocumentKind.values()) + ".");
    for (DocumentKind kind : DocumentKind.values()) {
      if (kind.root().equals(name) || kind.namespace().equals(namespace)) {
        remedy.add(
            "The root of " + kind + " is " + inNamespace(kind.root(), kind.namespace()) + ".");
      }
    }
    String message = "The root, " + inNamespace(name, namespace) + ", is of no known kind.";
    findings.error(ROOT_UNKNOWN, line, name, message, remedy.toString());
  }

  void legacyRoot(String name, Table root, int line) {
    legacy(
        line,
        name,
        "It is the root only in the legacy dialect, and now belongs in " + root.element + ".");
  }

  /** Reports a child that only the legacy dialect has, and says whether this is one. */
  boolean isFormerChild(Frame parent, String namespace, String name, int line) {
    Element element = parent.table.element;
    if (!element.formerChildren().contains(name) || !namespace.equals(element.namespace())) {
      return false;
    }
    legacy(line, name, "Only the legacy dialect has it in " + parent.name + ".");
    return true;
  }

  /**
   * Reports a child that has no place, and gives the place that it was clearly meant for, if any.
   */
  @Nullable Place stranger(Frame parent, String namespace, String name, int line) {
    List<String> names = new ArrayList<>();
    for (Place place : parent.table.places) {
      Element child = place.child().element();
      if (child.namespace().equals(namespace) && child.formerNames().contains(name)) {
        legacy(line, name, "That is the legacy name of " + child + ".");
        return place;
      } else if (child.name().equals(name)) {
        String message = "It is " + inNamespace(name, namespace) + ".";
        String remedy = "Put it in the namespace " + child.namespace() + ".";
        findings.error(ELEMENT_UNKNOWN, line, name, message, remedy);
        return place;
      } else if (!child.isWildcard()) {
        names.add(child.name());
      }
    }
    String remedy =
        Spelling.nearest(name, names)
            .map(nearest -> "Did you mean " + nearest + "?")
            .orElse(names.contains("anyExt") ? "Remove it, or move it into anyExt." : "Remove it.");
    String message =
        parent.name
            + (parent.table.value != null
                ? " holds a value, not elements."
                : " has no such child.");
    findings.error(ELEMENT_UNKNOWN, line, name, message, remedy);

    return null;
  }

  /** A child is repeated, stands beside its alternative, or comes too late. */
  void misplaced(Frame parent, Place place, String name, int line) {
    Element child = place.child().element();
    long clash = parent.seen & place.excludes();
    if ((clash & place.bit()) != 0) {
      String message = parent.name + " may have only one, and this is another.";
      add(ELEMENT_REPEATED.error(findings.at(line), message, "Keep one.").inField(name), child);
    } else if (clash != 0) {
      String other = describe(parent.table.places[Long.numberOfTrailingZeros(clash)]);
      String message = parent.name + " may have this or " + other + ", but not both.";
      findings.error(ELEMENT_MISPLACED, line, name, message, "Keep one.");
    } else {
      Place later =
          Stream.of(parent.table.places)
              .filter(it -> it.rank() > place.rank() && (parent.seen & it.bit()) != 0)
              .findFirst()
              .orElseThrow();
      String message = "It must come before " + describe(later) + " in " + parent.name + ".";
      String remedy =
          child.has(Trait.LEGACY_MAY_MOVE) ? StockRemedy.MOVE_UP_OR_MIGRATE.text() : "Move it up.";
      findings.error(ELEMENT_MISPLACED, line, name, message, remedy);
    }
  }

  void missing(Frame parent) {
    for (Place place : parent.table.places) {
      if ((parent.table.expected & ~parent.seen & place.bit()) == 0) {
        continue;
      }
      Element child = place.child().element();
      Position position = findings.at(parent.line);
      String message = parent.name + " has no " + child + ".";
      if (place.child().required()) {
        String remedy =
            child.has(Trait.LEGACY_MAY_OMIT) ? StockRemedy.ADD_OR_MIGRATE.text() : "Add it.";
        add(ELEMENT_MISSING.error(position, message, remedy).inField(child.name()), child);
      } else {
        String remedy = "Add it if the devices are to work without a network.";
        findings.add(OFF_NETWORK_ABSENT.warning(position, message, remedy).inField(child.name()));
      }
    }
  }

  /** An element that holds no value has text, which is reported once. */
  void text(Frame frame, String text) {
    if (frame.spoilt) {
      return;
    }
    frame.spoilt = true;
    String found = text.isBlank() ? "white space" : "the text " + Problem.quote(text.strip());
    if (frame.table.rule == Rule.DEVICE_LIST) {
      String message =
          "It holds "
              + found
              + ", as in the legacy dialect, where it now holds Instance-ID-URN or IMEI-range.";
      legacy(frame.line, frame.name, message);
    } else {
      String allowed = frame.table.isChildless ? "must be empty." : "may hold only elements.";
      String message = "It holds " + found + ", but " + allowed;
      findings.error(TEXT_MISPLACED, frame.line, frame.name, message, "Remove that.");
    }
  }

  void tooMany(int line) {
    String message = "There are too many errors, and the rest was not checked.";
    findings.error(TOO_MANY_PROBLEMS, line, "", message, "Mend these first.");
  }

  private void add(Problem problem, Element counted) {
    boolean semantic = counted.has(Trait.COUNT_IS_SEMANTIC);
    findings.add(semantic ? problem.withPhrase(Phrase.SEMANTIC_ERROR.text()) : problem);
  }

  private void legacy(int line, String field, String message) {
    findings.error(LEGACY_DIALECT, line, field, message, StockRemedy.MIGRATE.text());
  }

  private static String describe(Place place) {
    return place.child().element().isWildcard()
        ? "elements of other namespaces"
        : place.child().name();
  }

  private static String inNamespace(String name, String namespace) {
    return name
        + (namespace.isEmpty()
            ? " in no namespace"
            : " in the namespace " + Problem.quote(namespace));
  }
}
