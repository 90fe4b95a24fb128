package org.mcfleet.store.internal.blocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;

/** Who is cut off, as of one moment. Immutable. */
public final class Blocked {
  public static final Blocked NOBODY = new Blocked();

  private final Map<Device, Block> devices = new HashMap<>();
  private final Map<String, Block> users = new HashMap<>();

  /** The paths of devices' own documents that the store's writer has yet to take away. */
  private final Map<String, Block> leaving = new HashMap<>();

  private Blocked() {}

  Blocked(List<Block> blocks, Supplier<Snapshot> published) {
    for (Block block : blocks) {
      Device device = block.device().orElse(null);
      if (device == null) {
        users.put(block.what(), block);
        continue;
      }
      devices.put(device, block);
      if (block.run() == null) {
        ownPaths(published.get(), device).forEach(path -> leaving.put(path, block));
      }
    }
  }

  private static Stream<String> ownPaths(Snapshot fleet, Device device) {
    return DocumentKind.inKeyOrder().stream()
        .filter(DocumentKind::isForDevices)
        .flatMap(kind -> fleet.entry(new Subject.ForDevices(kind, device)).stream())
        .filter(entry -> entry.hasDocument() && !entry.shared())
        .map(Entry::path);
  }

  /** The devices and users whose block is not as it was, each as {@link Block#what}. */
  @SuppressWarnings("ReferenceEquality") // Most often it is asked of the very same one.
  public List<String> differencesFrom(Blocked earlier) {
    return earlier == this
        ? List.of()
        : Stream.concat(notIn(earlier), earlier.notIn(this)).map(Block::what).distinct().toList();
  }

  private Stream<Block> notIn(Blocked other) {
    return Stream.concat(notIn(devices, other.devices), notIn(users, other.users));
  }

  private static <K> Stream<Block> notIn(Map<K, Block> some, Map<K, Block> others) {
    return some.entrySet().stream()
        .filter(each -> !each.getValue().equals(others.get(each.getKey())))
        .map(Map.Entry::getValue);
  }

  public boolean isEmpty() {
    return devices.isEmpty() && users.isEmpty();
  }

  public boolean has(Device device) {
    return devices.containsKey(device);
  }

  public boolean hasUser(String uri) {
    return !users.isEmpty() && users.containsKey(Uris.folded(uri));
  }

  public Optional<Block> of(Device device) {
    return Optional.ofNullable(devices.get(device));
  }

  /** Whether there is a block {@linkplain #hiding hiding} the document at this path. */
  public boolean hides(DocumentPath path) {
    return hiding(path).isPresent();
  }

  /**
   * The pending block for which a stored document must not be given out, until it has been masked:
   * that of the device whose own it is, or of the user whose profile it is.
   */
  public Optional<Block> hiding(DocumentPath path) {
    if (!users.isEmpty() && path.kind().scope() == DocumentKind.Scope.USER) {
      return path.owner().map(Uris::folded).map(users::get).filter(block -> block.run() == null);
    }
    return leaving.isEmpty() ? Optional.empty() : Optional.ofNullable(leaving.get(path.text()));
  }
}
