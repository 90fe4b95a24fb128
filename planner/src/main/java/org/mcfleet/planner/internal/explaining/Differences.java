package org.mcfleet.planner.internal.explaining;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mcfleet.model.Document;
import org.mcfleet.model.Uris;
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

  /** Whether any of them is no more than another spelling of a URI. */
  boolean anyRespells() {
    Set<String> unfolded = new HashSet<>();
    for (ElementDifference one : all) {
      for (String value : List.of(one.key(), one.before(), one.after())) {
        if (value.indexOf('@') > 0 && !Uris.folded(value).equals(value)) {
          unfolded.add(value);
        }
      }
    }
    Set<String> identities = new HashSet<>();
    return !unfolded.isEmpty()
        && (!unfolded.stream().map(Uris::folded).allMatch(identities::add)
            || all.stream()
                .anyMatch(
                    one ->
                        Stream.of(one.key(), one.before(), one.after())
                            .anyMatch(identities::contains)));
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
