package org.mcfleet.model.internal;

import java.util.Set;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.Role;

/**
 * A user, as a group's document lists them.
 *
 * @param name empty if they have none
 * @param services empty if they have all
 */
public record Member(String uri, String name, Set<Service> services, Role.MemberEntry entry) {
  /** One who has no row. */
  public static Member of(String uri) {
    return new Member(uri, "", Set.of(), Role.MemberEntry.NONE);
  }
}
