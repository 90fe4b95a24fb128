package org.mcfleet.writers.documents;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.ProfileDetails;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.internal.Definition;

/** Which of a user's details a profile shows. Users of one form share one template. */
record ProfileForm(
    String role,
    @Nullable Boolean enabled,
    boolean hasName,
    boolean hasGroups,
    boolean hasEmergencyGroup,
    boolean hasContacts,
    boolean hasAliases) {
  private static final String ENTRY = "entry";

  static ProfileForm of(List<String> groups, ProfileDetails details) {
    return new ProfileForm(
        details.role(),
        details.enabled(),
        !details.name().isEmpty(),
        !groups.isEmpty(),
        !details.emergencyGroup().isEmpty(),
        !details.contacts().isEmpty(),
        !details.functionalAliases().isEmpty());
  }

  /**
   * The template, with a {@link ProfileSlot} wherever one of the details goes.
   *
   * @param keyServer what an MCVideo contact names as its KMS; empty for the device's own
   */
  XmlElement applyTo(XmlElement template, DocumentKind kind, String keyServer) {
    Tree tree = new Tree(kind, hasGroups ? template : withoutGroups(template));
    if (enabled != null) {
      tree.set(tree.value("Status", enabled.toString()));
    }
    if (hasName) {
      XmlElement alias = tree.value("alias-entry", ProfileSlot.NAME.mark());
      tree.set(tree.parent("UserAlias", indexed(alias, 0)), Definition.COMMON);
    }
    if (hasEmergencyGroup) {
      addEmergencyGroup(tree, kind.service());
    }
    if (hasContacts) {
      addContacts(tree, kind.service(), keyServer);
    }
    if (hasAliases) {
      tree.append(
          tree.entry(ENTRY, ProfileSlot.EACH_ALIAS), "OnNetwork", "anyExt", "FunctionalAliasList");
    }
    return tree.root;
  }

  private static void addEmergencyGroup(Tree tree, Service service) {
    XmlElement entry =
        attributed(tree.entry(ENTRY, ProfileSlot.EMERGENCY_GROUP), "entry-info", "DedicatedGroup");
    if (service == Service.MCDATA) {
      tree.set(entry, Definition.COMMON, "GroupEmergencyAlert");
      return;
    }
    String calls = service + "-group-call";
    XmlElement call = tree.parent("EmergencyCall", tree.parent(service + "GroupInitiation", entry));
    tree.set(call, Definition.COMMON, calls);
    tree.set(entry, Definition.COMMON, calls, "EmergencyAlert");
  }

  private static void addContacts(Tree tree, Service service, String keyServer) {
    String[] list = {Definition.COMMON, "PrivateCall", "PrivateCallList"};
    String server = "PrivateCallKMSURI";
    switch (service) {
      case MCPTT, COMMON ->
          tree.append(tree.entry("PrivateCallURI", ProfileSlot.EACH_CONTACT), list);
      case MCVIDEO ->
          tree.append(
              tree.parent(
                  "PrivateCallOnNetwork",
                  tree.entry("PrivateCallURI", ProfileSlot.CONTACT_OF_PARENT),
                  tree.parent(server, tree.parent(server, tree.value(ProfileSlot.URI, keyServer)))),
              list);
      case MCDATA ->
          tree.append(
              tree.parent(
                  "One-to-One-CommunicationListEntry",
                  tree.entry("MCData-ID", ProfileSlot.CONTACT_OF_PARENT)),
              Definition.COMMON,
              "One-to-One-Communication");
    }
  }

  /** With no group to name, an entry for one goes, and so does whatever held nothing else. */
  private static XmlElement withoutGroups(XmlElement element) {
    List<XmlElement> children = new ArrayList<>();
    for (XmlElement child : element.children()) {
      XmlElement rest = withoutGroups(child);
      boolean isEmptied = rest.children().isEmpty() && !child.children().isEmpty();
      if (ProfileSlot.of(child) == null
          && !ProfileSlot.isAboutOneGroup(child)
          && (!isEmptied || child.is(Definition.COMMON))) {
        children.add(rest);
      }
    }
    return withChildren(element, children);
  }

  private static XmlElement indexed(XmlElement element, int index) {
    return attributed(element, ProfileSlot.INDEX, Integer.toString(index));
  }

  private static XmlElement attributed(XmlElement bare, String name, String value) {
    List<XmlAttribute> attributes = List.of(new XmlAttribute("", "", name, value));
    return new XmlElement(
        bare.namespace(), "", bare.name(), attributes, bare.text(), bare.children());
  }

  private static XmlElement withChildren(XmlElement it, List<XmlElement> children) {
    return new XmlElement(
        it.namespace(), it.prefix(), it.name(), it.attributes(), it.text(), children);
  }

  /** A template that is being changed. Each element goes where the grammar orders it. */
  private static final class Tree {
    private final DocumentKind kind;
    XmlElement root;

    Tree(DocumentKind kind, XmlElement root) {
      this.kind = kind;
      this.root = root;
    }

    XmlElement value(String name, String text) {
      return new XmlElement(kind.namespace(), "", name, List.of(), text, List.of());
    }

    XmlElement parent(String name, XmlElement... children) {
      return withChildren(value(name, ""), List.of(children));
    }

    XmlElement entry(String name, ProfileSlot slot) {
      return parent(name, value(ProfileSlot.URI, slot.mark()));
    }

    /** Puts an element below a path, in place of the first that has its name. */
    void set(XmlElement element, String... path) {
      root = changed(root, Grammar.of(kind).root(), List.of(path), element, true);
    }

    /** Puts it after those that have its name. */
    void append(XmlElement element, String... path) {
      root = changed(root, Grammar.of(kind).root(), List.of(path), element, false);
    }

    private XmlElement changed(
        XmlElement parent,
        @Nullable Element declared,
        List<String> path,
        XmlElement element,
        boolean replaces) {
      List<XmlElement> children = new ArrayList<>(parent.children());
      String name = path.isEmpty() ? element.name() : path.get(0);
      XmlElement old = Elements.child(parent, name).orElse(null);
      XmlElement child = element;
      if (!path.isEmpty()) {
        Element below =
            declared == null ? null : declared.child(name).map(it -> it.element()).orElse(null);
        child =
            changed(
                old != null ? old : parent(name),
                below,
                path.subList(1, path.size()),
                element,
                replaces);
      } else if (!replaces && ProfileSlot.of(element) != null) {
        child = indexed(element, (int) children.stream().filter(it -> it.is(name)).count());
      }
      if (old != null && (replaces || !path.isEmpty())) {
        children.set(children.indexOf(old), child);
      } else {
        int at = 0;
        while (at < children.size() && rank(declared, children.get(at)) <= rank(declared, child)) {
          at++;
        }
        children.add(at, child);
      }
      return withChildren(parent, children);
    }

    /** What the grammar does not name comes last. */
    private static int rank(@Nullable Element parent, XmlElement child) {
      int at =
          parent == null
              ? -1
              : parent.child(child.name()).map(parent.particles()::indexOf).orElse(-1);
      return at < 0 ? Integer.MAX_VALUE : at;
    }
  }
}
