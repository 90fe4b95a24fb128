package org.mcfleet.writers.dialect;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcfleet.writers.tree.Element;

/** Reduces to one each the blocks that a legacy UE configuration may repeat. */
final class Repeats {
  private Repeats() {}

  static void merge(WorkingCopy copy) {
    keepOne(copy, "common");
    keepOne(copy, "on-network");
    joinExtensions(copy);
  }

  private static void keepOne(WorkingCopy copy, String name) {
    List<Element> blocks = copy.root.children(name);
    for (int i = 1; i < blocks.size(); i++) {
      Element first = blocks.get(0);
      Element repeat = blocks.get(i);
      if (isSame(first, repeat, true)) {
        first.inheritNotes(repeat);
        copy.upgraded(Change.Rule.REPEATED_BLOCK, repeat, WorkingCopy.summary(repeat), "");
      } else {
        copy.dialect = Dialect.LEGACY;
        copy.findings.error(
            DialectProblem.BLOCKS_DIFFER,
            repeat,
            "It differs from the "
                + name
                + " on line "
                + copy.findings.position(first.line()).line()
                + ", and there can be only one.",
            "Remove the one that does not apply.");
      }
      copy.root.removeAll(List.of(repeat));
    }
  }

  private static void joinExtensions(WorkingCopy copy) {
    List<Element> all = copy.root.children("anyExt");
    for (int i = 1; i < all.size(); i++) {
      Element further = all.get(i);
      if (!attributes(further).isEmpty() || !further.allText().isBlank()) {
        copy.noPlace(further, "text or attributes in anyExt");
      }
      all.get(0).inheritNotes(further);
      for (Element child : further.children()) {
        child.inheritDeclarations(further);
        all.get(0).add(child);
      }
      copy.upgraded(Change.Rule.MERGED_EXTENSIONS, further, "a further anyExt", "one anyExt");
    }
    if (all.size() > 1) {
      copy.root.removeAll(all.subList(1, all.size()));
    }
  }

  /** Prefixes and comments aside. Only in the standard's own elements is white space layout. */
  private static boolean isSame(Element a, Element b, boolean trims) {
    if (!a.name().equals(b.name())
        || !a.owns(b)
        || !attributes(a).equals(attributes(b))
        || a.children().size() != b.children().size()) {
      return false;
    }
    for (int i = 0; i < a.children().size(); i++) {
      Element child = a.children().get(i);
      if (!isSame(child, b.children().get(i), trims && a.owns(child))) {
        return false;
      }
    }
    boolean laidOut = trims || (!a.children().isEmpty() && !a.isMixed() && !b.isMixed());
    return laidOut
        ? a.allText().trim().equals(b.allText().trim())
        : a.allText().equals(b.allText());
  }

  private static Set<List<String>> attributes(Element element) {
    return element.attributes().stream()
        .filter(attribute -> !attribute.isDeclaration())
        .map(attribute -> List.of(attribute.namespace(), attribute.name(), attribute.value()))
        .collect(Collectors.toSet());
  }
}
