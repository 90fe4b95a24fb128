package org.mcfleet.readers.inventory;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.readers.table.internal.Identities;

/** Turns the names of users and groups into URIs of a domain. */
final class Addresses {
  /** A URI becomes a segment of a path and a key of an index. */
  static final int LONGEST = 255;

  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

  private final Domain domain;

  Addresses(Domain domain) {
    this.domain = domain;
  }

  /** A user's MCPTT ID, or null if the text cannot be one. */
  @Nullable String user(String text, RowFindings findings) {
    String uri = uriOf(text);
    Identities.Fault suspect = Identities.faultOf(text);
    String fault;
    String remedy;
    if (suspect != null) {
      fault = suspect.message();
      remedy = suspect.remedy(uri);
    } else if (Identities.hasThousands(text)) {
      fault = " looks like a number whose thousands a program has set apart.";
      remedy = "If it is, export the column as plain digits.";
      if (uri != null) {
        findings.warning(
            InventoryProblem.USER_SYNTAX,
            Column.USER.label(),
            Problem.quote(text) + fault,
            remedy + " If not, write " + uri + ".");
        return uri;
      }
    } else if (uri == null) {
      fault = " cannot be made a URI of at most " + LONGEST + " characters.";
      remedy =
          "Write one name without spaces, such as unit7, or a URI such as sip:unit7@"
              + domain.name()
              + ".";
    } else if (domain.isAdmin(uri)) {
      fault = " is the administrator.";
      remedy = "Leave the cell empty for a device that has no user.";
    } else {
      return uri;
    }
    findings.error(
        InventoryProblem.USER_SYNTAX, Column.USER.label(), Problem.quote(text) + fault, remedy);
    return null;
  }

  /** The URI that the text is or stands for, or null if that is no valid one. */
  @Nullable String uriOf(String typed) {
    String text = escaped(typed);
    int colon = schemeLength(text);
    int at = text.indexOf('@');
    if (at == colon + 1 || at == text.length() - 1 || at != text.lastIndexOf('@')) {
      return null;
    }
    String uri;
    if (colon > 0) {
      uri = text.substring(0, colon).toLowerCase(Locale.ROOT) + text.substring(colon);
    } else if (at > 0) {
      uri = "sip:" + text;
    } else if (isOneName(text)) {
      uri = "sip:" + text + "@" + domain.name();
    } else {
      return null;
    }
    return uri.length() <= LONGEST && Uris.isAbsolute(uri) ? uri : null;
  }

  /** Whether the text is more than a plain name: it has a scheme or a host. */
  static boolean isQualified(String text) {
    return schemeLength(text) > 0 || text.indexOf('@') >= 0;
  }

  /** Where the scheme's colon is, or -1 if there is no scheme. */
  private static int schemeLength(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ':' && i > 0) {
        return i;
      }
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && (i == 0 || !((c >= '0' && c <= '9') || c == '+' || c == '-' || c == '.'))) {
        break;
      }
    }
    return -1;
  }

  private static boolean isOneName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (",;|=:#".indexOf(text.charAt(i)) >= 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * With the letters beyond ASCII before the host percent-encoded, as a SIP URI has them (RFC 3261,
   * 19.1.2). Anything else that no URI can hold stays, and is refused.
   */
  private static String escaped(String typed) {
    if (isAscii(typed) || typed.length() > LONGEST) {
      return typed;
    }
    StringBuilder text = new StringBuilder();
    boolean inHost = false;
    for (int c : Normalizer.normalize(typed, Normalizer.Form.NFC).codePoints().toArray()) {
      inHost |= c == '@';
      boolean letter =
          Character.isAlphabetic(c) || Character.getType(c) == Character.NON_SPACING_MARK;
      String character = Character.toString(c);
      text.append(
          c > '~' && letter && !inHost ? ESCAPES.formatHex(character.getBytes(UTF_8)) : character);
    }
    return text.toString();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
