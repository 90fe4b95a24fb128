package org.mcfleet.planner.internal.blocking;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.readers.inventory.AddressText;
import org.mcfleet.readers.inventory.DeviceText;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;

/**
 * A device or a user, as something to block.
 *
 * @param what as in {@link Block#what}
 */
public record Blockable(String what, @Nullable Device device) {
  /** Text that is meant as an IMEI or an instance ID, even if it is no sound one. */
  private static final Pattern DEVICE_LIKE =
      Pattern.compile("(?i)(urn:|imei\\W).*|[0-9][-0-9 ./]{11,}|[0-9.]+e\\+?[0-9]+");

  public static Blockable of(String what) {
    return new Blockable(what, Device.fromInstanceId(what).orElse(null));
  }

  /**
   * Reads what an operator has typed. A short name must be that of a user whom the store knows,
   * since a slip of the hand would otherwise block nobody.
   *
   * @throws Failure of the data
   */
  public static Blockable read(String typed, Store store) {
    String text = typed.strip();
    // Devices and network exports give 0 in place of the check digit.
    Outcome<Device> read = DeviceText.read(text, true, Position.NOWHERE);
    Device device = read.value();
    if (device != null) {
      return new Blockable(device.instanceId(), device);
    }
    Optional<Blockable> user =
        (text.contains(":") && Uris.isAbsolute(text)
                ? Optional.of(text)
                : store.domain().flatMap(domain -> AddressText.uriOf(text, domain)))
            .map(uri -> new Blockable(Uris.folded(uri), null));
    if (user.filter(named -> named.isKnown(store)).isPresent()) {
      return user.orElseThrow();
    } else if (DEVICE_LIKE.matcher(text).matches()) {
      throw new Failure(Failure.Fault.DATA, read.problems(), null);
    }
    return user.filter(named -> text.contains(":"))
        .orElseThrow(
            () ->
                Failure.ofData(
                    BlockProblem.NOT_FOUND.error(
                        Problem.quote(typed)
                            + " is neither a device nor a user whom the store knows.",
                        "Check the spelling. For a user with no documents, give the whole MCPTT ID, with its sip: in front.")));
  }

  /** Whether it is blocked already, or the store has a row or a document for it. */
  public boolean isKnown(Store store) {
    Snapshot fleet = store.published().unmasked();
    return !store.blocks().of(what).isEmpty()
        || (device == null && fleet.entryInAnySpelling(Subject.Row.ofUser(what)).isPresent())
        || DocumentKind.inKeyOrder().stream().anyMatch(kind -> hasDocument(fleet, kind));
  }

  private boolean hasDocument(Snapshot fleet, DocumentKind kind) {
    if (device != null) {
      return kind.isForDevices()
          && !kind.isInDeviceDirectory()
          && fleet.narrowest(kind, device).isPresent();
    } else if (kind.scope() == DocumentKind.Scope.USER
        && fleet.entryInAnySpelling(new Subject.Profile(kind, what, 0)).isPresent()) {
      return true;
    }
    String inDirectory = DocumentPath.inDirectory(kind, what, "any").text();
    return fleet.hasDocumentUnder(inDirectory.substring(0, inDirectory.lastIndexOf('/') + 1));
  }

  /** As an operator would type it. */
  public String name() {
    return device == null ? what : device.toString();
  }

  public String capitalized() {
    return (device == null ? "User " : "Device ") + name();
  }

  @Override
  public String toString() {
    return (device == null ? "user " : "device ") + name();
  }
}
