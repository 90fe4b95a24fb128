package org.mcfleet.planner.internal.explaining;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.mcfleet.model.Document;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/**
 * All the ways in which two documents differ.
 *
 * @param home the later one's domain, or else its owner, or else empty
 */
record Differences(String home, List<ElementDifference> all) {
  static Differences between(Document before, Document after) {
    Element root = TreeReader.read(after);
    return new Differences(homeOf(root), ElementDifference.between(TreeReader.read(before), root));
  }

  static String homeOf(Element root) {
    return Objects.requireNonNullElse(
        root.attribute("domain"), Objects.requireNonNullElse(root.attribute("XUI-URI"), ""));
  }

  /** The same differences, with each value exchanged for another. */
  Differences withValues(UnaryOperator<String> value) {
    return new Differences(
        value.apply(home),
        all.stream()
            .map(
                one ->
                    new ElementDifference(
                        one.type(),
                        one.path(),
                        value.apply(one.key()),
                        value.apply(one.before()),
                        value.apply(one.after())))
            .toList());
  }
}
