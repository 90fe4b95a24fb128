package org.mcfleet.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the settings say about whole documents, each as its root element.
 *
 * @param given for each kind that has a section, generated or not: only what the user wrote there,
 *     checked and in the schema's order
 * @param templates for each generated kind but {@code ue-config}: what the user wrote, over the
 *     defaults
 * @param profileTemplates the initial configuration of each profile that changes it
 * @param groupTemplates the template of each group that changes it, by the group's URI
 * @param namesUserProfile whether a device that has a user gets an initial configuration that names
 *     that user's profile
 * @param roles by name, in any case
 * @param contacts the users' URIs in each list of contacts, by its name in any case
 */
public record DocumentSettings(
    Map<DocumentKind, XmlElement> given,
    Map<DocumentKind, XmlElement> templates,
    Map<String, XmlElement> profileTemplates,
    Map<String, XmlElement> groupTemplates,
    boolean namesUserProfile,
    Map<String, Role> roles,
    Map<String, List<Settings.Value>> contacts) {

  /** As a user profile's {@code uri-entry}: the entry is written for the user's first group. */
  public static final String FIRST_GROUP = "$first-group";

  /** As a user profile's {@code uri-entry}: the entry is written for each of the user's groups. */
  public static final String EACH_GROUP = "$each-group";

  public static final DocumentSettings NONE =
      new DocumentSettings(Map.of(), Map.of(), Map.of(), Map.of(), false);

  /** With no roles and no contacts. */
  public DocumentSettings(
      Map<DocumentKind, XmlElement> given,
      Map<DocumentKind, XmlElement> templates,
      Map<String, XmlElement> profileTemplates,
      Map<String, XmlElement> groupTemplates,
      boolean namesUserProfile) {
    this(given, templates, profileTemplates, groupTemplates, namesUserProfile, Map.of(), Map.of());
  }

  public static boolean isPlaceholder(String uri) {
    return uri.equals(FIRST_GROUP) || uri.equals(EACH_GROUP);
  }

  /**
   * What the user wrote at a path of local names below a kind's root, such as {@code "on-network",
   * "App-Server-Info", "http-proxy"}. A default is never given.
   */
  public Optional<XmlElement> given(DocumentKind kind, String... path) {
    return Optional.ofNullable(given.get(kind)).flatMap(root -> root.find(path));
  }
}
