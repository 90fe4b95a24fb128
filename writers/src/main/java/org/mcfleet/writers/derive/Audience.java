package org.mcfleet.writers.derive;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.tree.Element;

/** Works out which devices a document applies to. In doubt it refuses, and never takes more. */
public final class Audience {
  private static final Pattern DEVICE_LIKE =
      Pattern.compile(
          "urn:|imei|(?:[0-9][-_. ]?){14}|[0-9a-f]{8}-[0-9a-f]{4}-", Pattern.CASE_INSENSITIVE);

  private final Element root;
  private final String idElement;
  private final @Nullable DocumentPath path;
  private final Domain domain;
  private final Findings findings;

  Audience(
      Element root,
      DocumentKind kind,
      @Nullable DocumentPath path,
      Domain domain,
      Findings findings) {
    this.root = root;
    this.idElement = Definition.of(kind).idElement();
    this.path = path;
    this.domain = domain;
    this.findings = findings;
  }

  /** Whether a file's name seems meant to name devices, whether or not it can be read. */
  public static boolean looksLikeDevices(String name) {
    return DEVICE_LIKE.matcher(name).find();
  }

  /** The device whose instance ID is the path's file name, or the owner of its directory. */
  public static Optional<Device> namedBy(DocumentPath path) {
    return Device.fromInstanceId(withoutExtension(path.name()))
        .or(
            () ->
                path.owner()
                    .filter(owner -> path.kind().isInDeviceDirectory())
                    .flatMap(owner -> Device.fromInstanceId(owner.replaceFirst("^sip:", ""))));
  }

  /** A file's name less any {@code .xml}. */
  public static String withoutExtension(String name) {
    int stem = name.length() - ".xml".length();
    return name.regionMatches(true, stem, ".xml", 0, 4) ? name.substring(0, stem) : name;
  }

  /** The devices, without repeats; none if they cannot be told, which is then reported. */
  List<Devices> devices() {
    String attribute = root.attribute(DeviceIds.INSTANCE_ID);
    Device byRoot = attribute == null ? null : Device.fromInstanceId(attribute.trim()).orElse(null);
    Device byPath = path == null ? null : namedBy(path).orElse(null);
    if (byRoot != null && byPath != null && !byRoot.equals(byPath)) {
      return ambiguous("Its Instance-ID-URN names " + byRoot + ", but its path names " + byPath);
    }
    Device own = byRoot != null ? byRoot : byPath;
    List<Element> ids = root.children(idElement);
    if (!ids.isEmpty()) {
      return listed(ids, own);
    } else if (own != null) {
      return List.of(own);
    } else if (attribute != null) {
      return unknown(root, "Its Instance-ID-URN " + Problem.quote(attribute) + " names no device");
    }
    return everyDevice();
  }

  private List<Devices> listed(List<Element> ids, @Nullable Device own) {
    List<Devices> all = new ArrayList<>(1);
    for (Element id : ids) {
      List<Devices> listed = DeviceIds.read(id);
      if (listed.isEmpty()) {
        return unknown(
            id, "This " + idElement + " has no Instance-ID-URN or IMEI-range that is known");
      }
      all.addAll(listed);
    }
    List<Devices> distinct = all.size() == 1 ? all : List.copyOf(new LinkedHashSet<>(all));
    if (own == null || distinct.equals(List.of(own))) {
      return distinct;
    } else if (distinct.stream().noneMatch(devices -> covers(devices, own))) {
      return ambiguous("It is named as the document of " + own + ", which it does not list");
    } else if (otherOwner() != null) {
      return ambiguous("It is a user's copy for " + own + ", yet it lists other devices too");
    }
    return distinct;
  }

  private List<Devices> everyDevice() {
    if (path != null && looksLikeDevices(path.name())) {
      return unknown(
          root,
          "It has no "
              + idElement
              + ", and its name "
              + Problem.quote(path.name())
              + " is no instance ID");
    }
    String owner = otherOwner();
    if (owner != null) {
      findings.error(
          SubjectProblem.SUBJECT_UNKNOWN,
          root,
          "It names no device, so it would apply to every device, yet it belongs to "
              + Problem.quote(owner)
              + " and not to the administrator, "
              + domain.admin()
              + ".",
          "Give it an " + idElement + ", or name its owner as admin in the settings.");
      return List.of();
    }
    return List.of(Devices.ALL);
  }

  private @Nullable String otherOwner() {
    String owner = Facts.owner(root, path);
    return domain.isAdmin(owner) ? null : owner;
  }

  private static boolean covers(Devices devices, Device device) {
    if (device instanceof Imei imei && devices instanceof Devices.Range range) {
      return range.tac() == imei.tac()
          && range.low() <= imei.serial()
          && imei.serial() <= range.high();
    }
    return devices.equals(device instanceof Imei imei ? new Devices.Model(imei.tac()) : device)
        || devices.equals(device);
  }

  private List<Devices> unknown(Element element, String reason) {
    findings.error(
        SubjectProblem.SUBJECT_UNKNOWN,
        element,
        reason + ", so its devices cannot be told.",
        "List them in " + idElement + ".");
    return List.of();
  }

  private List<Devices> ambiguous(String reason) {
    findings.error(
        SubjectProblem.SUBJECT_AMBIGUOUS,
        root,
        reason + ".",
        "Make " + idElement + ", the root's Instance-ID-URN and the file's name agree.");
    return List.of();
  }
}
