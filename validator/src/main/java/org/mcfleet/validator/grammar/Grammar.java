package org.mcfleet.validator.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Release;

/**
 * The current dialect of one kind of document.
 *
 * @param globals the elements that are checked wherever a wildcard lets them stand, root included
 * @param globalAttributes the attributes that are checked wherever a wildcard lets them stand
 */
public record Grammar(
    DocumentKind kind, Element root, List<Element> globals, List<Attribute> globalAttributes) {

  /** The element that is the root of a legacy service configuration. */
  public static final String SERVICE_PARAMETERS = "service-configuration-params";

  /** The kind's grammar under Release 13, with all that later releases have added to it. */
  public static Grammar of(DocumentKind kind) {
    return switch (kind) {
      case UE_CONFIG -> UeConfig.GRAMMAR;
      case UE_INIT_CONFIG -> UeInitConfig.GRAMMAR;
      case USER_PROFILE -> UserProfile.GRAMMAR;
      case SERVICE_CONFIG -> ServiceConfig.GRAMMAR;
      case GROUP -> Group.GRAMMAR;
      case MCVIDEOINFO -> McVideoInfo.GRAMMAR;
      case MCVIDEO_UE_CONFIG -> McVideoUeConfig.GRAMMAR;
      case MCVIDEO_USER_PROFILE -> McVideoUserProfile.GRAMMAR;
      case MCVIDEO_SERVICE_CONFIG -> McVideoServiceConfig.GRAMMAR;
      case MCDATA_USER_PROFILE -> McDataUserProfile.GRAMMAR;
      case MCDATA_SERVICE_CONFIG -> McDataServiceConfig.GRAMMAR;
    };
  }

  /** The kind's grammar under a release. */
  public static Grammar of(DocumentKind kind, Release release) {
    return release == Release.R19 && differsByRelease(kind)
        ? UserProfile.Release19.GRAMMAR
        : of(kind);
  }

  /** Whether Release 19 changed elements of this kind, where for most it only added some. */
  public static boolean differsByRelease(DocumentKind kind) {
    return kind == DocumentKind.USER_PROFILE;
  }

  /** The kind of a document with this root, in either dialect. */
  public static Optional<DocumentKind> kindOfRoot(String namespace, String localName) {
    DocumentKind service = DocumentKind.SERVICE_CONFIG;
    return localName.equals(SERVICE_PARAMETERS) && namespace.equals(service.namespace())
        ? Optional.of(service)
        : DocumentKind.ofRoot(namespace, localName);
  }

  static Grammar declare(
      DocumentKind kind, List<Element> globals, List<Attribute> globalAttributes, Part... parts) {
    Element root = Outline.element(kind.root(), parts).in(kind.namespace());
    List<Element> all = new ArrayList<>(List.of(root));
    for (Element global : globals) {
      all.add(global.in(kind.namespace()));
    }
    return new Grammar(kind, root, List.copyOf(all), globalAttributes);
  }

  public Optional<Element> global(String namespace, String localName) {
    return globals.stream()
        .filter(it -> it.name().equals(localName) && it.namespace().equals(namespace))
        .findFirst();
  }
}
