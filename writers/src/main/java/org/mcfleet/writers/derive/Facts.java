package org.mcfleet.writers.derive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Reads from a valid document what the store has to know of it. */
public final class Facts {
  // Paths and subjects are keys of the store's indexes.
  private static final int LONGEST_PATH = 1000;
  private static final int LONGEST_URI = 255;

  private Facts() {}

  /**
   * The facts of a valid document.
   *
   * @throws Failure of the data, if its subject cannot be told or a key is too long
   */
  public static DocumentFacts of(Document document, Domain domain) {
    DocumentPath path = document.path();
    Findings findings = new Findings(Position.of(path.text()));
    DocumentFacts facts = of(TreeReader.read(document), path.kind(), path, domain, findings);
    if (facts == null) {
      throw new Failure(Failure.Fault.DATA, findings.problems(), null);
    }
    return facts;
  }

  /**
   * The facts of a valid tree, or null if an error has been added to the findings.
   *
   * @param path where it stands, or null if it has no place yet
   */
  public static @Nullable DocumentFacts of(
      Element root,
      DocumentKind kind,
      @Nullable DocumentPath path,
      Domain domain,
      Findings findings) {
    DocumentFacts facts =
        switch (kind.scope()) {
          case DEVICES -> ofDevices(root, kind, path, domain, findings);
          case USER -> ofUser(root, kind);
          case GROUP -> ofGroup(root, kind, findings);
          case DOMAIN -> about(new Subject.Service(kind), List.of());
          case NONE -> throw new IllegalArgumentException(kind + " is never stored");
        };
    boolean fits =
        facts != null
            && keysFit(facts, root, findings)
            && (path == null || fits(path, root, findings));
    return fits ? facts : null;
  }

  /** The subjects of a tree whose settings are invalid, if what names them is not; else none. */
  public static List<Subject> subjectsOf(
      Element root, DocumentKind kind, @Nullable DocumentPath path, Domain domain) {
    Findings unheard = new Findings(Position.NOWHERE);
    if (kind.isForDevices()) {
      return subjects(kind, new Audience(root, kind, path, domain, unheard).devices());
    }
    DocumentFacts facts = of(root, kind, path, domain, unheard);
    return facts == null ? List.of() : facts.subjects();
  }

  private static List<Subject> subjects(DocumentKind kind, List<Devices> audience) {
    List<Subject> subjects = new ArrayList<>(audience.size());
    audience.forEach(devices -> subjects.add(new Subject.ForDevices(kind, devices)));
    return subjects;
  }

  /** Whether a path is short enough to be stored. If not, an error is added to the findings. */
  public static boolean fits(DocumentPath path, Element root, Findings findings) {
    String text = path.text();
    if (text.length() * 3 <= LONGEST_PATH || text.getBytes(UTF_8).length <= LONGEST_PATH) {
      return true;
    }
    findings.error(
        SubjectProblem.KEY_TOO_LONG,
        root,
        "The path "
            + Problem.quote(text)
            + " has more than "
            + Words.count(LONGEST_PATH, "byte")
            + ".",
        "Shorten it.");
    return false;
  }

  /** Whose document this is: the owner of its directory, or with no path, its XUI-URI. */
  static @Nullable String owner(Element root, @Nullable DocumentPath path) {
    if (path != null) {
      return path.owner().orElse(null);
    }
    String xui = attribute(root, "XUI-URI");
    return xui.isEmpty() ? null : xui;
  }

  private static @Nullable DocumentFacts ofDevices(
      Element root,
      DocumentKind kind,
      @Nullable DocumentPath path,
      Domain domain,
      Findings findings) {
    List<Devices> audience = new Audience(root, kind, path, domain, findings).devices();
    if (audience.isEmpty()) {
      return null;
    }
    List<Subject> subjects = subjects(kind, audience);
    if (kind.isInDeviceDirectory()) {
      return ofDevicesWithoutUser(root, subjects, findings);
    }
    String owner = owner(root, path);
    boolean personal =
        audience.size() == 1 && audience.get(0) instanceof Device && !domain.isAdmin(owner);
    return new DocumentFacts(subjects, personal ? owner : null, groups(root, kind), null);
  }

  /** A document that a device fetches before anyone has logged in may say whose profile to use. */
  private static @Nullable DocumentFacts ofDevicesWithoutUser(
      Element root, List<Subject> subjects, Findings findings) {
    List<Subject.Profile> named =
        root.children(Definition.DEFAULT_PROFILE).stream()
            .map(element -> new Subject.Profile(attribute(element, "User-ID"), index(element)))
            .distinct()
            .toList();
    if (named.size() > 1) {
      findings.error(
          SubjectProblem.SUBJECT_AMBIGUOUS,
          root,
          "It names " + named.size() + " different default user profiles.",
          "Keep one Default-user-profile.");
      return null;
    }
    return new DocumentFacts(subjects, null, List.of(), named.isEmpty() ? null : named.get(0));
  }

  private static DocumentFacts ofUser(Element root, DocumentKind kind) {
    return about(
        new Subject.Profile(kind, attribute(root, "XUI-URI"), index(root)),
        groups(root, kind).stream().distinct().toList());
  }

  private static List<String> groups(Element root, DocumentKind kind) {
    List<String> groups = new ArrayList<>();
    for (List<String> names : Definition.of(kind).groupPaths()) {
      root.select(names.toArray(String[]::new)).forEach(uri -> groups.add(uri.value()));
    }
    return groups;
  }

  private static @Nullable DocumentFacts ofGroup(
      Element root, DocumentKind kind, Findings findings) {
    List<Element> services = root.children(Definition.of(kind).idElement());
    if (services.size() != 1) {
      findings.error(
          SubjectProblem.SUBJECT_AMBIGUOUS,
          root,
          "It has " + services.size() + " list-service elements, so it is not about one group.",
          "Give each group a document of its own.");
      return null;
    }
    return about(new Subject.Group(attribute(services.get(0), "uri")), List.of());
  }

  private static DocumentFacts about(Subject subject, List<String> groups) {
    return new DocumentFacts(List.of(subject), null, groups, null);
  }

  private static int index(Element profile) {
    return Integer.parseInt(attribute(profile, "user-profile-index"));
  }

  private static String attribute(Element element, String name) {
    return Objects.requireNonNullElse(element.attribute(name), "").trim();
  }

  private static boolean keysFit(DocumentFacts facts, Element root, Findings findings) {
    List<String> uris = new ArrayList<>(facts.groups());
    if (facts.user() != null) {
      uris.add(facts.user());
    }
    if (facts.namedProfile() != null) {
      uris.add(facts.namedProfile().user());
    }
    if (facts.subjects().get(0) instanceof Subject.Profile profile) {
      uris.add(profile.user());
    } else if (facts.subjects().get(0) instanceof Subject.Group group) {
      uris.add(group.uri());
    }
    for (String uri : uris) {
      if (uri.length() > LONGEST_URI) {
        findings.error(
            SubjectProblem.KEY_TOO_LONG,
            root,
            "The URI " + Problem.quote(uri) + " has more than " + LONGEST_URI + " characters.",
            "Shorten it.");
        return false;
      }
    }
    return true;
  }
}
