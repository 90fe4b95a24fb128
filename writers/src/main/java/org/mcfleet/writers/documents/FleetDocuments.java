package org.mcfleet.writers.documents;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Scope;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.GroupDetails;
import org.mcfleet.model.internal.Member;
import org.mcfleet.model.internal.ProfileDetails;
import org.mcfleet.validator.grammar.internal.Definition;

/**
 * Writes a fleet's documents, with a method for each {@link Scope}. The bytes depend on the
 * settings and the arguments alone. Thread-safe, and it does not validate.
 *
 * <p>Asking for a kind other than {@code ue-config} that the settings do not generate is an {@link
 * IllegalStateException}, and asking for one of another scope an {@link IllegalArgumentException}.
 */
public final class FleetDocuments {
  /** The most members that a group's document may list: 14 MB with the longest IDs. */
  public static final int MEMBER_LIMIT = 50_000;

  private final Map<DocumentKind, KindWriter> writers = new EnumMap<>(DocumentKind.class);

  private final GroupServices services;

  public FleetDocuments(Settings settings) {
    services = new GroupServices(settings);
    for (DocumentKind kind : DocumentKind.values()) {
      writerOf(kind, settings).ifPresent(writer -> writers.put(kind, writer));
    }
  }

  private Optional<KindWriter> writerOf(DocumentKind kind, Settings settings) {
    Optional<XmlElement> template = Optional.ofNullable(settings.documents().templates().get(kind));
    return switch (Definition.of(kind).generator()) {
      case SPEECH_SETTINGS -> Optional.of(new UeConfigWriter(kind, settings.domain()));
      case VIDEO_SETTINGS ->
          template.map(root -> new VideoConfigWriter(kind, root, settings.domain()));
      case SECTION_FOR_DEVICES ->
          template.map(root -> new InitialConfigurationWriter(kind, root, settings, services));
      case SECTION_FOR_USER -> template.map(root -> new UserProfileWriter(kind, root, settings));
      case SECTION_FOR_GROUP ->
          template.map(root -> new GroupWriter(kind, root, settings, services));
      case SECTION_FOR_DOMAIN ->
          template.map(root -> new ServiceConfigurationWriter(kind, root, settings));
      case NONE -> Optional.empty();
    };
  }

  /**
   * The entry's document, whether or not it {@linkplain #needsOwn needs one}. It lists only the
   * groups of the kind's service, and must not be {@linkplain #withholds withheld}.
   */
  public Document forDevices(DocumentKind kind, InventoryEntry entry) {
    return deviceWriter(kind).write(services.narrowed(kind, entry));
  }

  /**
   * Whether none of these groups has the kind's service, so that their user or devices get no such
   * document.
   */
  public boolean withholds(DocumentKind kind, List<String> groupUris) {
    return !services.areAlike() && groupUris.stream().noneMatch(uri -> services.lists(kind, uri));
  }

  /** The same for an entry's groups. */
  public boolean withholds(DocumentKind kind, InventoryEntry entry) {
    return !services.listsAny(kind, entry);
  }

  /** What the entry asks for that its document of a generated kind cannot say. */
  public List<Problem> warnings(DocumentKind kind, InventoryEntry entry) {
    return services.listsAny(kind, entry)
        ? deviceWriter(kind).warnings(services.narrowed(kind, entry))
        : List.of();
  }

  /** The domain's default, if the settings alone give this kind one. */
  public Optional<Document> forAllDevices(DocumentKind kind) {
    return deviceWriter(kind).writeDefault();
  }

  /** Whether the kind is generated, and the domain's default will not do for the entry. */
  public boolean needsOwn(DocumentKind kind, InventoryEntry entry) {
    return writers.containsKey(kind) && deviceWriter(kind).needsOwn(entry);
  }

  /** The profile that the entry's document names, if the kind is generated and it names one. */
  public Subject.@Nullable Profile namedProfile(DocumentKind kind, InventoryEntry entry) {
    return writers.containsKey(kind) ? deviceWriter(kind).namedProfile(entry) : null;
  }

  /**
   * A user's profile, whose index is 0. The tail is the same for all users who have the same
   * groups.
   *
   * @param groupUris at least one of the kind's service; a call for help goes to the first while no
   *     group is selected
   */
  public Document forUser(DocumentKind kind, String user, List<String> groupUris) {
    return forUser(kind, user, groupUris, ProfileDetails.NONE);
  }

