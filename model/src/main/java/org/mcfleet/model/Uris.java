package org.mcfleet.model;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The syntax of URIs. Readers and the validator share it, so they cannot disagree. */
public final class Uris {
  private static final int LAST_PORT = 65_535;
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final boolean[] LETTER = setOf(LETTERS);
  private static final boolean[] SCHEME = setOf(LETTERS + "0123456789+-.");
  private static final boolean[] HOST = setOf(LETTERS + "0123456789-._~!$&'()*+,;=");
  private static final boolean[] HOST_AND_PORT = setOf(LETTERS + "0123456789-._:[]");
  private static final boolean[] PATH = setOf(LETTERS + "0123456789-._~!$&'()*+,;=:@/");

  private Uris() {}

  /**
   * Whether the text is a URI with a scheme (RFC 3986), such as {@code sip:ems@metro.example.org}
   * or {@code tel:+112}. Spaces and characters beyond ASCII must be percent-encoded. A SIP URI's
   * host may be an IPv6 address in brackets.
   */
  public static boolean isAbsolute(CharSequence text) {
    int colon = schemeEnd(text);
    return colon > 0 && isWellFormedFrom(text, colon + 1, true);
  }

  /**
   * Whether the text is an {@code xs:anyURI}, which may also be empty or relative, and may hold
   * spaces and any script. Whatever {@link #isAbsolute} accepts is one.
   */
  public static boolean isReference(CharSequence text) {
    int colon = schemeEnd(text);
    if (colon > 0) {
      return isWellFormedFrom(text, colon + 1, false);
    }
    int stop = indexOfAny(text, ":/?#", 0, text.length());
    return (stop == text.length() || text.charAt(stop) != ':') && isWellFormedFrom(text, 0, false);
  }

  /**
   * The URI with its scheme, and any host after an {@code @}, in lower case. Those have no case
   * (RFC 3261, 19.1.4), so two URIs with one folded form are one user or group. A user's name keeps
   * its case. If nothing changes, the result is the argument itself.
   */
  public static String folded(String uri) {
    int colon = schemeEnd(uri);
    if (colon < 0) {
      return uri;
    }
    int at = uri.indexOf('@', colon);
    String folded = lowered(uri, 0, colon);
    return at < 0 ? folded : lowered(folded, at, skip(HOST_AND_PORT, uri, at + 1));
  }

  /** Whether two URIs are one, whatever the case of their schemes and hosts. */
  public static boolean same(String one, @Nullable String other) {
    return one.equals(other)
        || (other != null && one.equalsIgnoreCase(other) && folded(one).equals(folded(other)));
  }

  private static String lowered(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c >= 'A' && c <= 'Z') {
        return text.substring(0, i)
            + text.substring(i, end).toLowerCase(Locale.ROOT)
            + text.substring(end);
      }
    }
    return text;
  }

  private static int schemeEnd(CharSequence text) {
    int end = skip(SCHEME, text, 0);
    boolean found = end < text.length() && text.charAt(end) == ':' && has(LETTER, text.charAt(0));
    return found ? end : -1;
  }

  private static boolean isWellFormedFrom(CharSequence text, int start, boolean strict) {
    int length = text.length();
    if (start == length || text.charAt(start) == '#') {
      return start == 0 && isTail(text, 0, false, strict);
    } else if (text.charAt(start) != '/') {
      return isTail(text, start, start > 0, strict);
    } else if (start + 1 == length || text.charAt(start + 1) != '/') {
      return isTail(text, start, false, strict);
    }
    int host = start + 2;
    int end = skipPort(text, skip(HOST, text, host));
    if (end < length && text.charAt(end) != '/') {
      end = indexOfAny(text, "/?#", host, length);
      if (!isAuthority(text, host, end, strict)) {
        return false;
      }
    }
    return host < length && isTail(text, end, false, strict);
  }

  private static boolean isAuthority(CharSequence text, int start, int end, boolean strict) {
    int at = indexOfAny(text, "@", start, end);
    int host = at == end ? start : at + 1;
    boolean literal = host < end && text.charAt(host) == '[';
    int hostEnd = literal ? ipLiteralEnd(text, host) : indexOfAny(text, ":@", host, end);
    if (hostEnd < 0 || ((strict || literal) && skipPort(text, hostEnd) != end)) {
      return false;
    }
    return isTail(text.subSequence(start, literal ? host : end), 0, false, strict);
  }

  /** The path, query and fragment. An opaque URI's path does not start with a slash. */
  private static boolean isTail(CharSequence text, int start, boolean opaque, boolean strict) {
    boolean inPath = true;
    boolean inFragment = false;
    for (int i = skip(PATH, text, start); i < text.length(); i = skip(PATH, text, i + 1)) {
      char c = text.charAt(i);
      if (c == '?' || (c == '#' && !inFragment)) {
        inPath = false;
        inFragment |= c == '#';
      } else if (c == '%') {
        if (!isHexDigit(text, i + 1) || !isHexDigit(text, i + 2)) {
          return false;
        }
      } else if (!strict) {
        if (c == '#' || ((c == '[' || c == ']') && inPath && !opaque)) {
          return false;
        }
      } else if (c == '[' && opaque && ipLiteralEnd(text, i) > 0) {
        i = indexOfAny(text, "]", i, text.length());
      } else {
        return false;
      }
    }
    return true;
  }

  /** The index after the bracketed IPv6 address that starts here, or -1 if there is none. */
  private static int ipLiteralEnd(CharSequence text, int start) {
    int close = indexOfAny(text, "]%", start, text.length());
    if (close == text.length() || text.charAt(close) != ']') {
      return -1;
    }
    try {
      return new URI("//" + text.subSequence(start, close + 1)).getHost() == null ? -1 : close + 1;
    } catch (URISyntaxException e) {
      return -1;
    }
  }

  private static int skipPort(CharSequence text, int start) {
    if (start == text.length() || text.charAt(start) != ':') {
      return start;
    }
    int end = start + 1;
    for (int port = 0; end < text.length(); end++) {
      int digit = text.charAt(end) - '0';
      port = port * 10 + digit;
      if (digit < 0 || digit > 9 || port > LAST_PORT) {
        break;
      }
    }
    return end;
  }

  private static int skip(boolean[] set, CharSequence text, int start) {
    int length = text.length();
    for (int i = start; i < length; i++) {
      if (!has(set, text.charAt(i))) {
        return i;
      }
    }
    return length;
  }

  private static int indexOfAny(CharSequence text, String wanted, int start, int end) {
    int i = start;
    while (i < end && wanted.indexOf(text.charAt(i)) < 0) {
      i++;
    }
    return i;
  }

  private static boolean isHexDigit(CharSequence text, int index) {
    return index < text.length() && HexFormat.isHexDigit(text.charAt(index));
  }

  private static boolean has(boolean[] set, char c) {
    return c < set.length && set[c];
  }

  private static boolean[] setOf(String members) {
    boolean[] set = new boolean[128];
    for (int i = 0; i < members.length(); i++) {
      set[members.charAt(i)] = true;
    }
    return set;
  }
}
