package org.mcfleet.planner.internal.showing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcfleet.store.internal.Catalogue;
import org.mcfleet.store.internal.Catalogue.Index;

/**
 * The names that follow one prefix in an index, walked a letter at a time. Each step is one
 * look-up, so finding a name in another case or with a slip takes as long among millions as among
 * dozens.
 *
 * @param end what follows a whole name
 */
record NameTree(Catalogue catalogue, Index index, String prefix, String end) {
  private static final int NEIGHBOURS = 200;

  /** The keys whose name is this one in any case. */
  List<String> inAnyCase(String name) {
    List<String> starts = List.of("");
    for (int at = 0; at < name.length(); at++) {
      char letter = name.charAt(at);
      starts =
          starts.stream()
              .flatMap(
                  start ->
                      Stream.of(
                          start + Character.toLowerCase(letter),
                          start + Character.toUpperCase(letter)))
              .distinct()
              .filter(start -> !keys(start, 1).isEmpty())
              .toList();
    }
    return starts.stream().flatMap(start -> keys(start + end, NEIGHBOURS).stream()).toList();
  }

  /** The keys of all names that are one slip from this one, and of some that start as it does. */
  Set<String> near(String name) {
    Set<String> tried = new LinkedHashSet<>();
    String known = "";
    for (int at = 0; at <= name.length() && !keys(name.substring(0, at), 1).isEmpty(); at++) {
      known = name.substring(0, at);
      String rest = name.substring(Math.min(at + 1, name.length()));
      tried.add(known + rest);
      if (!rest.isEmpty()) {
        tried.add(known + rest.charAt(0) + name.charAt(at) + rest.substring(1));
      }
      for (char letter : lettersAfter(known)) {
        tried.add(known + letter + rest);
        tried.add(known + letter + name.substring(at));
      }
    }
    Set<String> found = new LinkedHashSet<>();
    tried.forEach(whole -> found.addAll(keys(whole + end, 1)));
    found.addAll(keys(known, NEIGHBOURS));
    return found;
  }

  private List<Character> lettersAfter(String start) {
    List<Character> letters = new ArrayList<>();
    String head = prefix + start;
    for (char from = '!'; from <= '~'; from++) {
      List<String> next = catalogue.published(index, head + from, Catalogue.after(head), 1);
      if (next.isEmpty()) {
        break;
      }
      from = next.get(0).charAt(head.length());
      letters.add(from);
    }
    return letters;
  }

  private List<String> keys(String start, int most) {
    return catalogue.published(index, prefix + start, Catalogue.after(prefix + start), most);
  }
}
