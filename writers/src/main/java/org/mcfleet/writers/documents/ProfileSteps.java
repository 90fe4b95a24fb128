package org.mcfleet.writers.documents;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;
import org.mcfleet.validator.grammar.internal.Definition;

/**
 * A profile's template, compiled to steps, so that what is the same for all of its users is written
 * once and copied. The user's ID comes first, and all after it is the tail.
 */
final class ProfileSteps {
  private static final String DISPLAY_NAME = "display-name";

  private final DocumentKind kind;
  private final List<XmlAttribute> attributes;
  private final XmlElement common;
  private final XmlOutput.Content beforeCommon;
  private final Step inCommon;
  private final Step afterCommon;

  /** A group, a contact or an alias. */
  record Named(String uri, @Nullable String name) {}

  /** What fills the slots for one user. */
  record Values(
      String name,
      List<Named> groups,
      List<Named> emergencyGroup,
      List<Named> contacts,
      List<Named> aliases) {
    List<Named> of(ProfileSlot slot) {
      return switch (slot) {
        case FIRST_GROUP -> groups.subList(0, Math.min(1, groups.size()));
        case EACH_GROUP -> groups;
        case EMERGENCY_GROUP -> emergencyGroup;
        case EACH_CONTACT, CONTACT_OF_PARENT -> contacts;
        case EACH_ALIAS -> aliases;
        case NAME -> List.of();
      };
    }

    Values withOnly(ProfileSlot slot, Named one) {
      return slot == ProfileSlot.EACH_GROUP
          ? new Values(name, List.of(one), emergencyGroup, contacts, aliases)
          : new Values(name, groups, emergencyGroup, List.of(one), aliases);
    }
  }

  /** Writes some elements for a user. */
  private interface Step {
    void write(XmlOutput out, Values values) throws XMLStreamException;
  }

  ProfileSteps(DocumentKind kind, XmlElement root) {
    this.kind = kind;
    attributes = Elements.rootAttributes(root);
    common = Elements.child(root, Definition.COMMON).orElseThrow();
    List<XmlElement> children = root.children();
    int at = children.indexOf(common);
    beforeCommon = Elements.fixed(1, children.subList(0, at));
    inCommon = compile(common.children(), 2);
    afterCommon = compile(children.subList(at + 1, children.size()), 1);
  }

  void write(XmlOutput out, String user, Values values) throws XMLStreamException {
    Elements.openRoot(out, kind);
    Elements.writeAttributes(out, attributes);
    out.attribute("XUI-URI", user)
        .attribute("user-profile-index", Integer.toString(UserProfileWriter.INDEX));
    beforeCommon.writeTo(out);
    Elements.open(out, common)
        .open(Definition.of(kind).idElement())
        .valueInLine(ProfileSlot.URI, user)
        .closeInLine();
    out.startTail();
    inCommon.write(out, values);
    out.close();
    afterCommon.write(out, values);
    out.close();
  }

  private static Step compile(List<XmlElement> elements, int depth) {
    List<Step> steps = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= elements.size(); i++) {
      if (i < elements.size() && !ProfileSlot.isIn(elements.get(i))) {
        continue;
      }
      if (from < i) {
        XmlOutput.Content fixed = Elements.fixed(depth, elements.subList(from, i));
        steps.add((out, values) -> fixed.writeTo(out));
      }
      if (i < elements.size()) {
        steps.add(compile(elements.get(i), depth));
      }
      from = i + 1;
    }
    return (out, values) -> {
      for (Step step : steps) {
        step.write(out, values);
      }
    };
  }

  private static Step compile(XmlElement element, int depth) {
    ProfileSlot slot = ProfileSlot.of(element);
    if (slot != null) {
      return entries(element, slot);
    } else if (element.children().isEmpty()) {
      return (out, values) -> Elements.open(out, element).text(values.name()).closeInLine();
    }
    Step children = compile(element.children(), depth + 1);
    Step once =
        (out, values) -> {
          children.write(Elements.open(out, element), values);
          out.close();
        };
    ProfileSlot first = ProfileSlot.of(element.children().get(0));
    boolean repeats =
        first == ProfileSlot.CONTACT_OF_PARENT
            || (first == ProfileSlot.EACH_GROUP && ProfileSlot.isAboutOneGroup(element));
    if (first == null || !repeats) {
      return once;
    }
    return (out, values) -> {
      for (Named one : values.of(first)) {
        once.write(out, values.withOnly(first, one));
      }
    };
  }

  /** A group's entry keeps an index that the settings give it. The others count on from theirs. */
  private static Step entries(XmlElement entry, ProfileSlot slot) {
    String given = entry.attribute(ProfileSlot.INDEX).orElse(null);
    boolean countsOn = slot == ProfileSlot.EACH_CONTACT || slot == ProfileSlot.EACH_ALIAS;
    int first = countsOn && given != null ? Integer.parseInt(given) : 0;
    boolean numbered =
        countsOn
            || (given == null
                && slot != ProfileSlot.CONTACT_OF_PARENT
                && !Definition.isGroupId(entry.name()));
    boolean named = Elements.child(entry, DISPLAY_NAME).isEmpty();
    List<XmlElement> rest = entry.children().subList(1, entry.children().size());
    return (out, values) -> {
      int index = first;
      for (Named one : values.of(slot)) {
        if (countsOn) {
          out.open(entry.name());
        } else {
          Elements.open(out, entry);
        }
        if (numbered) {
          out.attribute(ProfileSlot.INDEX, Integer.toString(index++));
        }
        out.valueInLine(ProfileSlot.URI, one.uri());
        String name = named ? one.name() : null;
        if (name != null) {
          out.valueInLine(DISPLAY_NAME, name);
        }
        Elements.closeWith(out, rest);
      }
    };
  }
}