  /** The same, for mcfleet's own runs, with what the tables add. The user may have no group. */
  public Document forUser(
      DocumentKind kind, String user, List<String> groupUris, ProfileDetails details) {
    return ((UserProfileWriter) writer(kind, Scope.USER))
        .write(
            user,
            services.areAlike()
                ? groupUris
                : groupUris.stream().filter(uri -> services.lists(kind, uri)).toList(),
            services.lists(kind, details.emergencyGroup())
                ? details
                : details.withoutEmergencyGroup());
  }

  /** A group's document, with at most {@link #MEMBER_LIMIT} members, in the order given. */
  public Document forGroup(DocumentKind kind, String uri, List<String> members) {
    return forGroup(kind, uri, members.stream().map(Member::of).toList(), GroupDetails.NONE);
  }

  /** The same, for mcfleet's own runs, with what the tables add. */
  public Document forGroup(
      DocumentKind kind, String uri, List<Member> members, GroupDetails details) {
    if (members.size() > MEMBER_LIMIT) {
      throw new IllegalArgumentException(uri + " has " + Words.count(members.size(), "member"));
    }
    return ((GroupWriter) writer(kind, Scope.GROUP)).write(uri, members, details);
  }

  /** The domain's one document of a kind. */
  public Document forDomain(DocumentKind kind) {
    return ((ServiceConfigurationWriter) writer(kind, Scope.DOMAIN)).write();
  }

  /**
   * Changes whenever anything but the arguments of the other methods would change that kind's
   * documents. It writes samples to find out, so ask once a run.
   */
  public Fingerprint fingerprint(DocumentKind kind) {
    KindWriter writer = writers.get(kind);
    return writer == null ? Fingerprint.of(kind.toString()) : services.addTo(writer.fingerprint());
  }

  /**
   * The same for what the settings add to the profile of a user with a row, whose role may be
   * empty.
   */
  public Fingerprint fingerprint(DocumentKind kind, String role) {
    return ((UserProfileWriter) writer(kind, Scope.USER)).fingerprint(role);
  }

  /** The entry's UE configuration. Its tail is all from {@code common} on. */
  public Document ueConfig(InventoryEntry entry) {
    return forDevices(DocumentKind.UE_CONFIG, entry);
  }

  /** Whether the domain's default initial configuration will not do for the entry. */
  public boolean needsOwnInitialConfiguration(InventoryEntry entry) {
    return needsOwn(DocumentKind.UE_INIT_CONFIG, entry);
  }

  /** Works for any entry. The tail is the same for all entries of one profile. */
  public Document initialConfiguration(InventoryEntry entry) {
    return forDevices(DocumentKind.UE_INIT_CONFIG, entry);
  }

  /** The profile that the entry's initial configuration names, if it names one. */
  public Subject.@Nullable Profile namedProfile(InventoryEntry entry) {
    return namedProfile(DocumentKind.UE_INIT_CONFIG, entry);
  }

  public Document defaultInitialConfiguration() {
    return forAllDevices(DocumentKind.UE_INIT_CONFIG).orElseThrow();
  }

  /** The MCPTT service configuration. */
  public Document serviceConfiguration() {
    return forDomain(DocumentKind.SERVICE_CONFIG);
  }

  /** A user's MCPTT profile, as {@link #forUser} writes it. */
  public Document userProfile(String user, List<String> groupUris) {
    return forUser(DocumentKind.USER_PROFILE, user, groupUris);
  }

  /** A group's document, as {@link #forGroup} writes it. */
  public Document group(String uri, List<String> members) {
    return forGroup(DocumentKind.GROUP, uri, members);
  }

  private DeviceWriter deviceWriter(DocumentKind kind) {
    return (DeviceWriter) writer(kind, Scope.DEVICES);
  }

  private KindWriter writer(DocumentKind kind, Scope scope) {
    if (kind.scope() != scope) {
      throw new IllegalArgumentException("The scope of " + kind + " is not " + scope);
    }
    KindWriter writer = writers.get(kind);
    if (writer == null) {
      throw new IllegalStateException("The settings do not generate " + kind + " documents");
    }
    return writer;
  }
}
