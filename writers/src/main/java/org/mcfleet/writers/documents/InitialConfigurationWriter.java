package org.mcfleet.writers.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mcfleet.validator.grammar.internal.Definition.DEFAULT_PROFILE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;

/** Writes the domain's initial configuration, and those that entries have of their own. */
final class InitialConfigurationWriter implements DeviceWriter {
  private static final String USER_ID = "User-ID";
  private static final String PROFILE_INDEX = "user-profile-index";

  private final DeviceHead head;
  private final GroupServices services;
  private final boolean namesUserProfile;
  private final Variant standard;
  private final Map<String, Variant> byProfile = new TreeMap<>();

  /**
   * One template, made ready to write.
   *
   * @param named the profile that the settings themselves name, and {@code naming} its element
   */
  private record Variant(
      List<XmlAttribute> attributes,
      Subject.@Nullable Profile named,
      XmlOutput.Content naming,
      XmlOutput.Content rest) {

    static Variant of(XmlElement root) {
      Optional<XmlElement> naming = Elements.child(root, DEFAULT_PROFILE);
      return new Variant(
          Elements.rootAttributes(root),
          naming.map(Variant::profileNamedBy).orElse(null),
          Elements.fixed(1, naming.stream().toList()),
          Elements.fixed(1, Elements.childrenExcept(root, DEFAULT_PROFILE)));
    }

    private static Subject.Profile profileNamedBy(XmlElement element) {
      return new Subject.Profile(
          element.attribute(USER_ID).orElseThrow().strip(),
          Integer.parseInt(element.attribute(PROFILE_INDEX).orElseThrow().strip()));
    }
  }

  InitialConfigurationWriter(
      DocumentKind kind, XmlElement template, Settings settings, GroupServices services) {
    this.services = services;
    head = new DeviceHead(kind, settings.domain());
    namesUserProfile = settings.documents().namesUserProfile();
    standard = Variant.of(template);
    settings
        .documents()
        .profileTemplates()
        .forEach((profile, root) -> byProfile.put(profile, Variant.of(root)));
  }

  @Override
  public boolean needsOwn(InventoryEntry entry) {
    return namedUser(entry) != null
        || (entry.profile() != null && byProfile.containsKey(entry.profile()));
  }

  @Override
  public Subject.@Nullable Profile namedProfile(InventoryEntry entry) {
    String user = namedUser(entry);
    return user == null
        ? variantOf(entry).named()
        : new Subject.Profile(user, UserProfileWriter.INDEX);
  }

  @Override
  public Optional<Document> writeDefault() {
    return Optional.of(write(Devices.ALL, null, standard));
  }

  @Override
  public Document write(InventoryEntry entry) {
    return write(entry.devices(), namedUser(entry), variantOf(entry));
  }

  @Override
  public Fingerprint fingerprint() {
    Stream<Document> entries = Samples.ENTRIES.stream().map(this::write);
    Stream<Document> variants =
        Stream.concat(Stream.of(standard), byProfile.values().stream())
            .map(variant -> write(Devices.ALL, null, variant));
    return Samples.fingerprint(Stream.concat(entries, variants))
        .and(String.join("\0", byProfile.keySet()).getBytes(UTF_8));
  }

  private @Nullable String namedUser(InventoryEntry entry) {
    return namesUserProfile && services.listsAny(DocumentKind.USER_PROFILE, entry)
        ? entry.user()
        : null;
  }

  private Variant variantOf(InventoryEntry entry) {
    return entry.profile() == null ? standard : byProfile.getOrDefault(entry.profile(), standard);
  }

  private Document write(Devices devices, @Nullable String user, Variant variant) {
    return head.document(
        devices,
        null,
        variant.attributes(),
        List.of(variant, user == null),
        user == null ? List.of() : List.of(user),
        (out, values) -> {
          if (user == null) {
            variant.naming().writeTo(out);
          } else {
            out.open(DEFAULT_PROFILE)
                .attribute(USER_ID, values.next())
                .attribute(PROFILE_INDEX, Integer.toString(UserProfileWriter.INDEX))
                .closeInLine();
          }
          out.startTail();
          variant.rest().writeTo(out);
        });
  }
}
