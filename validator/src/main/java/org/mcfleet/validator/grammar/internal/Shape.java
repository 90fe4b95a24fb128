package org.mcfleet.validator.grammar.internal;

import java.util.Set;

/**
 * How a section of the settings and the inventory share the making of one kind of document. Paths
 * are names below the root, each after a slash.
 *
 * @param wrapper the root's one child, which the settings need not spell out; empty for none
 * @param filled the elements and attributes that come from the inventory, and cannot be set
 * @param needed the elements that hold those, and so cannot be left out
 * @param single the elements that the schema lets repeat, and the settings do not
 * @param supplied the required elements that the writer supplies unless the settings do
 */
public record Shape(
    String wrapper,
    Set<String> filled,
    Set<String> needed,
    Set<String> single,
    Set<String> supplied) {
  Shape(String wrapper, Set<String> filled, Set<String> needed, Set<String> single) {
    this(wrapper, filled, needed, single, Set.of());
  }
}
