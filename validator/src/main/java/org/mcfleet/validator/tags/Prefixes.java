package org.mcfleet.validator.tags;

import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.XmlAttribute;

/** The namespace declarations that are in force. A root's depth is 0. */
final class Prefixes {
  /** A look-up goes through them all. */
  private static final int MOST = 64;

  /** One declaration, and those that came before it. */
  private record Binding(XmlAttribute declaration, int depth, int count, @Nullable Binding outer) {}

  private @Nullable Binding last;
  private String unprefixed = "";

  void add(XmlAttribute declaration, int depth) throws NotPlain {
    last = new Binding(declaration, depth, last == null ? 1 : last.count + 1, last);
    NotPlain.unless(last.count <= MOST);
    unprefixed = of("");
  }

  /** Drops the declarations of the element that ends at this depth. */
  void leave(int depth) {
    while (last != null && last.depth == depth) {
      last = last.outer;
      unprefixed = of("");
    }
  }

  /** How many the innermost element has, given its depth. */
  int countAt(int depth) {
    int count = 0;
    for (Binding it = last; it != null && it.depth == depth; it = it.outer) {
      count++;
    }
    return count;
  }

  /** The namespace of an element that has no prefix. */
  String unprefixed() {
    return unprefixed;
  }

  /** The namespace that a prefix stands for, or an empty string. */
  String of(String prefix) {
    for (Binding it = last; it != null; it = it.outer) {
      if (it.declaration.name().equals(prefix)) {
        return it.declaration.value();
      }
    }
    return prefix.equals(XMLConstants.XML_NS_PREFIX) ? XMLConstants.XML_NS_URI : "";
  }
}
