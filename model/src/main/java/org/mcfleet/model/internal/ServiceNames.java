package org.mcfleet.model.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mcfleet.model.DocumentKind.Service;

/** The services, as the settings and the tables spell them. */
public final class ServiceNames {
  public static final List<String> ALL = List.of("mcptt", "mcvideo", "mcdata");

  private ServiceNames() {}

  /** Each name must be one of {@link #ALL}. */
  public static Set<Service> of(List<String> names) {
    if (names.isEmpty()) {
      return Set.of();
    }
    Set<Service> services = EnumSet.noneOf(Service.class);
    names.forEach(name -> services.add(Service.valueOf(name.toUpperCase(Locale.ROOT))));
    return services;
  }

  /** Whether something that names these services has one. What names none has them all. */
  public static boolean include(Set<Service> named, Service service) {
    return named.isEmpty() || service == Service.COMMON || named.contains(service);
  }
}
