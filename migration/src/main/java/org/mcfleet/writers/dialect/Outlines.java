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

  void conform(Draft draft) {
    conform(draft, draft.root, Shape.of(draft.kind));
  }

  private void conform(Draft draft, Element element, Shape shape) {
    if (!element.name().equals(shape.name())) {
      draft.upgraded(Change.Rule.RENAME, element, element.name(), shape.name());
      element.rename(shape.name());
    }
    if (shape.isFlag) {
      draft.flags.add(element);
    }
    if (!shape.element.attributes().isEmpty()) {
      fills.attributes(draft, element, shape);
    }
    if (shape.children.isEmpty()) {
      return;
    }
    List<Element> children = element.children();
    boolean inOrder = true;
    for (int i = 0, lastRank = 0; i < children.size(); i++) {
      Shape childShape = shape.childFor(children.get(i));
      if (childShape != null) {
        conform(draft, children.get(i), childShape);
      }
      int rank = Shape.rankOf(childShape);
      inOrder &= lastRank <= rank;
      lastRank = rank;
    }
    if (!inOrder && shape.mayBeShuffled) {
      reorder(draft, element, shape);
    }
    for (int i = 0; i < shape.required.size(); i++) {
      Shape wanted = shape.required.get(i);
      Element filled =
          element.child(wanted.name()) == null ? fills.element(draft, element, wanted) : null;
      if (filled != null) {
        element.add(placeFor(wanted, element, shape), filled);
        conform(draft, filled, wanted);
      }
    }
  }

  private static void reorder(Draft draft, Element element, Shape shape) {
    String before = names(element);
    element.sort(Comparator.comparingInt(child -> Shape.rankOf(shape.childFor(child))));
    draft.upgraded(Change.Rule.REORDER, element, before, names(element));
  }

  private static int placeFor(Shape wanted, Element parent, Shape shape) {
    int place = 0;
    while (place < parent.children().size()
        && Shape.rankOf(shape.childFor(parent.children().get(place))) <= wanted.rank) {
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
