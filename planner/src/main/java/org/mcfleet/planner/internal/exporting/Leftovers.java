package org.mcfleet.planner.internal.exporting;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mcfleet.writers.tree.Element;

/** What is left of a document once a table has taken what it can hold. */
final class Leftovers {
  private final Element root;
  private final Set<Element> taken = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Element> opened = Collections.newSetFromMap(new IdentityHashMap<>());

  Leftovers(Element root) {
    this.root = root;
  }

  /** Takes an element with all that is in it, and gives its value. */
  String take(Element element) {
    taken.add(element);
    return element.value();
  }

  /** Takes an element, but nothing that is in it. */
  void open(Element element) {
    opened.add(element);
  }

  /** The names of the outermost elements of which nothing was taken. */
  List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    collect(root, names);
    return List.copyOf(names);
  }

  private void collect(Element parent, Set<String> names) {
    for (Element child : parent.children()) {
      if (!isTouched(child)) {
        names.add(child.name());
      } else if (!taken.contains(child)) {
        collect(child, names);
      }
    }
  }

  private boolean isTouched(Element element) {
    return taken.contains(element)
        || opened.contains(element)
        || element.children().stream().anyMatch(this::isTouched);
  }
}
