package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.SampleXml;

/** The documents on which the validator is timed. */
public enum Sample {
  UE_CONFIG_SMALL(DocumentKind.UE_CONFIG, "ue-config, 1 group"),
  UE_CONFIG(DocumentKind.UE_CONFIG, "ue-config, 4 groups"),
  UE_CONFIG_LARGE(DocumentKind.UE_CONFIG, "ue-config, 200 groups"),
  UE_CONFIG_ANNOTATED(DocumentKind.UE_CONFIG, "ue-config, 4 groups, accent, `&amp;`, comment"),
  /** A processing instruction takes a document off the scanner of plain XML, and onto Woodstox. */
  UE_CONFIG_NOT_PLAIN(DocumentKind.UE_CONFIG, "ue-config, 4 groups, processing instruction"),
  UE_INIT_CONFIG(DocumentKind.UE_INIT_CONFIG, "ue-init-config"),
  SERVICE_CONFIG(DocumentKind.SERVICE_CONFIG, "service-config"),
  USER_PROFILE(DocumentKind.USER_PROFILE, "user-profile"),
  GROUP(DocumentKind.GROUP, "group, 20 members"),
  MCVIDEO_UE_CONFIG(DocumentKind.MCVIDEO_UE_CONFIG, "mcvideo-ue-config"),
  MCVIDEO_USER_PROFILE(DocumentKind.MCVIDEO_USER_PROFILE, "mcvideo-user-profile"),
  MCVIDEO_SERVICE_CONFIG(DocumentKind.MCVIDEO_SERVICE_CONFIG, "mcvideo-service-config"),
  MCDATA_USER_PROFILE(DocumentKind.MCDATA_USER_PROFILE, "mcdata-user-profile"),
  MCDATA_SERVICE_CONFIG(DocumentKind.MCDATA_SERVICE_CONFIG, "mcdata-service-config"),
  MCVIDEOINFO(DocumentKind.MCVIDEOINFO, "mcvideoinfo");

  final DocumentKind kind;
  final String label;

  Sample(DocumentKind kind, String label) {
    this.kind = kind;
    this.label = label;
  }

  /** A UE configuration as a person might leave it: with an accent, a reference and a comment. */
  static String annotated(String ueConfig) {
    return ueConfig
        .replace("<name>Unit", "<name>Unité R&amp;D")
        .replace("<common", "<!-- spare radio --><common");
  }

  byte[] bytes() {
    String text =
        switch (this) {
          case UE_CONFIG_SMALL -> SampleXml.ueConfig(1, 1);
          case UE_CONFIG_LARGE -> SampleXml.ueConfig(1, 200);
          case UE_CONFIG_ANNOTATED -> annotated(SampleXml.ueConfig(1, 4));
          case UE_CONFIG_NOT_PLAIN ->
              SampleXml.ueConfig(1, 4).replace("<common", "<?editor folded?><common");
          default -> SampleXml.of(kind.toString());
        };
    return text.getBytes(UTF_8);
  }
}
