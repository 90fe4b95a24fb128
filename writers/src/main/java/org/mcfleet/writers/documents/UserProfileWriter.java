package org.mcfleet.writers.documents;

import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;
import org.mcfleet.validator.grammar.internal.Definition;

/**
 * Writes user profiles. The template is compiled to steps, so that what is the same for all users
 * is written once and copied. The user's ID comes first, and all after it is the tail.
 */
final class UserProfileWriter implements KindWriter {
  static final int INDEX = 0;
  private static final String URI = "uri-entry";
  private static final String NAME = "display-name";

  private final DocumentKind kind;
  private final String idElement;
  private final Map<String, String> names;
  private final List<XmlAttribute> attributes;
  private final XmlElement common;
  private final XmlOutput.Content beforeCommon;
  private final Step inCommon;
  private final Step afterCommon;
  private final Stencils stencils = new Stencils();

  private record Group(String uri, @Nullable String name) {}

  /** Writes some elements for a user who has these groups. */
  private interface Step {
    void write(XmlOutput out, List<Group> groups) throws XMLStreamException;
  }

  UserProfileWriter(DocumentKind kind, XmlElement root, Settings settings) {
    this.kind = kind;
    idElement = Definition.of(kind).idElement();
    names = settings.groupNames();
    attributes = Elements.rootAttributes(root);
    common = Elements.child(root, Definition.COMMON).orElseThrow();
    List<XmlElement> children = root.children();
    int at = children.indexOf(common);
    beforeCommon = Elements.fixed(1, children.subList(0, at));
    inCommon = compile(common.children(), 2);
    afterCommon = compile(children.subList(at + 1, children.size()), 1);
  }

  Document write(String user, List<String> groups) {
    List<String> all = new ArrayList<>(List.of(user));
    List<Boolean> named = new ArrayList<>(groups.size());
    for (String group : groups) {
      String name = names.get(group);
      named.add(name != null);
      all.add(group);
      if (name != null) {
        all.add(name);
      }
    }
    DocumentPath path = DocumentPath.of(new Subject.Profile(kind, user, INDEX));
    return stencils.document(path, named, all, (out, values) -> write(out, named, values));
  }

  /** The values are the user, and then each group with its name if it is named. */
  private void write(XmlOutput out, List<Boolean> named, Iterator<String> values)
      throws XMLStreamException {
    String user = values.next();
    List<Group> groups = new ArrayList<>();
    named.forEach(hasName -> groups.add(new Group(values.next(), hasName ? values.next() : null)));
    Elements.openRoot(out, kind);
    Elements.writeAttributes(out, attributes);
    out.attribute("XUI-URI", user).attribute("user-profile-index", Integer.toString(INDEX));
    beforeCommon.writeTo(out);
    Elements.open(out, common).open(idElement).valueInLine(URI, user).closeInLine();
    out.startTail();
    inCommon.write(out, groups);
    out.close();
    afterCommon.write(out, groups);
    out.close();
  }

  @Override
  public Fingerprint fingerprint() {
    List<String> groups = Stream.concat(Samples.URIS.stream(), names.keySet().stream()).toList();
    return Samples.fingerprint(Stream.of(write(Samples.USER, groups)));
  }

  private Step compile(List<XmlElement> elements, int depth) {
    List<Step> steps = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= elements.size(); i++) {
      if (i < elements.size() && !dependsOnGroups(elements.get(i))) {
        continue;
      }
      if (from < i) {
        XmlOutput.Content fixed = Elements.fixed(depth, elements.subList(from, i));
        steps.add((out, groups) -> fixed.writeTo(out));
      }
      if (i < elements.size()) {
        steps.add(compile(elements.get(i), depth));
      }
      from = i + 1;
    }
    return (out, groups) -> {
      for (Step step : steps) {
        step.write(out, groups);
      }
    };
  }

  private Step compile(XmlElement element, int depth) {
    if (standsForGroups(element)) {
      return entries(element);
    }
    Step children = compile(element.children(), depth + 1);
    Step once =
        (out, groups) -> {
          children.write(Elements.open(out, element), groups);
          out.close();
        };
    if (!isAboutEachGroup(element)) {
      return once;
    }
    return (out, groups) -> {
      for (Group group : groups) {
        once.write(out, List.of(group));
      }
    };
  }

  /** An entry that stands for the user's first group, or for each. */
  private Step entries(XmlElement entry) {
    boolean each = entry.children().get(0).text().equals(DocumentSettings.EACH_GROUP);
    boolean numbered = entry.attribute("index").isEmpty() && !Definition.isGroupId(entry.name());
    boolean named = Elements.child(entry, NAME).isEmpty();
    List<XmlElement> rest = entry.children().subList(1, entry.children().size());
    return (out, groups) -> {
      for (int i = 0; i < groups.size() && (each || i == 0); i++) {
        Elements.open(out, entry);
        if (numbered) {
          out.attribute("index", Integer.toString(i));
        }
        out.valueInLine(URI, groups.get(i).uri());
        String name = named ? groups.get(i).name() : null;
        if (name != null) {
          out.valueInLine(NAME, name);
        }
        Elements.closeWith(out, rest);
      }
    };
  }

  /** Video and data have a whole element for each group, where speech has an entry in a list. */
  private static boolean isAboutEachGroup(XmlElement element) {
    XmlElement id = element.children().get(0);
    return Definition.isGroupId(id.name())
        && standsForGroups(id)
        && id.children().get(0).text().equals(DocumentSettings.EACH_GROUP);
  }

  private static boolean dependsOnGroups(XmlElement element) {
    return standsForGroups(element)
        || element.children().stream().anyMatch(UserProfileWriter::dependsOnGroups);
  }

  private static boolean standsForGroups(XmlElement entry) {
    List<XmlElement> parts = entry.children();
    return !parts.isEmpty()
        && parts.get(0).is(URI)
        && DocumentSettings.isPlaceholder(parts.get(0).text());
  }
}
