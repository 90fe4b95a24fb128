package org.mcfleet.model.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.XmlElement;

/**
 * What its row adds to a group's document.
 *
 * @param services empty to leave them as the settings have them
 * @param template in place of the settings' own, if the row changes that
 */
public record GroupDetails(
    @Nullable String name, Set<Service> services, @Nullable XmlElement template) {
  public static final GroupDetails NONE = new GroupDetails(null, Set.of(), null);
}
