package org.mcfleet.writers.dialect;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.writers.tree.Element;

/** Turns the legacy dialect's two ways of naming relayed groups into the current list. */
final class Relaying {
  private static final String GROUP = "Relayed-MCPTT-Group";
  private static final String GROUP_ID = "MCPTT-Group-ID";
  private static final String LIST = "Relayed-MCPTT-Groups";

  private Relaying() {}

  /**
   * Unwraps the list that the standard's prose describes, in on-network or in the switch itself.
   */
  static void unwrapLists(WorkingCopy copy) {
    copy.root.children("on-network").forEach(block -> unwrapLists(copy, block));
  }

  private static void unwrapLists(WorkingCopy copy, Element onNetwork) {
    for (int i = 0; i < onNetwork.children().size(); i++) {
      Element child = onNetwork.children().get(i);
      if (onNetwork.owns(child) && child.name().equals(LIST)) {
        unwrap(copy, child, onNetwork, i + 1);
        onNetwork.removeAll(List.of(child));
        i--;
      } else if (onNetwork.owns(child) && isSwitch(child) && child.child(LIST) != null) {
        Element list = requireNonNull(child.child(LIST));
        list.inheritDeclarations(child);
        child.setText(child.allText().trim());
        child.removeAll(List.of(list));
        onNetwork.add(i + 1, list);
      }
    }
  }

  private static boolean isSwitch(Element element) {
    return element.name().equals("Relay-Service") || element.name().equals("RelayService");
  }

  private static void unwrap(WorkingCopy copy, Element list, Element onNetwork, int place) {
    for (XmlAttribute attribute : list.attributes()) {
      if (!attribute.isDeclaration()) {
        copy.noPlace(list, "its attribute " + attribute.qualifiedName());
      }
    }
    if (!list.allText().isBlank()) {
      copy.noPlace(list, "its text " + Problem.quote(list.allText().strip()));
    }
    int groups = 0;
    for (Element entry : list.children()) {
      if (list.owns(entry) && entry.name().equals("Relay-MCPTT-Group-ID")) {
        toGroup(entry);
        entry.inheritDeclarations(list);
        entry.inheritNotes(list);
        onNetwork.add(place + groups++, entry);
      } else {
        copy.noPlace(entry, entry.name() + " in " + LIST);
      }
    }
    copy.upgraded(Change.Rule.RELAYED_GROUPS, list, LIST, groups + " " + GROUP);
  }

  private static void toGroup(Element entry) {
    entry.rename(GROUP);
    String uri = entry.attribute(GROUP_ID);
    if (uri != null) {
      entry.removeAttributes(attribute -> attribute.is(GROUP_ID));
      Element id = entry.create(GROUP_ID);
      id.setText(uri);
      entry.add(0, id);
    }
  }

  /** Removes the group that a legacy document has only because its schema demands one. */
  static void removeDummies(WorkingCopy copy) {
    copy.root.children("on-network").forEach(block -> removeDummies(copy, block));
  }

  private static void removeDummies(WorkingCopy copy, Element onNetwork) {
    if (!onNetwork.valueOf("Relay-Service").equals("false")) {
      return;
    }
    List<Element> dummies = onNetwork.children(GROUP);
    dummies.removeIf(group -> !isDummy(copy, group));
    for (Element dummy : dummies) {
      refuseExtras(copy, dummy);
      copy.upgraded(Change.Rule.DUMMY_RELAYED_GROUP, dummy, WorkingCopy.summary(dummy), "");
    }
    onNetwork.removeAll(dummies);
  }

  private static boolean isDummy(WorkingCopy copy, Element group) {
    String uri = group.valueOf(GROUP_ID);
    // A document that is valid as it stands is current, and keeps all that it has.
    return !Uris.isAbsolute(uri)
        || (uri.equals(LegacyDialect.DUMMY_GROUP) && copy.dialect == Dialect.LEGACY);
  }

  private static void refuseExtras(WorkingCopy copy, Element dummy) {
    for (XmlAttribute attribute : dummy.attributes()) {
      if (!attribute.isDeclaration() && !attribute.is("index")) {
        copy.noPlace(dummy, attribute.qualifiedName() + " on a dummy relayed group");
      }
    }
    if (!dummy.allText().isBlank()) {
      copy.noPlace(dummy, "text in a dummy relayed group");
    }
    for (Element child : dummy.children()) {
      boolean expected = child.name().equals(GROUP_ID) || child.name().equals("Relay-Service-Code");
      if (!expected || !dummy.owns(child) || !child.children().isEmpty()) {
        copy.noPlace(child, child.name() + " in a dummy relayed group");
      }
    }
  }
}
