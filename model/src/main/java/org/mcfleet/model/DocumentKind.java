package org.mcfleet.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The kinds of document, with all that storing, serving and pushing need to know of each. More will
 * be added, so ask a kind for its {@link #scope} rather than compare it with a constant.
 */
public enum DocumentKind {
  UE_CONFIG(
      Service.MCPTT,
      "mcptt-UE-configuration",
      "urn:3gpp:mcptt:mcpttUEConfig:1.0",
      "application/vnd.3gpp.mcptt-ue-config+xml",
      Place.ofDevicesByUser("org.3gpp.mcptt.ue-config"),
      ReadRule.OWNER,
      /* keyPrefix= */ "config ",
      /* pushOrder= */ 4),
  UE_INIT_CONFIG(
      Service.COMMON,
      "mcptt-UE-initial-configuration",
      "urn:3gpp:mcptt:mcpttUEinitConfig:1.0",
      "application/vnd.3gpp.mcptt-ue-init-config+xml",
      Place.ofDevicesByDevice("org.3gpp.mcptt.ue-init-config"),
      ReadRule.DEVICE,
      /* keyPrefix= */ "init ",
      /* pushOrder= */ 5),
  USER_PROFILE(
      Service.MCPTT,
      "mcptt-user-profile",
      "urn:3gpp:mcptt:user-profile:1.0",
      "application/vnd.3gpp.mcptt-user-profile+xml",
      Place.ofUser("org.3gpp.mcptt.user-profile", "mcptt-user-profile"),
      ReadRule.OWNER,
      /* keyPrefix= */ "profile ",
      /* pushOrder= */ 2),
  SERVICE_CONFIG(
      Service.MCPTT,
      "service-configuration-info",
      "urn:3gpp:ns:mcpttServiceConfig:1.0",
      "application/vnd.3gpp.mcptt-service-config+xml",
      Place.ofDomain("org.3gpp.mcptt.service-config", "service-config.xml"),
      ReadRule.EVERY_USER,
      /* keyPrefix= */ "service ",
      /* pushOrder= */ 3),
  GROUP(
      Service.COMMON,
      "group",
      "urn:oma:xml:poc:list-service",
      "application/vnd.oma.poc.groups+xml",
      Place.ofGroup("org.openmobilealliance.groups", "byGroupID"),
      ReadRule.MEMBERS,
      /* keyPrefix= */ "group ",
      /* pushOrder= */ 1),
  /** A SIP body: validated and migrated as a file, never stored. */
  MCVIDEOINFO(
      Service.MCVIDEO,
      "mcvideoinfo",
      "urn:3gpp:ns:mcvideoInfo:1.0",
      "application/vnd.3gpp.mcvideo-info+xml",
      Place.NOWHERE,
      ReadRule.NOBODY,
      /* keyPrefix= */ "",
      /* pushOrder= */ 0),
  MCVIDEO_UE_CONFIG(
      Service.MCVIDEO,
      "mcvideo-UE-configuration",
      "urn:3gpp:mcvideo:mcvideoUEConfig:1.0",
      "application/vnd.3gpp.mcvideo-ue-config+xml",
      Place.ofDevicesByUser("org.3gpp.mcvideo.ue-config"),
      ReadRule.OWNER,
      /* keyPrefix= */ "video-config ",
      /* pushOrder= */ 4),
  MCVIDEO_USER_PROFILE(
      Service.MCVIDEO,
      "mcvideo-user-profile",
      "urn:3gpp:ns:mcvideo:user-profile:1.0",
      "application/vnd.3gpp.mcvideo-user-profile+xml",
      Place.ofUser("org.3gpp.mcvideo.user-profile", "mcvideo-user-profile"),
      ReadRule.OWNER,
      /* keyPrefix= */ "video-profile ",
      /* pushOrder= */ 2),
  MCVIDEO_SERVICE_CONFIG(
      Service.MCVIDEO,
      "service-configuration-info",
      "urn:3gpp:ns:mcvideoServiceConfig:1.0",
      "application/vnd.3gpp.mcvideo-service-config+xml",
      Place.ofDomain("org.3gpp.mcvideo.service-config", "mcvideo-service-config.xml"),
      ReadRule.EVERY_USER,
      /* keyPrefix= */ "video-service ",
      /* pushOrder= */ 3),
  MCDATA_USER_PROFILE(
      Service.MCDATA,
      "mcdata-user-profile",
      "urn:3gpp:ns:mcdata:user-profile:1.0",
      "application/vnd.3gpp.mcdata-user-profile+xml",
      Place.ofUser("org.3gpp.mcdata.user-profile", "mcdata-user-profile"),
      ReadRule.OWNER,
      /* keyPrefix= */ "data-profile ",
      /* pushOrder= */ 2),
  MCDATA_SERVICE_CONFIG(
      Service.MCDATA,
      "service-configuration-info",
      "urn:3gpp:ns:mcdataServiceConfig:1.0",
      "application/vnd.3gpp.mcdata-service-config+xml",
      Place.ofDomain("org.3gpp.mcdata.service-config", "mcdata-service-config.xml"),
      ReadRule.EVERY_USER,
      /* keyPrefix= */ "data-service ",
      /* pushOrder= */ 3);

  /** What one document of a kind is about, and so which {@link Subject} it has. */
  public enum Scope {
    /** One device, a range, a model or all devices: {@link Subject.ForDevices}. */
    DEVICES,
    /** A user: {@link Subject.Profile}. */
    USER,
    /** A group: {@link Subject.Group}. */
    GROUP,
    /** The whole domain: {@link Subject.Service}. */
    DOMAIN,
    /** Nothing, because it is never stored. */
    NONE
  }

  /** The mission-critical service that a kind configures. */
  public enum Service {
    MCPTT("MCPTT"),
    MCVIDEO("MCVideo"),
    MCDATA("MCData"),
    /** One document serves them all. */
    COMMON("common");

    private final String label;

    Service(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /**
   * Who may fetch a document. Whatever the rule, the administrator may fetch any, and a user those
   * in their own directory.
   */
  public enum ReadRule {
    /** Nobody but the user whose directory it is in. */
    OWNER,
    /** A device, from the directory named after it and with no token, since it has no user yet. */
    DEVICE,
    /** The users whom it lists as members. */
    MEMBERS,
    /** Any user, if it is in the global tree. */
    EVERY_USER,
    /** It is never stored, so there is nothing to fetch. */
    NOBODY
  }

  private static final List<DocumentKind> IN_KEY_ORDER =
      stored(Comparator.comparing(kind -> kind.keyPrefix));
  private static final List<DocumentKind> IN_PUSH_ORDER =
      stored(Comparator.comparingInt(kind -> kind.pushOrder));

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final Service service;
  private final String root;
  private final String namespace;
  private final String contentType;
  private final ReadRule readRule;
  private final String keyPrefix;
  private final int pushOrder;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
  private final Place place;

  DocumentKind(
      Service service,
      String root,
      String namespace,
      String contentType,
      Place place,
      ReadRule readRule,
      String keyPrefix,
      int pushOrder) {
    this.service = service;
    this.root = root;
    this.namespace = namespace;
    this.contentType = contentType;
    this.place = place;
    this.readRule = readRule;
    this.keyPrefix = keyPrefix;
    this.pushOrder = pushOrder;
  }

  /** The stored kinds, in the order of their keys, which is the order in which a run meets them. */
  public static List<DocumentKind> inKeyOrder() {
    return IN_KEY_ORDER;
  }

  /** The stored kinds, each before those that may name its documents. Delete in reverse. */
  public static List<DocumentKind> inPushOrder() {
    return IN_PUSH_ORDER;
  }

  private static List<DocumentKind> stored(Comparator<DocumentKind> order) {
    return Stream.of(values()).filter(DocumentKind::isStored).sorted(order).toList();
  }

  /** The kind that users call by this name, such as {@code ue-config}. */
  public static Optional<DocumentKind> named(String label) {
    return find(kind -> kind.label.equals(label));
  }

  public static Optional<DocumentKind> ofRoot(String namespace, String root) {
    return find(kind -> kind.root.equals(root) && kind.namespace.equals(namespace));
  }

  public static Optional<DocumentKind> ofApplicationId(String id) {
    return find(kind -> kind.isStored() && kind.applicationId().equals(id));
  }

  private static Optional<DocumentKind> find(Predicate<DocumentKind> test) {
    for (DocumentKind kind : values()) {
      if (test.test(kind)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** The root element's local name. */
  public String root() {
    return root;
  }

  public String namespace() {
    return namespace;
  }

  /** The first segment of the kind's XCAP paths. */
  public String applicationId() {
    return place.applicationId();
  }

  public String contentType() {
    return contentType;
  }

  public Scope scope() {
    return place.scope();
  }

  public Service service() {
    return service;
  }

  /** The first release in which mcfleet knows the kind. A later kind is always held to its own. */
  public Release firstRelease() {
    return isStored() && (service == Service.MCVIDEO || service == Service.MCDATA)
        ? Release.R19
        : Release.R13;
  }

  public ReadRule readRule() {
    return readRule;
  }

  /**
   * What the store's keys for this kind start with: a word and a space, which are part of the
   * store's format. Empty for a kind that is never stored.
   */
  public String keyPrefix() {
    return keyPrefix;
  }

  public boolean isStored() {
    return scope() != Scope.NONE;
  }

  /** Whether documents of this kind apply to {@link Devices}. */
  public boolean isForDevices() {
    return scope() == Scope.DEVICES;
  }

  /** Whether one device's document is in a directory named after the device, not its user's. */
  public boolean isInDeviceDirectory() {
    return place.isDevicesOwn();
  }

  Place place() {
    return place;
  }

  @Override
  public String toString() {
    return label;
  }
}
