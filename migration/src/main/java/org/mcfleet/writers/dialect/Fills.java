package org.mcfleet.writers.dialect;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.UeDefaults;
import org.mcfleet.model.XmlElement;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.writers.tree.Element;

/**
 * Supplies what the current schema requires and a document lacks: from the settings, else from the
 * few defaults that there are. A group, an address or a PLMN has none.
 */
final class Fills {
  private final DocumentSettings settings;
  private final UeDefaults ueDefaults;
  private final Replacements replacements;

  Fills(DocumentSettings settings, UeDefaults ueDefaults, Replacements replacements) {
    this.settings = settings;
    this.ueDefaults = ueDefaults;
    this.replacements = replacements;
  }

  /** The missing element, unattached; or null, with the setting that would supply it noted. */
  @Nullable Element element(WorkingCopy copy, Element parent, GrammarNode wanted) {
    if (wanted.element.has(Trait.LEGACY_MAY_OMIT)) {
      copy.dialect = Dialect.LEGACY;
    }
    Element element = parent.create(wanted.name());
    Change.Rule rule =
        switch (copy.form.filling()) {
          case DEVICE_DEFAULTS -> wanted.path.size() == 1 ? block(copy, element) : null;
          case OWN_SECTION -> setting(copy, element, wanted);
          case NONE -> null;
        };
    if (rule == null) {
      return null;
    }
    copy.repaired(rule, element, element.name(), "", WorkingCopy.summary(element));
    return element;
  }

  /** Supplies a required attribute, such as a PLMN, if the settings give it. */
  void attributes(WorkingCopy copy, Element element, GrammarNode node) {
    if (copy.form.filling() != LegacyForm.Filling.OWN_SECTION || node.path.size() < 2) {
      return;
    }
    for (var attribute : node.element.attributes()) {
      String name = attribute.name();
      // Of several visited networks, the settings cannot say which one this is.
      if (attribute.required() && element.attribute(name) == null && !node.isCalled("VPLMN")) {
        given(copy.kind, node)
            .flatMap(setting -> setting.attribute(name))
            .ifPresentOrElse(
                value ->
                    copy.replaceAttribute(Change.Rule.FILL_FROM_SETTINGS, element, name, value),
                () -> copy.remedies.put(name, supply(key(copy.kind, node) + "." + name)));
      }
    }
  }

  private Change.@Nullable Rule block(WorkingCopy copy, Element block) {
    if (block.name().equals("common")) {
      DeviceSettings common = ueDefaults.common();
      if (common == null) {
        copy.remedies.put(block.name(), supply("defaults.groups"));
        return null;
      }
      fillCommon(block, common);
      return Change.Rule.FILL_FROM_SETTINGS;
    }
    DeviceSettings network = ueDefaults.onNetwork();
    block.append("IPv6Preferred", Boolean.toString(network != null && network.ipv6()));
    block.append("Relay-Service", Boolean.toString(network != null && network.relay()));
    if (network == null) {
      return Change.Rule.FILL_DEFAULT;
    }
    for (DeviceSettings.RelayedGroup relayed : network.relayedGroups()) {
      Element group = block.append("Relayed-MCPTT-Group", "");
      group.append("MCPTT-Group-ID", relayed.uri());
      group.append("Relay-Service-Code", relayed.code());
    }
    return Change.Rule.FILL_FROM_SETTINGS;
  }

  private static void fillCommon(Element block, DeviceSettings common) {
    block.append("private-call", "").append("Max-Simul-Call-N10", Integer.toString(common.n10()));
    Element calls = block.append("MCPTT-Group-Call", "");
    calls.append("Max-Simul-Call-N4", Integer.toString(common.n4()));
    calls.append("Max-Simul-Trans-N5", Integer.toString(common.n5()));
    Element groups = calls.append("Prioritized-MCPTT-Group", "");
    for (DeviceSettings.Group group : common.groups()) {
      Element priority = groups.append("MCPTT-Group-Priority", "");
      priority.append("MCPTT-Group-ID", group.uri());
      priority.append("group-priority-hierarchy", Integer.toString(group.priority()));
    }
  }

  private Change.@Nullable Rule setting(WorkingCopy copy, Element element, GrammarNode node) {
    Optional<XmlElement> given = given(copy.kind, node);
    if (given.isPresent() && !node.path.contains("VPLMN")) {
      element.fillFrom(given.get());
      return Change.Rule.FILL_FROM_SETTINGS;
    }
    String key = key(copy.kind, node);
    switch (node.name()) {
      case "http-proxy" -> {}
      case "tls-tunnel-auth-method" -> element.append("mutual-authentication", "false");
      case "integrity-protection-enabled", "confidentiality-protection-enabled" ->
          element.setText("true");
      default -> {
        copy.remedies.put(node.name(), node.path.contains("VPLMN") ? "Add it." : supply(key));
        return null;
      }
    }
    if (!node.isCalled("http-proxy") && !replacements.reach(copy.kind, node)) {
      copy.findings.warning(
          DialectProblem.DEFAULT_FILLED,
          element,
          "The document has none, so it gets "
              + WorkingCopy.summary(element)
              + ", which must match the servers.",
          "Confirm it, or choose otherwise, as " + key + " in the settings.");
    }
    return Change.Rule.FILL_DEFAULT;
  }

  private Optional<XmlElement> given(DocumentKind kind, GrammarNode node) {
    return settings.given(kind, node.path.toArray(String[]::new));
  }

  private static String key(DocumentKind kind, GrammarNode node) {
    return Stream.concat(Stream.of(kind.toString()), node.path.stream())
        .filter(step -> !step.equals(Grammar.SERVICE_PARAMETERS))
        .collect(Collectors.joining("."));
  }

  private static String supply(String key) {
    return "Add it, or supply it as " + key + " in the file that --settings names.";
  }
}
