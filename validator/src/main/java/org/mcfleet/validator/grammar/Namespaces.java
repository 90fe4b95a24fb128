package org.mcfleet.validator.grammar;

import java.util.Map;
import org.mcfleet.model.DocumentKind;

/** The namespaces, besides each kind's own, that the grammars use. */
public final class Namespaces {
  public static final String COMMON_POLICY = "urn:ietf:params:xml:ns:common-policy";
  public static final String RESOURCE_LISTS = "urn:ietf:params:xml:ns:resource-lists";
  public static final String GROUP_INFO = "urn:3gpp:ns:mcpttGroupInfo:1.0";
  public static final String XDM_EXTENSIONS = "urn:oma:xml:xdm:extensions";

  /** The customary prefix of each, and of the initial configuration that a profile may hold. */
  public static final Map<String, String> PREFIXES =
      Map.of(
          DocumentKind.UE_INIT_CONFIG.namespace(),
          "mcpttiup",
          COMMON_POLICY,
          "cp",
          RESOURCE_LISTS,
          "rl",
          GROUP_INFO,
          "mcpttgi",
          XDM_EXTENSIONS,
          "oxe");

  private Namespaces() {}
}
