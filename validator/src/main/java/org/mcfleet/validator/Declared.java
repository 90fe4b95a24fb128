package org.mcfleet.validator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.tags.ParsedTags;
import org.mcfleet.validator.tags.Tags;

/**
 * What a document's declaration must not change. We write XML 1.0 in UTF-8, so we accept only what
 * can be written so, whatever version and encoding it comes in.
 */
final class Declared {
  private static final Pattern VERSION_1_1 =
      Pattern.compile("\\A\uFEFF?<\\?xml\\s+version\\s*=\\s*[\"']1\\.1[^>]*");

  private Declared() {}

  /** The verdict, with what follows from an unusual declaration of a well-formed document. */
  static Validation addTo(Validation validation, byte[] xml, Position start) {
    if (Xml.isPlainlyUtf8(xml, xml.length)
        || validation.problems().stream().anyMatch(found -> found.code().startsWith("xml-"))) {
      return validation;
    }
    Problem problem = problemOf(xml, start);
    return problem == null
        ? validation
        : new Validation(
            validation.kind(),
            Stream.concat(validation.problems().stream(), Stream.of(problem))
                .sorted(Comparator.comparingLong(found -> found.position().line()))
                .toList());
  }

  private static @Nullable Problem problemOf(byte[] xml, Position start) {
    try {
      Charset charset = Xml.encodingOf(xml, xml.length);
      String text = new String(xml, charset);
      if (!charset.equals(UTF_8) && text.getBytes(UTF_8).length > Xml.SIZE_LIMIT) {
        return Xml.tooLarge(start);
      }
      Matcher newer = VERSION_1_1.matcher(text);
      return newer.find() ? asVersion10(text, newer.group(), start) : null;
    } catch (XMLStreamException e) {
      return Xml.malformed(e, start);
    }
  }

  private static @Nullable Problem asVersion10(String text, String declaration, Position start) {
    String older = "<?xml version='1.0'" + declaration.replaceAll("[^\\r\\n]", "") + "?";
    byte[] xml = (older + text.substring(declaration.length())).getBytes(UTF_8);
    try (ParsedTags tags = new ParsedTags(Xml.reader(xml))) {
      Tags.Event event;
      do {
        event = tags.next();
      } while (event != Tags.Event.DONE);
      return null;
    } catch (XMLStreamException e) {
      return DocumentProblem.XML_MALFORMED.error(
          Xml.malformed(e, start).position(),
          "It is XML 1.1, and has what XML 1.0 cannot hold: " + Xml.reasonOf(e),
          "Remove that. Devices are sent XML 1.0.");
    }
  }
}
