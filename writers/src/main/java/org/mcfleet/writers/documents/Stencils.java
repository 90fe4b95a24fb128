package org.mcfleet.writers.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;

/**
 * Writes many documents of a few forms. Woodstox writes each form once, with a mark for each value,
 * and later documents are that with their values put in. A document with a value that might need
 * escaping is written by Woodstox itself. Thread-safe, and of bounded size.
 */
final class Stencils {
  private static final int MOST_FORMS = 512;
  private static final int MOST_VALUES = 96;

  /** Value number N is marked by the Nth character for private use, whose UTF-8 starts so. */
  private static final char FIRST_MARK = '\uE000';

  private static final byte MARK_LEAD = (byte) 0xEE;
  private static final int MARK_LENGTH = 3;

  /** The bytes that are plain by themselves. A question mark may stand for a lone surrogate. */
  private static final boolean[] IS_SURE = new boolean[256];

  static {
    IntStream.range(0, 128).forEach(c -> IS_SURE[c] = isPlain(c) && c != '?');
  }

  private final Map<Object, Optional<Stencil>> byForm = new ConcurrentHashMap<>();

  /** Writes a whole document. What it writes around the values depends on its form alone. */
  interface Content {
    void writeTo(XmlOutput out, Iterator<String> values) throws XMLStreamException;
  }

  /**
   * The document with these values.
   *
   * @param form equal for documents that differ in their values alone; null for one of its own
   */
  Document document(
      DocumentPath path, @Nullable Object form, List<String> values, Content content) {
    byte[][] encoded = form == null || values.size() > MOST_VALUES ? null : ifPlain(values);
    if (form != null && encoded != null) {
      Optional<Stencil> stencil = byForm.get(form);
      if (stencil == null && byForm.size() < MOST_FORMS) {
        stencil = cut(path, values, content);
        byForm.put(form, stencil);
      }
      if (stencil != null && stencil.isPresent()) {
        return stencil.get().fill(path, encoded);
      }
    }
    return written(path, values, content);
  }

  private static Document written(DocumentPath path, List<String> values, Content content) {
    return XmlOutput.document(path, out -> content.writeTo(out, values.iterator()));
  }

  /** Gives none if the settings' own text has a character that could be taken for a mark. */
  private static Optional<Stencil> cut(DocumentPath path, List<String> values, Content content) {
    for (byte b : written(path, values, content).bytes()) {
      if (b == MARK_LEAD) {
        return Optional.empty();
      }
    }
    List<String> marks =
        IntStream.range(0, values.size())
            .mapToObj(i -> Character.toString(FIRST_MARK + i))
            .toList();
    return Optional.of(new Stencil(written(path, marks, content)));
  }

  /** The values' UTF-8, if Woodstox would write them as they are, in text and attributes alike. */
  private static byte @Nullable [][] ifPlain(List<String> values) {
    byte[][] encoded = new byte[values.size()][];
    for (int i = 0; i < encoded.length; i++) {
      encoded[i] = values.get(i).getBytes(UTF_8);
      boolean isSure = true;
      for (byte b : encoded[i]) {
        isSure &= IS_SURE[b & 0xFF];
      }
      if (!isSure && !values.get(i).chars().allMatch(Stencils::isPlain)) {
        return null;
      }
    }
    return encoded;
  }

  private static boolean isPlain(int c) {
    return c <= '~' ? c >= ' ' && "<>&\"'".indexOf(c) < 0 : c >= 0xA0 && c <= 0x1FFF;
  }

  /** A document with marks, and where those stand. */
  private static final class Stencil {
    private final Document marked;
    private final int[] places;
    private final int[] numbers;

    Stencil(Document marked) {
      byte[] bytes = marked.bytes();
      this.marked = marked;
      this.places = IntStream.range(0, bytes.length).filter(at -> bytes[at] == MARK_LEAD).toArray();
      this.numbers =
          IntStream.of(places)
              .map(at -> new String(bytes, at, MARK_LENGTH, UTF_8).charAt(0) - FIRST_MARK)
              .toArray();
    }

    Document fill(DocumentPath path, byte[][] encoded) {
      byte[] from = marked.bytes();
      int length = from.length;
      int tailStart = marked.tailStart();
      for (int i = 0; i < places.length; i++) {
        int growth = encoded[numbers[i]].length - MARK_LENGTH;
        length += growth;
        tailStart += places[i] < marked.tailStart() ? growth : 0;
      }
      byte[] out = new byte[length];
      int at = 0;
      int filled = 0;
      for (int i = 0; i < places.length; i++) {
        byte[] value = encoded[numbers[i]];
        System.arraycopy(from, at, out, filled, places[i] - at);
        filled += places[i] - at;
        System.arraycopy(value, 0, out, filled, value.length);
        filled += value.length;
        at = places[i] + MARK_LENGTH;
      }
      System.arraycopy(from, at, out, filled, from.length - at);
      return new Document(path, out, tailStart);
    }
  }
}
