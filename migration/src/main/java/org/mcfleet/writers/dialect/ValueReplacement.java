package org.mcfleet.writers.dialect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.writers.tree.Element;

/**
 * One {@code --set}, resolved against one kind's grammar.
 *
 * @param typed the argument as the user gave it
 * @param path the elements from below the root
 * @param attribute the attribute of the last of them, or null for its text
 * @param only the value to replace, or null for any
 */
record ValueReplacement(
    String typed,
    DocumentKind kind,
    List<String> path,
    @Nullable String attribute,
    @Nullable String only,
    String value) {

  /** Replaces the value wherever the document has it, and says whether it has it at all. */
  boolean applyTo(WorkingCopy copy, Element element, int level) {
    if (level < path.size()) {
      boolean found = false;
      for (Element child : element.children()) {
        // A foreign element never stands for the standard's own, but may be named inside anyExt.
        if (child.name().equals(path.get(level))
            && (element.owns(child) || path.subList(0, level).contains("anyExt"))) {
          found |= applyTo(copy, child, level + 1);
        }
      }
      return found;
    }
    String present = attribute == null ? element.text() : element.attribute(attribute);
    if (present == null
        || (attribute == null && !element.children().isEmpty())
        || (only != null && !only.equals(present.trim()))) {
      return false;
    }
    if (attribute == null) {
      copy.replaceValue(Change.Rule.SET, element, value);
    } else {
      copy.replaceAttribute(Change.Rule.SET, element, attribute, value);
    }
    return true;
  }
}
