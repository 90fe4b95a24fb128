package org.mcfleet.writers.dialect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.writers.derive.DeviceIds;
import org.mcfleet.writers.derive.UeConfigs;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/** Rewrites a current document for clients that still read the legacy dialect. */
public final class LegacyDialect {
  /** The relayed group that the legacy schema demands even of a device that does not relay. */
  static final String DUMMY_GROUP = "sip:none@invalid";

  private final DocumentPath path;
  private final SortedSet<String> leftOut = new TreeSet<>();

  /**
   * A legacy document.
   *
   * @param leftOut the names of what it no longer has, none of which an old client could use
   */
  public record Converted(Document document, SortedSet<String> leftOut) {}

  private LegacyDialect(DocumentPath path) {
    this.path = path;
  }

  /**
   * The legacy form of a valid document. Kinds that have only one dialect come back as they are.
   *
   * @throws Failure of the data, naming the document, if that dialect cannot say what it says
   */
  public static Converted convert(Document current) {
    LegacyDialect dialect = new LegacyDialect(current.path());
    var rewriting = LegacyForm.of(current.path().kind()).toLegacy();
    if (rewriting == null) {
      return new Converted(current, dialect.leftOut);
    }
    Element root = TreeReader.read(current);
    rewriting.accept(dialect, root);
    return new Converted(TreeWriter.laidOut(root).at(current.path()), dialect.leftOut);
  }

  /** The one warning for all that has been left out, of any number of documents. */
  public static Optional<Problem> warning(SortedSet<String> leftOut) {
    if (leftOut.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        DialectProblem.LEGACY_LEAVES_OUT.warning(
            Position.NOWHERE,
            "Left out, since the legacy dialect has no place for them: "
                + String.join(", ", leftOut)
                + ".",
            ""));
  }

  void ueConfig(Element root) {
    leaveOut(root, "name");
    List<Element> ids = root.children(DeviceIds.ELEMENT);
    List<Element> texts = ids.stream().flatMap(id -> asText(id).stream()).toList();
    root.removeAll(ids);
    for (int i = 0; i < texts.size(); i++) {
      root.add(i, texts.get(i));
    }
    UeConfigs.priorities(root).forEach(this::close);
    root.children("on-network").forEach(this::relaying);
  }

  /** One free-text element for each device: an old client cannot be expected to read a list. */
  private List<Element> asText(Element id) {
    refuseWhatTextCannotHold(id);
    List<Element> texts = new ArrayList<>();
    for (Devices devices : DeviceIds.read(id)) {
      if (!(devices instanceof Device device)) {
        throw cannotSay(
            id,
            "The legacy dialect cannot name the " + devices + ".",
            "Use 'export --expand' for one document a device.");
      }
      Element text = id.create(id.name());
      text.setText(device.instanceId());
      text.inheritNotes(id);
      texts.add(text);
    }
    id.attributes().forEach(texts.get(0)::add);
    return texts;
  }

  /** Free text has room for the devices, an index and a language, and for nothing else. */
  private void refuseWhatTextCannotHold(Element id) {
    for (XmlAttribute attribute : id.attributes()) {
      if (!attribute.is("index") && !attribute.qualifiedName().equals("xml:lang")) {
        refuse(id, attribute);
      }
    }
    id.children().forEach(child -> closeAll(id, child));
  }

  private void closeAll(Element parent, Element child) {
    refuseExtension(parent, child);
    close(child);
    child.children().forEach(grandchild -> closeAll(child, grandchild));
  }

  private void relaying(Element onNetwork) {
    Element service = requireNonNull(onNetwork.child("Relay-Service"));
    service.rename("RelayService");
    List<Element> groups = onNetwork.children("Relayed-MCPTT-Group");
    if (groups.size() == 1) {
      close(groups.get(0));
    } else if (groups.isEmpty() && service.value().equals("false")) {
      Element dummy = onNetwork.create("Relayed-MCPTT-Group");
      dummy.append("MCPTT-Group-ID", DUMMY_GROUP);
      dummy.append("Relay-Service-Code", "0");
      onNetwork.add(onNetwork.children().indexOf(service) + 1, dummy);
    } else {
      throw cannotSay(
          onNetwork,
          "It relays "
              + Words.count(groups.size(), "group")
              + ", but the legacy dialect has exactly one.",
          "Give it one relayed group, or use the current dialect.");
    }
  }

  void initialConfiguration(Element root) {
    for (Element onNetwork : root.children("on-network")) {
      leaveOut(onNetwork, "integrity-protection-enabled");
      leaveOut(onNetwork, "confidentiality-protection-enabled");
      onNetwork.children("Timers").forEach(this::refuseExtensions);
      for (Element servers : onNetwork.children("App-Server-Info")) {
        leaveOut(servers, "http-proxy");
        leaveOut(servers, "tls-tunnel-auth-method");
        refuseExtensions(servers);
      }
      for (Element home : onNetwork.children("HPLMN")) {
        for (Element visited : home.children("VPLMN")) {
          refuseExtensions(visited);
          visited.rename("VPLM");
        }
        refuseExtensions(home);
        home.rename("HPLM");
      }
    }
    root.select("off-network", "Timers").forEach(this::refuseExtensions);
    root.select("off-network", "Counters").forEach(this::refuseExtensions);
  }

  void serviceConfiguration(Element root) {
    Element parameters = root.child(Grammar.SERVICE_PARAMETERS);
    if (parameters == null) {
      return;
    }
    List<Element> later = parameters.select("off-network", "default-pqi");
    if (!later.isEmpty()) {
      throw noPlace(later.get(0), "default-pqi", "off-network");
    }
    root.removeAll(List.of(parameters));
    Element extensions = root.child("anyExt");
    if (extensions == null) {
      extensions = root.create("anyExt");
      root.add(0, extensions);
    }
    extensions.add(0, parameters);
  }

  private void leaveOut(Element parent, String name) {
    List<Element> unwanted = parent.children(name);
    if (!unwanted.isEmpty()) {
      parent.removeAll(unwanted);
      leftOut.add(name);
    }
  }

  /** For an element that takes neither attributes nor extensions in the legacy dialect. */
  private void close(Element element) {
    if (element.removeAttributes(attribute -> attribute.is("index"))) {
      leftOut.add("index");
    }
    element.attributes().forEach(attribute -> refuse(element, attribute));
    refuseExtensions(element);
  }

  private void refuse(Element element, XmlAttribute attribute) {
    if (!attribute.isDeclaration()) {
      throw noPlace(element, "the attribute " + attribute.qualifiedName(), element.name());
    }
  }

  private void refuseExtensions(Element element) {
    element.children().forEach(child -> refuseExtension(element, child));
  }

  private void refuseExtension(Element parent, Element child) {
    if (!parent.owns(child) || child.name().equals("anyExt")) {
      throw noPlace(child, child.name(), parent.name());
    }
  }

  private Failure noPlace(Element element, String what, String where) {
    return cannotSay(
        element,
        "The legacy dialect has no place for " + what + " in " + where + ".",
        "Remove it from the document, or use the current dialect.");
  }

  private Failure cannotSay(Element element, String message, String remedy) {
    return Failure.ofData(
        DialectProblem.LEGACY_CANNOT_SAY
            .error(Position.of(path.text()), message, remedy)
            .inField(element.name()));
  }
}
