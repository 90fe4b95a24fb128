package org.mcfleet.writers.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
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
    if (form != null && values.size() <= MOST_VALUES && arePlain(values)) {
      Optional<Stencil> stencil = byForm.get(form);
      if (stencil == null && byForm.size() < MOST_FORMS) {
        stencil = cut(path, values, content);
        byForm.put(form, stencil);
      }
      if (stencil != null && stencil.isPresent()) {
        return stencil.get().fill(path, values);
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

  /** Whether Woodstox would write them as they are, in text and in attributes alike. */
  private static boolean arePlain(List<String> values) {
    for (String value : values) {
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        if (c < '?'
            ? c < ' ' || c == '<' || c == '>' || c == '&' || c == '"' || c == '\''
            : c > '~' && (c < 0xA0 || c > 0x1FFF)) {
          return false;
        }
      }
    }
    return true;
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

    Document fill(DocumentPath path, List<String> values) {
      byte[][] encoded = new byte[values.size()][];
      Arrays.setAll(encoded, i -> values.get(i).getBytes(UTF_8));
      byte[] from = marked.bytes();
      int length = from.length;
      int tailStart = marked.tailStart();
      for (int i = 0; i < places.length; i++) {
        int growth = encoded[numbers[i]].length - MARK_LENGTH;
        length += growth;
        tailStart += places[i] < marked.tailStart() ? growth : 0;
      }
      ByteBuffer out = ByteBuffer.allocate(length);
      int at = 0;
      for (int i = 0; i < places.length; i++) {
        out.put(from, at, places[i] - at).put(encoded[numbers[i]]);
        at = places[i] + MARK_LENGTH;
      }
      return new Document(path, out.put(from, at, from.length - at).array(), tailStart);
    }
  }
}
