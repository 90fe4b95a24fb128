package org.mcfleet.xcap.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Subject;
import org.mcfleet.store.Entry;
import org.mcfleet.store.FoundDocument;
import org.mcfleet.store.Lookup;
import org.mcfleet.writers.derive.Facts;

/**
 * Finds where a path leads, whoever may read it. What is stored at a path comes before anything
 * else that the path could mean. Thread-safe.
 */
record Finder(Lookup lookup, Supplier<Optional<Domain>> domain) {
  /** What a path asks for. A bare UUID names no device if another's document is stored by it. */
  Optional<Address> addressOf(List<String> segments) {
    return Address.of(segments)
        .map(
            asked ->
                asked.device() == null || asked.namesDeviceInFull()
                    ? asked
                    : storedAt(asked.path())
                        .filter(stored -> !Objects.equals(asked.device(), stored.device()))
                        .map(Resolved::address)
                        .orElse(asked));
  }

  Optional<Resolved> find(Address asked) {
    String owner = asked.owner();
    Device device = asked.device();
    if (owner == null || device == null) {
      return storedAt(asked.path()).or(() -> meantBy(asked));
    }
    // A master may be named after one of its devices, and need not be that device's narrowest.
    Optional<FoundDocument> named =
        isAdministrator(owner) ? lookup.find(asked.path()) : Optional.empty();
    return named
        .or(() -> lookup.findNarrowest(asked.kind(), device))
        .map(found -> new Resolved(found, servedAs(asked, device, owner, found)));
  }

  Optional<Resolved> storedAt(DocumentPath path) {
    return lookup
        .findInAnySpelling(path)
        .map(found -> Resolved.asStored(found, onlyDeviceOf(found)));
  }

  boolean isAdministrator(String owner) {
    return domain.get().filter(known -> known.isAdmin(owner)).isPresent();
  }

  /** The standard path that an alias stands for. With no user to go by, the device's own counts. */
  private static Address servedAs(Address asked, Device device, String owner, FoundDocument found) {
    boolean lacksUser = !asked.kind().isInDeviceDirectory() && asked.isInDevicesOwnDirectory();
    if ((asked.namesDeviceInFull() && !lacksUser) || found.path().isSameAs(asked.path())) {
      return asked;
    }
    return Address.of(asked.kind(), device, lacksUser ? found.path().owner().orElse(owner) : owner);
  }

  private Optional<Resolved> meantBy(Address asked) {
    String owner = asked.owner();
    if (owner != null && asked.meansOnlyDevice()) {
      List<DocumentPath> own = lookup.snapshot().directory(asked.kind(), owner, 2);
      return own.size() == 1
          ? storedAt(own.get(0)).filter(target -> target.device() != null)
          : Optional.empty();
    }
    Optional<Subject> subject =
        owner != null && asked.meansFirstProfile()
            ? lookup.snapshot().profiles(asked.kind(), owner).stream()
                .filter(Entry::hasDocument)
                .findFirst()
                .map(Entry::subject)
            : asked.sharedSubject();
    return subject.flatMap(lookup::find).map(found -> Resolved.asStored(found, null));
  }

  private @Nullable Device onlyDeviceOf(FoundDocument found) {
    // Only a master with a long list is too large to come whole.
    if (!found.path().kind().isForDevices() || !found.isLoaded()) {
      return null;
    }
    List<Subject> subjects =
        Facts.of(found.load().document(), domain.get().orElseThrow()).subjects();
    return subjects.size() == 1
            && ((Subject.ForDevices) subjects.get(0)).devices() instanceof Device device
        ? device
        : null;
  }
}
