package org.mcfleet.xcap.internal;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Uris;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.store.Lookup;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.internal.blocks.Blocked;
import org.mcfleet.store.internal.fetches.Fetch;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.xcap.XcapCaps;

/**
 * Decides who may read what, by each kind's read rule, and finds what they get. A path that is
 * another name for a document opens nothing that the document's own would not. Thread-safe.
 */
public final class ReadAccess {
  private static final Reading CAPS = caps();

  private final Finder finder;
  private final FleetRules fleets;
  private final Members members;
  private final Renderer renderer;
  private final Supplier<Blocked> blocks;

  public ReadAccess(
      Lookup lookup, Supplier<Optional<Domain>> domain, Dialect dialect, UserDevices userDevices) {
    HeapShare heap = new HeapShare();
    this.finder = new Finder(lookup, domain);
    this.fleets = new FleetRules(userDevices, domain, heap);
    this.members = new Members(heap);
    this.renderer = new Renderer(dialect, heap);
    this.blocks = lookup::blocked;
  }

  private ReadAccess(ReadAccess rules, Lookup lookup, Supplier<Blocked> blocks) {
    this.finder = new Finder(lookup, rules.finder.domain());
    this.fleets = rules.fleets;
    this.members = rules.members;
    this.renderer = rules.renderer;
    this.blocks = blocks;
  }

  /** The same rules, for the fleet as it stood after a run. */
  public ReadAccess asOf(Snapshot snapshot) {
    return new ReadAccess(this, lookup().asOf(snapshot), blocks);
  }

  /** The same, but for the blocks that stand now. What a run has masked stays masked. */
  ReadAccess ignoringBlocks() {
    return new ReadAccess(this, lookup(), () -> Blocked.NOBODY);
  }

  /**
   * What is published now at a path under the XCAP root, as far as the caller may know.
   *
   * @param segments the path, decoded
   * @param who asked only if it matters, so that a device starts with no identity server
   */
  public Reading read(List<String> segments, Supplier<Caller> who) {
    Address address = finder.addressOf(segments).orElse(null);
    if (address == null) {
      return outsideDocuments(segments, who.get());
    } else if (address.kind().readRule() == DocumentKind.ReadRule.DEVICE
        && address.isInDevicesOwnDirectory()) {
      return rendered(address, finder.find(address));
    }
    Caller caller = who.get();
    if (caller instanceof Caller.Administrator administrator) {
      Optional<Resolved> target = finder.find(address);
      return target.isEmpty()
              || fleets.shows(target.get().found(), administrator.author(), lookup())
          ? rendered(address, target)
          : new Reading.Denied(caller);
    }
    return caller instanceof Caller.User user
            && admits(user)
            && user.kinds().contains(address.kind())
        ? forUser(user, address.askedBy(user.mcpttId()))
        : new Reading.Denied(caller);
  }

  /** Whether a caller's token opens anything at all. */
  public boolean admits(Caller caller) {
    return caller instanceof Caller.User user
        ? !user.kinds().isEmpty() && !blocks.get().hasUser(user.mcpttId())
        : caller.isAdministrator();
  }

  /** Whether the document that is stored at a path is one of an administrator's fleets'. */
  boolean lists(DocumentPath path, Author administrator) {
    return administrator.hasEveryFleet()
        || Address.of(path.segments())
            .flatMap(finder::find)
            .filter(resolved -> resolved.found().path().equals(path))
            .or(() -> finder.storedAt(path))
            .filter(resolved -> fleets.shows(resolved.found(), administrator, lookup()))
            .isPresent();
  }

  Lookup lookup() {
    return finder.lookup();
  }

  private Reading outsideDocuments(List<String> segments, Caller caller) {
    if (admits(caller) && segments.equals(XcapCaps.SEGMENTS)) {
      return CAPS;
    }
    return caller.isAdministrator() ? new Reading.Absent() : new Reading.Denied(caller);
  }

  private Reading forUser(Caller.User user, Address address) {
    Reading denied = new Reading.Denied(user);
    boolean isOwn = isIn(address, user);
    boolean isOthers = !isOwn && address.owner() != null;
    return switch (address.kind().readRule()) {
      case OWNER -> isOwn ? inOwnDirectory(user, address) : denied;
      case DEVICE -> isOwn ? rendered(address, finder.find(address)) : denied;
      case EVERY_USER -> isOthers ? denied : rendered(address, finder.find(address));
      case MEMBERS -> {
        Optional<Resolved> group =
            isOthers ? finder.storedAt(address.path()) : finder.find(address);
        boolean allowed =
            group
                .map(it -> isIn(it.address(), user) || members.lists(it.found(), user.mcpttId()))
                .orElseGet(() -> isOwn && address.sharedSubject().isEmpty());
        yield allowed ? rendered(address, group) : denied;
      }
      case NOBODY -> denied;
    };
  }

  private Reading inOwnDirectory(Caller.User user, Address address) {
    Optional<Resolved> target = finder.find(address);
    boolean allowed =
        target
            .map(
                it ->
                    isIn(it.address(), user) && fleets.lends(it.found(), user.mcpttId(), lookup()))
            .orElseGet(() -> address.device() == null || !fleets.hidesDevices());
    if (!allowed) {
      return isBlocked(address, target) ? new Reading.Blocked() : new Reading.Denied(user);
    }
    Reading reading = rendered(address, target);
    Device device = target.map(Resolved::device).orElse(null);
    return reading instanceof Reading.Served served
            && device != null
            && address.kind() == DocumentKind.UE_CONFIG
        ? served.as(
            new Fetch(
                device,
                served.etag(),
                target.get().found().etag(),
                requireNonNull(address.owner()),
                renderer.dialect().toString(),
                Instant.ofEpochMilli(System.currentTimeMillis())))
        : reading;
  }

  // The administrator's directory lists the fleet, so no user's token opens it, whatever its name.
  private boolean isIn(Address address, Caller.User user) {
    return Uris.same(user.mcpttId(), address.owner()) && !finder.isAdministrator(user.mcpttId());
  }

  private boolean isBlocked(Address asked, Optional<Resolved> target) {
    Blocked blocked = blocks.get();
    Device device = target.map(Resolved::device).orElse(asked.device());
    return (device != null && blocked.has(device))
        || target.filter(it -> blocked.hides(it.found().path())).isPresent();
  }

  private Reading rendered(Address asked, Optional<Resolved> target) {
    if (isBlocked(asked, target)) {
      return new Reading.Blocked();
    }
    return target.isEmpty()
        ? new Reading.Absent()
        : renderer.render(target.get().found(), target.get().address());
  }

  private static Reading caps() {
    byte[] bytes = XcapCaps.bytes();
    return new Reading.Served(XcapCaps.CONTENT_TYPE, Fingerprint.of(bytes).toString(), bytes);
  }
}
