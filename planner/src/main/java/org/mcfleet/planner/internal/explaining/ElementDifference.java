package org.mcfleet.planner.internal.explaining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.writers.tree.Element;

/**
 * One way in which two documents differ.
 *
 * @param path the names from below the root to the element, or to {@code @attribute}
 * @param key the URI or ID of the innermost list item on that path, or empty
 */
record ElementDifference(Type type, String path, String key, String before, String after) {
  private static final List<String> KEY_ATTRIBUTES = List.of("uri", "id");
  private static final List<String> KEY_CHILDREN =
      List.of("MCPTT-Group-ID", "MCVIDEO-Group-ID", "uri-entry");

  /** The items of video and data that hold their URI one level down, and the child that has it. */
  private static final Map<String, String> KEY_HOLDERS =
      Map.of(
          "MCVideoGroupInfo", "MCVideo-Group-ID",
          "MCDataGroupInfo", "MCData-Group-ID",
          "MCDataGroupHangTime", "MCData-Group-ID",
          "PrivateCallOnNetwork", "PrivateCallURI",
          "One-to-One-CommunicationListEntry", "MCData-ID");

  enum Type {
    VALUE,
    ADDED,
    REMOVED,
    ITEM_ADDED,
    ITEM_REMOVED,
    ITEMS_REORDERED
  }

  /** The differences in values and structure. Comments, layout and prefixes do not count. */
  static List<ElementDifference> between(Element before, Element after) {
    List<ElementDifference> found = new ArrayList<>();
    compare(before, after, "", "", found);
    return found;
  }

  /** The last name of the path. */
  String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /**
   * Which child this is.
   *
   * @param repeat how many like it come before it
   */
  private record Place(String namespace, String name, String key, int repeat) {
    String under(String parent) {
      return (parent.isEmpty() ? "" : parent + "/")
          + name
          + (repeat == 0 ? "" : "[" + (repeat + 1) + "]");
    }
  }

  private static void compare(
      Element before, Element after, String path, String key, List<ElementDifference> found) {
    if (!before.value().equals(after.value())) {
      found.add(new ElementDifference(Type.VALUE, path, key, before.value(), after.value()));
    }
    if (!before.attributes().equals(after.attributes())) {
      compareAttributes(before, after, path, key, found);
    }
    if (before.children().isEmpty() && after.children().isEmpty()) {
      return;
    }
    Map<Place, Element> old = places(before);
    Map<Place, Element> current = places(after);
    List<Place> oldOrder = new ArrayList<>();
    old.forEach(
        (place, child) -> {
          Element successor = current.get(place);
          if (successor == null) {
            addAlone(place, path, key, child, false, found);
          } else {
            oldOrder.add(place);
            compare(
                child,
                successor,
                place.under(path),
                place.key().isEmpty() ? key : place.key(),
                found);
          }
        });
    Iterator<Place> expected = oldOrder.iterator();
    current.forEach(
        (place, child) -> {
          if (!old.containsKey(place)) {
            addAlone(place, path, key, child, true, found);
          } else if (!expected.next().equals(place) && !place.key().isEmpty()) {
            found.add(new ElementDifference(Type.ITEMS_REORDERED, place.under(path), "", "", ""));
          }
        });
  }

  /** An element that only holds others is told by what it holds. */
  private static void addAlone(
      Place place,
      String parent,
      String key,
      Element child,
      boolean isNew,
      List<ElementDifference> found) {
    if (place.key().isEmpty() && !child.children().isEmpty()) {
      places(child)
          .forEach((inner, each) -> addAlone(inner, place.under(parent), key, each, isNew, found));
    } else {
      found.add(alone(place, parent, key, child, isNew));
    }
  }

  private static ElementDifference alone(
      Place place, String parent, String key, Element child, boolean isNew) {
    String path = place.under(parent);
    if (!place.key().isEmpty()) {
      return new ElementDifference(
          isNew ? Type.ITEM_ADDED : Type.ITEM_REMOVED, path, place.key(), "", "");
    } else if (child.value().isEmpty()) {
      return new ElementDifference(isNew ? Type.ADDED : Type.REMOVED, path, key, "", "");
    }
    return new ElementDifference(
        Type.VALUE, path, key, isNew ? "" : child.value(), isNew ? child.value() : "");
  }

  private static void compareAttributes(
      Element before, Element after, String path, String key, List<ElementDifference> found) {
    Map<String, String> old = attributes(before);
    Map<String, String> current = attributes(after);
    Set<String> names = new TreeSet<>(old.keySet());
    names.addAll(current.keySet());
    if (!key.isEmpty()) {
      // It only numbers a list's items, and so shifts whenever one comes or goes.
      names.remove("index");
    }
    for (String name : names) {
      String was = old.getOrDefault(name, "");
      String is = current.getOrDefault(name, "");
      if (!was.equals(is)) {
        found.add(
            new ElementDifference(
                Type.VALUE, (path.isEmpty() ? "@" : path + "/@") + name, key, was, is));
      }
    }
  }

  private static Map<String, String> attributes(Element element) {
    Map<String, String> values = new HashMap<>();
    for (XmlAttribute attribute : element.attributes()) {
      if (!attribute.isDeclaration()) {
        values.put(attribute.name(), attribute.value());
      }
    }
    return values;
  }

  private static Map<Place, Element> places(Element parent) {
    Map<Place, Element> places = new LinkedHashMap<>();
    Map<Place, Integer> seen = new HashMap<>();
    for (Element child : parent.children()) {
      Place first = new Place(child.namespace(), child.name(), keyOf(child), 0);
      int repeat = seen.merge(first, 1, Integer::sum) - 1;
      places.put(
          repeat == 0 ? first : new Place(first.namespace(), first.name(), first.key(), repeat),
          child);
    }
    return places;
  }

  private static String keyOf(Element element) {
    // A group document has one list-service, and its URI is the group's own.
    if (element.name().equals("list-service")) {
      return "";
    }
    String holder = KEY_HOLDERS.get(element.name());
    Element inner = holder == null ? null : element.child(holder);
    if (inner != null) {
      return keyOf(inner);
    }
    for (String name : KEY_ATTRIBUTES) {
      String key = element.attribute(name);
      if (key != null) {
        return key;
      }
    }
    for (String name : KEY_CHILDREN) {
      String key = element.valueOf(name);
      if (!key.isEmpty()) {
        return key;
      }
    }
    return "";
  }
}
