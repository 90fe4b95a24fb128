package org.mcfleet.writers.documents;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.XmlElement;
import org.mcfleet.validator.grammar.internal.Definition;

/**
 * What a text in a profile's template stands for. The settings can name the first two. The rest
 * start with a character that no setting can hold.
 */
enum ProfileSlot {
  FIRST_GROUP(DocumentSettings.FIRST_GROUP),
  EACH_GROUP(DocumentSettings.EACH_GROUP),
  NAME("\0name"),
  EMERGENCY_GROUP("\0emergency-group"),
  EACH_CONTACT("\0each-contact"),
  /** The entry's parent is written once for each contact. */
  CONTACT_OF_PARENT("\0contact"),
  EACH_ALIAS("\0each-alias");

  static final String URI = "uri-entry";
  static final String INDEX = "index";

  private final String mark;

  ProfileSlot(String mark) {
    this.mark = mark;
  }

  String mark() {
    return mark;
  }

  /** What an entry's URI stands for, if it is no URI. */
  static @Nullable ProfileSlot of(XmlElement entry) {
    List<XmlElement> parts = entry.children();
    if (!parts.isEmpty() && parts.get(0).is(URI)) {
      for (ProfileSlot slot : values()) {
        if (slot.mark.equals(parts.get(0).text())) {
          return slot;
        }
      }
    }
    return null;
  }

  /** Video and data have a whole element for each group, where speech has an entry in a list. */
  static boolean isAboutOneGroup(XmlElement element) {
    List<XmlElement> parts = element.children();
    return !parts.isEmpty()
        && Definition.isGroupId(parts.get(0).name())
        && of(parts.get(0)) != null;
  }

  /** Whether anything in an element differs from user to user. */
  static boolean isIn(XmlElement element) {
    return of(element) != null
        || element.text().equals(NAME.mark)
        || element.children().stream().anyMatch(ProfileSlot::isIn);
  }
}
