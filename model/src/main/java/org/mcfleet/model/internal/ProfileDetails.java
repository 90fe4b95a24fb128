package org.mcfleet.model.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the tables add to a user's profile. A text is empty where there is none.
 *
 * @param role as the settings spell it
 * @param enabled null to leave the status as the settings have it
 * @param groupNames the display names that rows give to the user's groups, by URI
 */
public record ProfileDetails(
    String name,
    String role,
    @Nullable Boolean enabled,
    String emergencyGroup,
    List<Contact> contacts,
    List<String> functionalAliases,
    Map<String, String> groupNames) {
  public static final ProfileDetails NONE =
      new ProfileDetails("", "", null, "", List.of(), List.of(), Map.of());

  public ProfileDetails withoutEmergencyGroup() {
    return new ProfileDetails(name, role, enabled, "", contacts, functionalAliases, groupNames);
  }

  /** Another user, whose name is empty if they have none. */
  public record Contact(String uri, String name) {}
}
