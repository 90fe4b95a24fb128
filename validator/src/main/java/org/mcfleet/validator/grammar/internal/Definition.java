package org.mcfleet.validator.grammar.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.validator.grammar.Grammar;

/**
 * How one kind of document is set, generated and read back. It stands beside the grammars because
 * the readers and the writers both follow it, and neither depends on the other.
 *
 * @param shape that of its section in the settings; null if it has none
 * @param idElement the element that says whom or what a document is for
 * @param groupPaths the names that lead from the root to the URIs of the groups that it lists
 */
public record Definition(
    Generator generator, @Nullable Shape shape, String idElement, List<List<String>> groupPaths) {

  /** The element of a profile that holds the user's ID. */
  public static final String COMMON = "Common";

  /** The element in which an initial configuration names a profile. */
  public static final String DEFAULT_PROFILE = "Default-user-profile";

  private static final List<Definition> ALL =
      Stream.of(DocumentKind.values()).map(Definition::declare).toList();

  /** The ways of generating documents. Kinds that differ only in their names share one. */
  public enum Generator {
    /** An inventory's row, as MCPTT's elements. */
    SPEECH_SETTINGS,
    /** An inventory's row as MCVideo's elements, under the kind's section. */
    VIDEO_SETTINGS,
    /** The kind's section, for all devices and for those whose profile or user changes it. */
    SECTION_FOR_DEVICES,
    /** The kind's section, with a user's ID and groups. */
    SECTION_FOR_USER,
    /** The kind's section, with a group's URI and members. */
    SECTION_FOR_GROUP,
    /** The kind's section, with the domain's name. */
    SECTION_FOR_DOMAIN,
    /** The settings cannot ask for it. */
    NONE
  }

  @SuppressWarnings("EnumOrdinal") // The list is made from values().
  public static Definition of(DocumentKind kind) {
    return ALL.get(kind.ordinal());
  }

  /** The services of a group that names none: those of the generated kinds, or else speech. */
  public static Set<DocumentKind.Service> servicesOf(Set<DocumentKind> generated) {
    Set<DocumentKind.Service> services = EnumSet.noneOf(DocumentKind.Service.class);
    generated.forEach(kind -> services.add(kind.service()));
    services.remove(DocumentKind.Service.COMMON);
    return services.isEmpty() ? EnumSet.of(DocumentKind.Service.MCPTT) : services;
  }

  /** Whether a profile's entry of this name says which group its parent is about. */
  public static boolean isGroupId(String name) {
    return name.endsWith("-Group-ID");
  }

  private static Definition declare(DocumentKind kind) {
    return switch (kind) {
      case UE_CONFIG ->
          new Definition(
              Generator.SPEECH_SETTINGS,
              null,
              "mcptt-UE-id",
              paths(
                  "common/MCPTT-Group-Call/Prioritized-MCPTT-Group/MCPTT-Group-Priority/MCPTT-Group-ID"));
      case UE_INIT_CONFIG -> initialConfiguration("mcptt-UE-id");
      case USER_PROFILE ->
          profile(
              "MCPTTUserID",
              "OnNetwork/MCPTTGroupInfo/entry/uri-entry",
              "OffNetwork/MCPTTGroupInfo/entry/uri-entry");
      case MCVIDEO_UE_CONFIG -> videoConfiguration("mcvideo-UE-id");
      case MCVIDEO_USER_PROFILE ->
          profile(
              "MCVideoUserID",
              "OnNetwork/MCVideoGroupInfo/MCVideo-Group-ID/uri-entry",
              "OffNetwork/MCVideoGroupInfo/MCVideo-Group-ID/uri-entry");
      case MCDATA_USER_PROFILE ->
          profile(
              "MCDataUserID",
              "OnNetwork/MCDataGroupInfo/MCData-Group-ID/uri-entry",
              "OffNetwork/MCDataGroupInfo/MCData-Group-ID/uri-entry");
      case SERVICE_CONFIG, MCVIDEO_SERVICE_CONFIG, MCDATA_SERVICE_CONFIG -> serviceConfiguration();
      case GROUP -> group("list-service");
      case MCVIDEOINFO -> new Definition(Generator.NONE, null, "", paths());
    };
  }

  private static Definition initialConfiguration(String id) {
    Set<String> filled = Set.of("/domain", "/XUI-URI", "/Instance-ID-URN", "/" + id);
    Shape shape = new Shape("", filled, Set.of(), Set.of("/" + DEFAULT_PROFILE));
    return new Definition(Generator.SECTION_FOR_DEVICES, shape, id, paths());
  }

  private static Definition videoConfiguration(String id) {
    String groups = "common/MCVIDEO-Group-Call/Prioritized-MCVIDEO-Group";
    Set<String> filled =
        Set.of(
            "/domain",
            "/XUI-URI",
            "/Instance-ID-URN",
            "/" + id,
            "/name",
            "/" + groups,
            "/on-network/Relay-Service",
            "/on-network/Relayed-MCVIDEO-Group");
    Set<String> fromRow =
        Set.of(
            "/common",
            "/on-network",
            "/anyExt",
            "/common/MCVIDEO-Private-Call",
            "/common/MCVIDEO-Private-Call/Max-Simul-Call-Nc10",
            "/common/MCVIDEO-Group-Call",
            "/common/MCVIDEO-Group-Call/Max-Simul-Call-Nc4",
            "/common/MCVIDEO-Group-Call/Max-Simul-Trans-Nc5",
            "/on-network/IPv6Preferred");
    return new Definition(
        Generator.VIDEO_SETTINGS,
        new Shape("", filled, Set.of(), Set.of(), fromRow),
        id,
        paths(groups + "/MCVIDEO-Group-Priority/MCVIDEO-Group-ID"));
  }

  private static Definition profile(String id, String... groupPaths) {
    Set<String> filled = Set.of("/XUI-URI", "/user-profile-index", "/" + COMMON + "/" + id);
    Shape shape = new Shape("", filled, Set.of("/" + COMMON), Set.of());
    return new Definition(Generator.SECTION_FOR_USER, shape, id, paths(groupPaths));
  }

  private static Definition serviceConfiguration() {
    String id = Grammar.SERVICE_PARAMETERS;
    Shape shape = new Shape(id, Set.of("/" + id + "/domain"), Set.of("/" + id), Set.of());
    return new Definition(Generator.SECTION_FOR_DOMAIN, shape, id, paths());
  }

  private static Definition group(String id) {
    String list = "/" + id + "/list";
    String member = list + "/entry";
    Set<String> filled = Set.of("/" + id + "/uri", member + "/uri");
    Shape shape = new Shape(id, filled, Set.of(list, member), Set.of(member));
    return new Definition(Generator.SECTION_FOR_GROUP, shape, id, paths());
  }

  private static List<List<String>> paths(String... paths) {
    return Stream.of(paths).map(path -> List.of(path.split("/", -1))).toList();
  }
}
