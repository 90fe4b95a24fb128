package org.mcfleet.validator.tags;

import java.util.List;

/** The ways in which a document begins by saying that it is XML 1.0 in UTF-8. */
final class XmlDeclaration {
  private static final Symbol USUAL = new Symbol("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private static final Symbol BYTE_ORDER_MARK = new Symbol("\uFEFF");
  private static final Symbol VERSION = new Symbol("<?xml version");
  private static final Symbol ENCODING = new Symbol(" encoding");
  private static final Symbol STANDALONE = new Symbol(" standalone");

  private XmlDeclaration() {}

  /** Moves over a byte-order mark and a declaration, if there is either. */
  static void skip(PlainBytes in) throws NotPlain {
    in.take(BYTE_ORDER_MARK);
    if (in.take(USUAL) || !in.take(VERSION)) {
      return;
    }
    skipValue(in, List.of("1.0"));
    if (in.take(ENCODING)) {
      skipValue(in, List.of("UTF-8", "utf-8"));
    }
    if (in.take(STANDALONE)) {
      skipValue(in, List.of("yes", "no"));
    }
    in.skipSpace();
    in.expect('?');
    in.expect('>');
  }

  private static void skipValue(PlainBytes in, List<String> allowed) throws NotPlain {
    char quote = in.openValue();
    int start = in.position();
    in.skipUntil(quote);
    NotPlain.unless(allowed.contains(in.string(start, in.position())) && in.take(quote));
  }
}
