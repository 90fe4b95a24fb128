package org.mcfleet.writers.dialect;

import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.mcfleet.writers.tree.Element;

/** Gives a document the grammar's outline: its names, its order, and what it requires. */
final class Outlines {
  private final Fills fills;

  Outlines(Fills fills) {
    this.fills = fills;
  }

  void conform(WorkingCopy copy) {
    conform(copy, copy.root, GrammarNode.of(copy.kind));
  }

  private void conform(WorkingCopy copy, Element element, GrammarNode node) {
    if (!element.name().equals(node.name())) {
      copy.upgraded(Change.Rule.RENAME, element, element.name(), node.name());
      element.rename(node.name());
    }
    if (node.isFlag) {
      copy.flags.add(element);
    }
    if (!node.element.attributes().isEmpty()) {
      fills.attributes(copy, element, node);
    }
    if (node.children.isEmpty()) {
      return;
    }
    List<Element> children = element.children();
    boolean inOrder = true;
    for (int i = 0, lastRank = 0; i < children.size(); i++) {
      GrammarNode childNode = node.childFor(children.get(i));
      if (childNode != null) {
        conform(copy, children.get(i), childNode);
      }
      int rank = GrammarNode.rankOf(childNode);
      inOrder &= lastRank <= rank;
      lastRank = rank;
    }
    if (!inOrder && node.mayBeShuffled) {
      reorder(copy, element, node);
    }
    for (int i = 0; i < node.required.size(); i++) {
      GrammarNode wanted = node.required.get(i);
      Element filled =
          element.child(wanted.name()) == null ? fills.element(copy, element, wanted) : null;
      if (filled != null) {
        element.add(placeFor(wanted, element, node), filled);
        conform(copy, filled, wanted);
      }
    }
  }

  private static void reorder(WorkingCopy copy, Element element, GrammarNode node) {
    String before = names(element);
    element.sort(Comparator.comparingInt(child -> GrammarNode.rankOf(node.childFor(child))));
    copy.upgraded(Change.Rule.REORDER, element, before, names(element));
  }

  private static int placeFor(GrammarNode wanted, Element parent, GrammarNode node) {
    int place = 0;
    while (place < parent.children().size()
        && GrammarNode.rankOf(node.childFor(parent.children().get(place))) <= wanted.rank) {
      place++;
    }
    return place;
  }

  /** The children's names, a run of one name given once. */
  private static String names(Element parent) {
    StringJoiner names = new StringJoiner(" ");
    String previous = "";
    for (Element child : parent.children()) {
      if (!child.name().equals(previous)) {
        names.add(child.name());
      }
      previous = child.name();
    }
    return names.toString();
  }
}
