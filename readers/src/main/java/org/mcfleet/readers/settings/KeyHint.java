package org.mcfleet.readers.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mcfleet.model.Spelling;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Child;
import org.mcfleet.validator.grammar.Element;

/**
 * What to say of a key that an element does not take.
 *
 * @param meant the child or attribute that it probably stands for; empty if none
 */
record KeyHint(String meant, String remedy) {
  static KeyHint of(Element parent, String typed, boolean isExtension) {
    for (Child child : parent.children()) {
      if (child.element().formerNames().contains(typed)) {
        return new KeyHint(
            child.name(), "That is its legacy name. " + Spelling.didYouMean(child.name()));
      }
    }
    List<String> places = new ArrayList<>();
    findBelow(parent, typed, "", places);
    if (!places.isEmpty()) {
      return new KeyHint("", "Put it under " + String.join(" or ", places) + ".");
    } else if (isExtension) {
      return new KeyHint("", "Put it under anyExt.");
    }
    List<String> known = namesIn(parent);
    return Spelling.nearest(typed, known)
        .map(nearest -> new KeyHint(nearest, Spelling.didYouMean(nearest)))
        .orElseGet(() -> new KeyHint("", SettingsErrors.listing(known)));
  }

  private static void findBelow(Element parent, String name, String path, List<String> places) {
    for (Child child : parent.children()) {
      if (namesIn(child.element()).contains(name)) {
        places.add(path + child.name());
      } else {
        findBelow(child.element(), name, path + child.name() + ".", places);
      }
    }
  }

  private static List<String> namesIn(Element element) {
    return Stream.concat(
            element.attributes().stream().map(Attribute::qualifiedName),
            element.children().stream().map(Child::name))
        .toList();
  }
}
