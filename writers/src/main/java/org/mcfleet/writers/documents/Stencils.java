package org.mcfleet.writers.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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

  /**
   * Writes a whole document, or whole elements. What it writes around the values depends on its
   * form alone.
   */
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
    byte[][] encoded = ifPlain(values);
    Function<List<String>, Document> writing =
        some -> XmlOutput.document(path, out -> content.writeTo(out, some.iterator()));
    Stencil stencil =
        form == null || encoded == null
            ? null
            : stencilFor(form, values, writing.andThen(Stencil::new));
    return stencil == null || encoded == null
        ? writing.apply(values)
        : stencil.document(path, encoded);
  }

  /** The same for some elements of a document, which must always stand at the same depth. */
  void write(XmlOutput out, Object form, List<String> values, Content content)
      throws XMLStreamException {
    byte[][] encoded = ifPlain(values);
    Stencil stencil =
        encoded == null
            ? null
            : stencilFor(
                form,
                values,
                some ->
                    new Stencil(out.apart(inner -> content.writeTo(inner, some.iterator())), 0));
    if (stencil == null || encoded == null) {
      content.writeTo(out, values.iterator());
    } else {
      out.copy(stencil.fill(encoded));
    }
  }

  private @Nullable Stencil stencilFor(
      Object form, List<String> values, Function<List<String>, Stencil> writing) {
    Optional<Stencil> stencil = byForm.get(form);
    if (stencil == null && byForm.size() < MOST_FORMS) {
      List<String> marks =
          IntStream.range(0, values.size())
              .mapToObj(i -> Character.toString(FIRST_MARK + i))
              .toList();
      // The settings' own text may have a character that could be taken for a mark.
      stencil =
          writing.apply(values).places.length > 0
              ? Optional.empty()
              : Optional.of(writing.apply(marks));
      byForm.put(form, stencil);
    }
    return stencil == null ? null : stencil.orElse(null);
  }

  /** The values' UTF-8, if Woodstox would write them as they are, in text and attributes alike. */
  private static byte @Nullable [][] ifPlain(List<String> values) {
    if (values.size() > MOST_VALUES) {
      return null;
    }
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

  /** XML with marks, and where those stand. */
  private static final class Stencil {
    private final byte[] marked;
    private final int tailStart;
    private final int[] places;
    private final int[] numbers;

    Stencil(Document marked) {
      this(marked.bytes(), marked.tailStart());
    }

    Stencil(byte[] marked, int tailStart) {
      this.marked = marked;
      this.tailStart = tailStart;
      this.places =
          IntStream.range(0, marked.length).filter(at -> marked[at] == MARK_LEAD).toArray();
      this.numbers =
          IntStream.of(places)
              .map(at -> new String(marked, at, MARK_LENGTH, UTF_8).charAt(0) - FIRST_MARK)
              .toArray();
    }

    Document document(DocumentPath path, byte[][] encoded) {
      return new Document(path, fill(encoded), whenFilled(tailStart, encoded));
    }

    byte[] fill(byte[][] encoded) {
      byte[] out = new byte[whenFilled(marked.length, encoded)];
      int at = 0;
      int filled = 0;
      for (int i = 0; i < places.length; i++) {
        byte[] value = encoded[numbers[i]];
        System.arraycopy(marked, at, out, filled, places[i] - at);
        filled += places[i] - at;
        System.arraycopy(value, 0, out, filled, value.length);
        filled += value.length;
        at = places[i] + MARK_LENGTH;
      }
      System.arraycopy(marked, at, out, filled, marked.length - at);
      return out;
    }

    /** Where a place among the marked bytes comes to be. */
    private int whenFilled(int place, byte[][] encoded) {
      int moved = place;
      for (int i = 0; i < places.length && places[i] < place; i++) {
        moved += encoded[numbers[i]].length - MARK_LENGTH;
      }
      return moved;
    }
  }
}
