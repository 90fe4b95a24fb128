package org.mcfleet.writers.export;

import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.writers.tree.Element;

/** Finds what a UE configuration has beyond the columns of an inventory. */
final class Extras {
  private static final Set<String> IMPLIED = Set.of("domain", "XUI-URI", "Instance-ID-URN");

  private Extras() {}

  /** Their names. */
  static SortedSet<String> of(Element root) {
    SortedSet<String> extras = new TreeSet<>();
    if (root.children("name").size() > 1) {
      extras.add("a second name");
    }
    collect(root, null, extras);
    return extras;
  }

  private static void collect(Element element, @Nullable String impliedIndex, Set<String> extras) {
    for (XmlAttribute attribute : element.attributes()) {
      boolean implied =
          attribute.isDeclaration()
              || IMPLIED.contains(attribute.qualifiedName())
              || (attribute.is("index") && attribute.value().equals(impliedIndex));
      if (!implied) {
        extras.add("the attribute " + attribute.qualifiedName());
      }
    }
    int listed = 0;
    for (Element child : element.children()) {
      if (!element.owns(child) || child.name().equals("anyExt")) {
        extras.add(child.prefix().isEmpty() ? child.name() : child.prefix() + ":" + child.name());
      } else {
        // Provisioning numbers these from 0.
        boolean numbered =
            child.name().equals("MCPTT-Group-Priority")
                || child.name().equals("Relayed-MCPTT-Group");
        collect(child, numbered ? Integer.toString(listed++) : null, extras);
      }
    }
  }
}
