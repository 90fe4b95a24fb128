package org.mcfleet.validator.tags;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A name or a namespace that has been met before, so that meeting it again allocates nothing. All
 * threads share one table of fixed size. Symbols are immutable, so a race costs only a new one.
 */
final class Symbol {
  private static final int SLOTS = 1 << 12;
  private static final int PROBES = 4;
  private static final int LONGEST = 200;
  private static final Pattern NAME = Pattern.compile("([A-Za-z_][\\w.-]*:)?[A-Za-z_][\\w.-]*");
  private static final @Nullable Symbol[] TABLE = new Symbol[SLOTS];

  final byte[] bytes;
  final String text;

  /** Whether it is a name, with or without a prefix. Only then do the next two mean anything. */
  final boolean isName;

  final String prefix;
  final String localName;

  private Symbol(byte[] ascii) {
    bytes = ascii;
    text = new String(ascii, US_ASCII).intern();
    isName = NAME.matcher(text).matches();
    int colon = text.indexOf(':');
    prefix = text.substring(0, Math.max(colon, 0)).intern();
    localName = text.substring(colon + 1).intern();
  }

  /** The symbol that some ASCII spells, given a hash that is the same for the same bytes. */
  static Symbol of(byte[] xml, int start, int end, int hash) throws NotPlain {
    int home = (hash * 0x9E37_79B9) >>> Integer.numberOfLeadingZeros(SLOTS - 1);
    int slot = home;
    for (int probe = 0; probe < PROBES; probe++) {
      Symbol known = TABLE[home ^ probe];
      if (known == null) {
        slot = home ^ probe;
        break;
      } else if (Arrays.equals(known.bytes, 0, known.bytes.length, xml, start, end)) {
        return known;
      }
    }
    if (end - start > LONGEST) {
      throw new NotPlain();
    }
    Symbol symbol = new Symbol(Arrays.copyOfRange(xml, start, end));
    TABLE[slot] = symbol;
    return symbol;
  }
}
