package org.mcfleet.xcap.internal;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.planner.internal.owners.Owners;
import org.mcfleet.store.FoundDocument;
import org.mcfleet.store.Lookup;

/**
 * Keeps users and named administrators to their fleets. What serves the whole domain is every
 * fleet's to read. Thread-safe.
 */
final class FleetRules {
  private final UserDevices userDevices;
  private final Supplier<Optional<Domain>> domain;
  private final HeapShare heap;
  private final Cache<Set<String>> fleetsOfUsers =
      new Cache<>(Runtime.getRuntime().maxMemory() / 32, fleets -> 400, fleets -> {});

  FleetRules(UserDevices userDevices, Supplier<Optional<Domain>> domain, HeapShare heap) {
    this.userDevices = userDevices;
    this.domain = domain;
    this.heap = heap;
  }

  /** Whether a user is told nothing of some devices, not even that they do not exist. */
  boolean hidesDevices() {
    return userDevices != UserDevices.ANY;
  }

  /** Whether a user may have a device's document made from this one. */
  boolean lends(FoundDocument found, String user, Lookup lookup) {
    if (!hidesDevices()) {
      return true;
    }
    String holder = found.path().owner().orElse(null);
    Subject subject = found.subject();
    if (Uris.same(user, holder) || (subject != null && Owners.isDomainWide(subject))) {
      return true;
    }
    Domain known = domain.get().orElseThrow();
    boolean isPersonal =
        holder != null
            && !known.isAdmin(holder)
            && subject instanceof Subject.ForDevices some
            && some.devices() instanceof Device;
    String fleet = found.fleet();
    return fleet != null
        && (userDevices == UserDevices.FLEET || !isPersonal)
        && fleetsOfUsers
            .get(
                found.run() + " " + user,
                () -> new Owners(lookup.snapshotOf(found), known).ofUser(user))
            .contains(fleet);
  }

  boolean shows(FoundDocument found, Author administrator, Lookup lookup) {
    if (administrator.hasEveryFleet() || found.path().kind().scope() == DocumentKind.Scope.DOMAIN) {
      return true;
    }
    Subject subject = found.subject();
    String fleet = found.fleet();
    if (subject != null && fleet != null) {
      return Owners.isDomainWide(subject) || administrator.has(fleet);
    }
    Owners owners = new Owners(lookup.snapshotOf(found), domain.get().orElseThrow());
    Set<String> fleets = heap.with(found, stored -> owners.of(stored.document()));
    return !fleets.isEmpty() && administrator.hasAll(fleets);
  }
}
