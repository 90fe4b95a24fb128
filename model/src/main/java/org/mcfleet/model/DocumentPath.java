package org.mcfleet.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A document's place under the XCAP root, spelt plainly: inside a segment, only {@code %} and
 * {@code /} are percent-encoded.
 */
public record DocumentPath(DocumentKind kind, String text) {
  public static final DocumentPath SERVICE_CONFIG = of(new Subject.Service());

  public DocumentPath {
    if (!kind.isStored() || !text.startsWith(kind.applicationId())) {
      throw new IllegalArgumentException("Not a path for " + kind + ": " + text);
    }
  }

  /** The path that has these decoded segments, if a document of some kind can stand there. */
  public static Optional<DocumentPath> ofSegments(List<String> segments) {
    if (segments.size() < 3 || !segments.stream().allMatch(DocumentPath::isSegment)) {
      return Optional.empty();
    }
    String tree = segments.get(1);
    if (!tree.equals("global") && !(tree.equals("users") && segments.size() > 3)) {
      return Optional.empty();
    }
    return DocumentKind.ofApplicationId(segments.get(0))
        .map(kind -> join(kind, segments.subList(1, segments.size()).toArray(String[]::new)));
  }

  /** Reads the plain spelling. */
  public static Optional<DocumentPath> parse(String text) {
    return ofSegments(split(text));
  }

  /** A document in a user's, or the administrator's, directory. */
  public static DocumentPath inDirectory(DocumentKind kind, String owner, String name) {
    return new DocumentPath(
        kind, kind.applicationId() + "/users/" + encode(owner) + "/" + encode(name));
  }

  /**
   * Where a document for devices belongs. {@link Domain#pathOf(Subject, String)} takes any subject.
   *
   * @param owner whose directory it is in, unless the kind puts it in the device's own
   */
  public static DocumentPath of(Subject.ForDevices subject, String owner) {
    String name = subject.devices().documentName();
    boolean isOwn = subject.kind().isInDeviceDirectory() && subject.devices() instanceof Device;
    return inDirectory(subject.kind(), isOwn ? "sip:" + name : owner, name);
  }

  public static DocumentPath of(Subject.Profile profile) {
    String name = profile.kind().place().name() + "-" + profile.index() + ".xml";
    return inDirectory(profile.kind(), profile.user(), name);
  }

  public static DocumentPath of(Subject.Group group) {
    return join(group.kind(), "global", group.kind().place().name(), group.uri());
  }

  public static DocumentPath of(Subject.Service service) {
    return join(service.kind(), "global", service.kind().place().name());
  }

  /** A device's own initial configuration, which it fetches before it has a user. */
  public static DocumentPath initialConfiguration(Device device) {
    return of(new Subject.ForDevices(DocumentKind.UE_INIT_CONFIG, device), "");
  }

  public static DocumentPath userProfile(String user, int index) {
    return of(new Subject.Profile(user, index));
  }

  public static DocumentPath group(String uri) {
    return of(new Subject.Group(uri));
  }

  /** The decoded segments, the application ID first. */
  public List<String> segments() {
    return split(text);
  }

  /** The user whose directory this is in; empty in the global tree. */
  public Optional<String> owner() {
    List<String> segments = segments();
    return segments.get(1).equals("users") ? Optional.of(segments.get(2)) : Optional.empty();
  }

  /** The path with each URI in it spelt anew, as by {@link Uris#folded}. */
  public DocumentPath respelt(UnaryOperator<String> spelling) {
    List<String> segments = segments();
    List<String> respelt =
        segments.stream().map(it -> it.indexOf(':') < 0 ? it : spelling.apply(it)).toList();
    return respelt.equals(segments) ? this : ofSegments(respelt).orElseThrow();
  }

  /** Whether two paths are one, whatever the case of their URIs' schemes and hosts. */
  public boolean isSameAs(DocumentPath other) {
    return equals(other)
        || (text.equalsIgnoreCase(other.text)
            && respelt(Uris::folded).equals(other.respelt(Uris::folded)));
  }

  /** The last segment, decoded. */
  public String name() {
    return decode(text.substring(text.lastIndexOf('/') + 1));
  }

  @Override
  public String toString() {
    return text;
  }

  private static DocumentPath join(DocumentKind kind, String... segments) {
    StringBuilder text = new StringBuilder(kind.applicationId());
    for (String segment : segments) {
      text.append('/').append(encode(segment));
    }
    return new DocumentPath(kind, text.toString());
  }

  private static String encode(String segment) {
    if (isPlain(segment)) {
      return segment;
    } else if (isSegment(segment)) {
      return segment.replace("%", "%25").replace("/", "%2F");
    }
    throw new IllegalArgumentException("Not a path segment: " + Problem.quote(segment));
  }

  /** The usual segment, which one look shows to be sound and to need no escaping. */
  private static boolean isPlain(String segment) {
    for (int i = 0; i < segment.length(); i++) {
      char c = segment.charAt(i);
      if (c < '-' || c == '/' || c > '~') {
        return false;
      }
    }
    return segment.length() > "..".length();
  }

  private static boolean isSegment(String segment) {
    for (int i = 0; i < segment.length(); i++) {
      if (Character.isISOControl(segment.charAt(i))) {
        return false;
      }
    }
    return !segment.isEmpty() && !segment.equals(".") && !segment.equals("..");
  }

  private static List<String> split(String text) {
    return Arrays.stream(text.split("/", -1)).map(DocumentPath::decode).toList();
  }

  private static String decode(String segment) {
    return segment.replace("%2F", "/").replace("%2f", "/").replace("%25", "%");
  }
}
