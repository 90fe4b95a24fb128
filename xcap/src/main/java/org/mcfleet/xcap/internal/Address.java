package org.mcfleet.xcap.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Subject;

/**
 * What a path asks for.
 *
 * @param owner whose directory it is in, or null in the global tree
 * @param device the device that it names, whose document may have to be derived
 */
record Address(DocumentPath path, @Nullable String owner, @Nullable Device device) {
  /** Of decoded segments, if a document can stand there. */
  static Optional<Address> of(List<String> segments) {
    return DocumentPath.ofSegments(segments)
        .map(
            path -> {
              String owner = segments.get(1).equals("users") ? segments.get(2) : null;
              boolean ofDevice =
                  owner != null && segments.size() == 4 && path.kind().isForDevices();
              return new Address(
                  path,
                  owner,
                  ofDevice ? Device.fromInstanceId(segments.get(3)).orElse(null) : null);
            });
  }

  // One client in the field leaves "sip:" out of the directory's name.
  boolean isInDevicesOwnDirectory() {
    return owner != null
        && device != null
        && Device.fromInstanceId(owner.startsWith("sip:") ? owner.substring(4) : owner)
            .equals(Optional.of(device));
  }

  /** The group or service whose standard path this is. A migration may have put it elsewhere. */
  Optional<Subject> standardSubject() {
    return switch (path.kind().scope()) {
      case GROUP -> {
        Subject.Group group = new Subject.Group(path.name());
        yield path.equals(DocumentPath.of(group)) ? Optional.of(group) : Optional.empty();
      }
      case DOMAIN -> {
        Subject.Service service = new Subject.Service(path.kind());
        // One server gives every service's configuration the name that speech's has.
        List<String> plain =
            List.of(path.kind().applicationId(), "global", DocumentPath.SERVICE_CONFIG.name());
        yield path.equals(DocumentPath.of(service)) || path.segments().equals(plain)
            ? Optional.of(service)
            : Optional.empty();
      }
      case DEVICES, USER, NONE -> Optional.empty();
    };
  }
}
