package org.mcfleet.xcap.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Service;

/** Which kinds of document an access token's scope opens (TS 33.180). */
public final class Scopes {
  public static final Set<DocumentKind> EVERY_KIND = Set.of(DocumentKind.values());

  private static final Map<Service, String> PREFIXES =
      Map.of(
          Service.MCPTT, "3gpp:mc:ptt",
          Service.MCVIDEO, "3gpp:mc:video",
          Service.MCDATA, "3gpp:mc:data");

  private Scopes() {}

  /** A kind that all services share is opened by the scope of any of them. */
  public static Set<DocumentKind> kindsOpenedBy(List<?> scopes) {
    Set<DocumentKind> kinds = EnumSet.noneOf(DocumentKind.class);
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      String management =
          kind.scope() == DocumentKind.Scope.GROUP
              ? "_group_management_service"
              : "_config_management_service";
      PREFIXES.forEach(
          (service, prefix) -> {
            if ((kind.service() == service || kind.service() == Service.COMMON)
                && scopes.contains(prefix + management)) {
              kinds.add(kind);
            }
          });
    }
    return kinds;
  }
}
