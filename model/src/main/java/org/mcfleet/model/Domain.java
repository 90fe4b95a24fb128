package org.mcfleet.model;

import org.jspecify.annotations.Nullable;

/**
 * The organisation whose documents a store holds.
 *
 * @param admin the URI whose directory holds master documents and devices that have no user
 */
public record Domain(String name, String admin) {
  private static final int LONGEST_NAME = 253;
  private static final int LONGEST_LABEL = 63;

  public Domain {
    if (!isName(name)) {
      throw new IllegalArgumentException("Not a domain name: " + Problem.quote(name));
    }
  }

  /** The domain with the default administrator. */
  public static Domain named(String name) {
    return new Domain(name, "sip:admin@" + name);
  }

  /** Whether the URI is the administrator's, in whatever spelling. */
  public boolean isAdmin(@Nullable String uri) {
    return Uris.same(admin, uri);
  }

  /** Whether the text is a host name as RFC 1123 has it. */
  public static boolean isName(CharSequence text) {
    int label = 0;
    char previous = '.';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean fits =
          switch (c) {
            case '.' -> previous != '.' && previous != '-';
            case '-' -> previous != '.';
            default -> c < 128 && Character.isLetterOrDigit(c);
          };
      label = c == '.' ? 0 : label + 1;
      if (!fits || label > LONGEST_LABEL) {
        return false;
      }
      previous = c;
    }
    return previous != '.' && previous != '-' && text.length() <= LONGEST_NAME;
  }

  /**
   * Where the document about a subject belongs.
   *
   * @param user the user of a document for devices, if it has one; other subjects need none
   */
  public DocumentPath pathOf(Subject subject, @Nullable String user) {
    return switch (subject.kind().scope()) {
      case DEVICES -> DocumentPath.of((Subject.ForDevices) subject, user == null ? admin : user);
      case USER -> DocumentPath.of((Subject.Profile) subject);
      case GROUP -> DocumentPath.of((Subject.Group) subject);
      case DOMAIN -> DocumentPath.of((Subject.Service) subject);
      case NONE -> throw new AssertionError("No subject is of kind " + subject.kind());
    };
  }

  /** Where a document of this kind for these devices belongs. */
  public DocumentPath pathOf(DocumentKind kind, Devices devices, @Nullable String user) {
    return pathOf(new Subject.ForDevices(kind, devices), user);
  }
}
