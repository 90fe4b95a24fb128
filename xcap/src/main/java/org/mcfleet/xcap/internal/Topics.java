package org.mcfleet.xcap.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;
import org.mcfleet.store.Entry;

/**
 * Names what a view depends on, and what a change bears on, so that the two can be matched without
 * asking the store. A topic is a user, a group, a device, a TAC, a kind's default or a tree.
 * Sharing one needlessly costs a look. Sharing none means that the view cannot have changed.
 */
final class Topics {
  private static final String EVERYTHING = "/";

  private Topics() {}

  /** It does not depend on what is stored, so it is known before the first look. */
  static Set<String> of(List<WatchedPath> paths, Caller caller) {
    Set<String> topics = new HashSet<>();
    if (caller instanceof Caller.User user) {
      topics.add(name(user.mcpttId())); // Their fleet decides which devices they may read.
    }
    paths.forEach(path -> of(path, caller, topics::add));
    return topics;
  }

  private static void of(WatchedPath path, Caller caller, Consumer<String> topics) {
    List<String> segments = path.segments();
    DocumentKind kind = path.kind().orElse(null);
    if (kind == null) {
      topics.accept(EVERYTHING);
      return;
    }
    Optional<String> directory = path.directory();
    Optional<String> last = Optional.of(segments.get(segments.size() - 1));
    directory.map(Topics::name).ifPresent(topics);
    if (kind.isForDevices()) {
      last.flatMap(Address::deviceOf).ifPresent(device -> covering(kind, device, topics));
    }
    if (kind.scope() == DocumentKind.Scope.DOMAIN) {
      topics.accept(tree(kind));
    } else if (!path.isCollection() && (directory.isEmpty() || kind == DocumentKind.GROUP)) {
      topics.accept(name(last.get()));
    } else if (directory.isEmpty()) {
      boolean seesOthers =
          caller.isAdministrator() || kind.readRule() == DocumentKind.ReadRule.MEMBERS;
      topics.accept(seesOthers ? tree(kind) : globalTree(kind));
    }
  }

  private static void covering(DocumentKind kind, Device device, Consumer<String> topics) {
    topics.accept(of(kind, device));
    topics.accept(of(kind, Devices.ALL));
    if (device instanceof Imei imei) {
      topics.accept(of(kind, new Devices.Model(imei.tac())));
    }
  }

  /** Of a document that has come, gone or changed. */
  static void of(DocumentPath path, Consumer<String> topics) {
    topics.accept(EVERYTHING);
    topics.accept(tree(path.kind()));
    topics.accept(name(path.name()));
    topics.accept(path.owner().map(Topics::name).orElse(globalTree(path.kind())));
  }

  /** Of an entry that has, which tells whom its document is for wherever that is stored. */
  static void of(Entry entry, Consumer<String> topics) {
    if (entry.hasDocument()) {
      of(new DocumentPath(entry.subject().kind(), entry.path()), topics);
    }
    if (entry.user() != null) {
      topics.accept(name(entry.user()));
    }
    Subject subject = entry.subject();
    if (subject instanceof Subject.ForDevices some) {
      topics.accept(of(some.kind(), some.devices()));
    } else if (subject instanceof Subject.Profile profile) {
      topics.accept(name(profile.user()));
    } else if (subject instanceof Subject.Group group) {
      topics.accept(name(group.uri()));
    } else if (subject instanceof Subject.Row row) {
      topics.accept(name(row.uri()));
    }
  }

  /** Of a user, a group or a device, or anything else that a segment may name. */
  static String name(String segment) {
    return Address.deviceOf(segment)
        .map(Device::instanceId)
        .orElse(segment)
        .toLowerCase(Locale.ROOT);
  }

  private static String of(DocumentKind kind, Devices devices) {
    if (devices instanceof Device device) {
      return name(device.instanceId());
    } else if (devices instanceof Devices.Range range) {
      return kind + " " + range.tac();
    }
    return devices instanceof Devices.Model model ? kind + " " + model.tac() : kind + " *";
  }

  private static String tree(DocumentKind kind) {
    return kind + "/";
  }

  private static String globalTree(DocumentKind kind) {
    return kind + "/global/";
  }
}
