package org.mcfleet.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the settings give to each user who has one role. Its groups are as they were typed, since
 * they may be rows of a table.
 *
 * @param contacts users' URIs, and the names of lists
 * @param templates each generated kind of profile that the role changes
 */
public record Role(
    String name,
    List<Settings.Value> groups,
    Settings.@Nullable Value emergencyGroup,
    List<Settings.Value> contacts,
    Map<DocumentKind, XmlElement> templates,
    MemberEntry member) {

  /**
   * What lies over a user's entry in each group.
   *
   * @param names the local names of the elements that it sets or leaves out
   */
  public record MemberEntry(List<XmlElement> elements, List<String> names) {
    public static final MemberEntry NONE = new MemberEntry(List.of(), List.of());
  }
}
