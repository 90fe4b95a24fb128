package org.mcfleet.xcap.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Uris;
import org.mcfleet.store.FoundDocument;
import org.mcfleet.store.Lookup;
import org.mcfleet.store.internal.blocks.Blocked;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.xcap.XcapCaps;

/** Decides who may read what, by each kind's read rule, and finds what they get. Thread-safe. */
public final class ReadAccess {
  private static final Reading CAPS = caps();

  private final Lookup lookup;
  private final Supplier<Optional<Domain>> domain;
  private final Members members;
  private final Renderer renderer;

  public ReadAccess(Lookup lookup, Supplier<Optional<Domain>> domain, Dialect dialect) {
    HeapShare heap = new HeapShare();
    this.lookup = lookup;
    this.domain = domain;
    this.members = new Members(heap);
    this.renderer = new Renderer(dialect, heap);
  }

  /**
   * What is published now at a path under the XCAP root, as far as the caller may know.
   *
   * @param segments the path, decoded
   * @param who asked only if it matters, so that a device starts with no identity server
   */
  public Reading read(List<String> segments, Supplier<Caller> who) {
    Address address = Address.of(segments).orElse(null);
    if (address == null) {
      Caller caller = who.get();
      if (isBlocked(caller)) {
        return new Reading.Denied(caller);
      }
      if (segments.equals(XcapCaps.SEGMENTS) && caller.isKnown()) {
        return CAPS;
      }
      return caller.isAdministrator() ? new Reading.Absent() : new Reading.Denied(caller);
    }
    DocumentKind.ReadRule rule = address.path().kind().readRule();
    if (rule == DocumentKind.ReadRule.DEVICE && address.isInDevicesOwnDirectory()) {
      return rendered(address, find(address));
    }
    Caller caller = who.get();
    if (caller.isAdministrator()) {
      return rendered(address, find(address));
    }
    return caller instanceof Caller.User user && !isBlocked(user)
        ? forUser(user, address)
        : new Reading.Denied(caller);
  }

  private Reading forUser(Caller.User user, Address address) {
    // The administrator's directory lists the fleet, so no user's token opens it, whatever its
    // name.
    if (Uris.same(user.mcpttId(), address.owner()) && !isAdministrator(user.mcpttId())) {
      return rendered(address, find(address));
    }
    Reading denied = new Reading.Denied(user);
    return switch (address.path().kind().readRule()) {
      case OWNER, DEVICE, NOBODY -> denied;
      case EVERY_USER -> address.owner() == null ? rendered(address, find(address)) : denied;
      case MEMBERS -> {
        Optional<FoundDocument> listing =
            find(address).filter(group -> members.lists(group, user.mcpttId()));
        yield listing.isPresent() ? rendered(address, listing) : denied;
      }
    };
  }

  private Optional<FoundDocument> find(Address address) {
    String owner = address.owner();
    Device device = address.device();
    if (owner == null || device == null) {
      return lookup
          .findInAnySpelling(address.path())
          .or(() -> address.standardSubject().flatMap(lookup::find));
    }
    // A master may be named after one of its devices, and need not be that device's narrowest.
    Optional<FoundDocument> named =
        isAdministrator(owner) ? lookup.find(address.path()) : Optional.empty();
    return named.or(() -> lookup.findNarrowest(address.path().kind(), device));
  }

  private Reading rendered(Address address, Optional<FoundDocument> found) {
    Blocked blocked = lookup.blocked();
    if ((address.device() != null && blocked.has(address.device()))
        || found.filter(it -> blocked.hides(it.path())).isPresent()) {
      return new Reading.Blocked();
    }
    return found.isEmpty() ? new Reading.Absent() : renderer.render(found.get(), address);
  }

  private boolean isBlocked(Caller caller) {
    return caller instanceof Caller.User user && lookup.blocked().hasUser(user.mcpttId());
  }

  private boolean isAdministrator(String owner) {
    return domain.get().filter(known -> known.isAdmin(owner)).isPresent();
  }

  private static Reading caps() {
    byte[] bytes = XcapCaps.bytes();
    return new Reading.Served(XcapCaps.CONTENT_TYPE, Fingerprint.of(bytes).toString(), bytes);
  }
}
