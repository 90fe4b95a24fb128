package org.mcfleet.sip.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.sip.message.Response;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.sip.internal.transport.Refusal;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.xcap.internal.WatchedPath;

/** What a SUBSCRIBE carries: an access token and a list of documents. A refresh needs neither. */
final class SubscribeBody {
  private static final String INFO = "application/vnd.3gpp.mcptt-info+xml";
  private static final String LIST = "application/resource-lists+xml";

  private final Map<String, byte[]> parts;

  SubscribeBody(String contentType, byte @Nullable [] body) throws Refusal {
    parts = body == null || body.length == 0 ? Map.of() : Multipart.parts(contentType, body);
    if (!parts.isEmpty() && !parts.containsKey(INFO) && !parts.containsKey(LIST)) {
      throw new Refusal(
          Response.UNSUPPORTED_MEDIA_TYPE,
          "The body has neither a token nor a list of documents.",
          "Accept: multipart/mixed, " + INFO + ", " + LIST);
    }
  }

  Optional<String> token() throws Refusal {
    Element info = root(INFO, "urn:3gpp:ns:mcpttInfo:1.0", "mcpttinfo");
    List<Element> tokens =
        info == null ? List.of() : info.select("mcptt-Params", "mcptt-access-token");
    if (tokens.isEmpty()) {
      return Optional.empty();
    }
    Element token = tokens.get(0);
    Element text = token.child("mcpttString");
    if (isEncrypted(token) || (text != null && isEncrypted(text))) {
      throw new Refusal(
          Response.FORBIDDEN,
          "The access token is encrypted, and this server has no key. Send it with the type Normal.");
    }
    return Optional.ofNullable(text).map(Element::value);
  }

  /** The entries of all its lists, each once. */
  Optional<List<WatchedPath>> paths(int most) throws Refusal {
    Element lists = root(LIST, "urn:ietf:params:xml:ns:resource-lists", "resource-lists");
    if (lists == null) {
      return Optional.empty();
    }
    Set<String> uris = new LinkedHashSet<>();
    gather(lists, uris);
    if (uris.size() > most) {
      throw new Refusal(
          Response.REQUEST_ENTITY_TOO_LARGE, "A subscription may have " + most + " entries.");
    }
    List<WatchedPath> paths = new ArrayList<>();
    for (String uri : uris) {
      paths.add(
          WatchedPath.parse(uri)
              .orElseThrow(
                  () ->
                      new Refusal(
                          Response.BAD_REQUEST,
                          "An entry has a node selector, or is not percent-encoded printable UTF-8. Name whole documents.")));
    }
    return Optional.of(List.copyOf(paths));
  }

  private static void gather(Element list, Set<String> uris) throws Refusal {
    for (Element entry : list.children("entry")) {
      String uri = entry.attribute("uri");
      if (uri == null) {
        throw new Refusal(Response.BAD_REQUEST, "An entry has no uri.");
      }
      uris.add(uri);
    }
    for (Element inner : list.children("list")) {
      gather(inner, uris);
    }
  }

  private static boolean isEncrypted(Element element) {
    String type = element.attribute("type");
    return type != null && !type.equals("Normal");
  }

  private @Nullable Element root(String type, String namespace, String name) throws Refusal {
    byte[] xml = parts.get(type);
    try {
      Element root = xml == null ? null : TreeReader.read(xml);
      if (root != null && !(root.name().equals(name) && root.namespace().equals(namespace))) {
        throw new Refusal(
            Response.BAD_REQUEST,
            "The root of the " + type + " must be " + name + ", in " + namespace + ".");
      }
      return root;
    } catch (XMLStreamException e) {
      throw new Refusal(
          Response.BAD_REQUEST, "The " + type + " is not well-formed, or has a DOCTYPE.");
    }
  }
}
