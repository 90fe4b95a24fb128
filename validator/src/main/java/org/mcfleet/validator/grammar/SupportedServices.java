package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Namespaces.GROUP_INFO;
import static org.mcfleet.validator.grammar.Namespaces.XDM_EXTENSIONS;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.alone;
import static org.mcfleet.validator.grammar.Outline.anyOrder;
import static org.mcfleet.validator.grammar.Outline.asExtensions;
import static org.mcfleet.validator.grammar.Outline.choice;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.elements;
import static org.mcfleet.validator.grammar.Outline.join;
import static org.mcfleet.validator.grammar.Outline.later;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.optionalAttribute;
import static org.mcfleet.validator.grammar.Outline.optionals;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.STRING;

import java.util.ArrayList;
import java.util.List;

/** OMA's list of the services that a group has, each with its media. */
final class SupportedServices {
  private static final Part OPEN = all(ANY_ATTRIBUTE, many(FOREIGN));
  private static final Part DUPLEX =
      all(
          ANY_ATTRIBUTE,
          choice(
              optional(element("full-duplex")),
              optional(element("half-duplex")),
              optional(FOREIGN)));

  private static final List<Element> OMA_MEDIA =
      later(
          XDM_EXTENSIONS,
          join(
              elements(DUPLEX, "audio", "video", "message-session"),
              elements(
                  OPEN,
                  "file-transfer",
                  "group-advertisement",
                  "pager-mode-message",
                  "poc-speech")));

  private static final List<Element> OWN_MEDIA =
      List.of(
          element("mcptt-speech").in(GROUP_INFO), element("mcvideo-video-media").in(GROUP_INFO));

  private static final Element SERVICE =
      element(
              "service",
              optionalAttribute("enabler", STRING),
              ANY_ATTRIBUTE,
              optional(element("group-media", someOf("all-media-except", OWN_MEDIA, OMA_MEDIA))),
              many(FOREIGN))
          .later()
          .in(XDM_EXTENSIONS);

  static final Element ALL =
      element("supported-services", someOf("all-services-except", List.of(), List.of(SERVICE)))
          .in(XDM_EXTENSIONS);

  static final List<Element> GLOBALS = join(List.of(ALL.later(), SERVICE), OMA_MEDIA);

  private SupportedServices() {}

  /** One or more of the items and extensions, or else one element that lists the exceptions. */
  private static Part someOf(String exceptions, List<Element> extensions, List<Element> items) {
    List<Child> listed = new ArrayList<>(asExtensions(optionals(extensions)));
    for (Element item : items) {
      listed.add(many(item));
    }
    listed.add(many(FOREIGN));
    Element except = element(exceptions, anyOrder(listed.toArray(new Child[0])));
    return all(
        Rule.NOT_EMPTY, anyOrder(join(List.of(alone(except)), listed).toArray(new Child[0])));
  }
}
