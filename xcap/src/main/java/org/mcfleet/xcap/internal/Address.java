package org.mcfleet.xcap.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;

/**
 * What a path asks for, in the standard's spelling or in one that some client uses.
 *
 * @param owner whose directory it is in, or null in the global tree
 * @param device the device that it names, whose document may have to be derived
 */
record Address(DocumentPath path, @Nullable String owner, @Nullable Device device) {
  private static final String SIP = "sip:";

  /** Of decoded segments, if a document can stand there. */
  static Optional<Address> of(List<String> segments) {
    return DocumentPath.ofSegments(segments)
        .map(
            path -> {
              String owner = segments.get(1).equals("users") ? segments.get(2) : null;
              boolean ofDevice =
                  owner != null && segments.size() == 4 && path.kind().isForDevices();
              return new Address(
                  path, owner, ofDevice ? named(segments.get(3)).orElse(null) : null);
            });
  }

  /** The standard path of a device's document, in the hands of a user. */
  static Address of(DocumentKind kind, Device device, String user) {
    DocumentPath path = DocumentPath.of(new Subject.ForDevices(kind, device), user);
    return new Address(
        path, kind.isInDeviceDirectory() ? path.owner().orElseThrow() : user, device);
  }

  /** The device that a directory is named after, with or without {@code sip:}. */
  static Optional<Device> deviceOf(String directory) {
    return named(hasScheme(directory) ? directory.substring(SIP.length()) : directory);
  }

  /** An instance ID, or a bare UUID. */
  private static Optional<Device> named(String text) {
    return Device.fromInstanceId(text).or(() -> Device.fromInstanceId("urn:uuid:" + text));
  }

  private static boolean hasScheme(String directory) {
    return directory.regionMatches(true, 0, SIP, 0, SIP.length());
  }

  DocumentKind kind() {
    return path.kind();
  }

  /** Whether its name is an instance ID. A bare UUID could also be any stored document's name. */
  boolean namesDeviceInFull() {
    return device != null && Device.isInstanceId(path.name());
  }

  /** Whether it is {@code users/ID/ID}, which names a device and no user. */
  boolean isInDevicesOwnDirectory() {
    return owner != null
        && device != null
        && (kind().isInDeviceDirectory() || !hasScheme(owner))
        && deviceOf(owner).equals(Optional.of(device));
  }

  /** What a user means by it: a device's own directory stands for theirs. */
  Address askedBy(String user) {
    return device != null && isInDevicesOwnDirectory() && Uris.isAbsolute(user)
        ? of(kind(), device, user)
        : this;
  }

  /** Whether it asks for the configuration of its owner's one device (TS 37.579-1). */
  boolean meansOnlyDevice() {
    return kind().isForDevices()
        && !kind().isInDeviceDirectory()
        && isNamed(kind().root().toLowerCase(Locale.ROOT) + ".xml");
  }

  /** Whether it asks for its owner's profile, with no index. */
  boolean meansFirstProfile() {
    return kind().scope() == DocumentKind.Scope.USER
        && (isNamed(kind().root()) || isNamed(kind().root() + ".xml") || isNamed("user-profile"));
  }

  /** The group or service that it means. A migration may have put that anywhere. */
  Optional<Subject> sharedSubject() {
    List<String> segments = path.segments();
    String name = path.name();
    return switch (kind().scope()) {
      case GROUP -> {
        boolean named =
            owner == null
                ? List.of("byGroupID", "byGroup").contains(segments.get(2))
                : Uris.isAbsolute(name);
        yield named && segments.size() == 4
            ? Optional.of(new Subject.Group(name))
            : Optional.empty();
      }
      case DOMAIN -> {
        Subject.Service service = new Subject.Service(kind());
        // One server gives every service's configuration the name that speech's has.
        List<String> names =
            List.of(DocumentPath.of(service).name(), DocumentPath.SERVICE_CONFIG.name());
        yield segments.size() <= 4 && (names.contains(name) || names.contains(name + ".xml"))
            ? Optional.of(service)
            : Optional.empty();
      }
      case DEVICES, USER, NONE -> Optional.empty();
    };
  }

  private boolean isNamed(String name) {
    return owner != null && path.equals(DocumentPath.inDirectory(kind(), owner, name));
  }
}
