package org.mcfleet.readers.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.Xml;

/** Notices UTF-8 whose declaration names a code page, in which any bytes can be read. */
final class EncodingLabel {
  private EncodingLabel() {}

  /** Whether the encoding has one byte a character, so that nothing else would notice. */
  private static boolean isCodePage(Charset declared) {
    return !declared.equals(UTF_8)
        && declared.canEncode()
        && declared.newEncoder().maxBytesPerChar() == 1;
  }

  /** The warning, at the first line that is read wrongly; null if there is no cause for one. */
  static @Nullable Problem doubt(SourceDocument document, Charset declared) {
    if (!isCodePage(declared)) {
      return null;
    }
    // A wrapped document has been brought to UTF-8.
    byte[] xml =
        document.isWrapped()
            ? new String(document.bytes(), UTF_8).getBytes(declared)
            : document.bytes();
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(xml)).toString();
    } catch (CharacterCodingException rightlyLabelled) {
      return null;
    }
    if (text.length() == xml.length) {
      return null;
    }
    int at = 0;
    while (xml[at] >= 0) {
      at++;
    }
    String meant = Character.toString(text.codePointAt(at));
    return SourceProblem.ENCODING_ASSUMED.warning(
        Xml.position(document.position(), text.substring(0, at + 1).lines().count()),
        "The declaration says "
            + declared.name()
            + ", but the bytes look like UTF-8, so "
            + Problem.quote(meant)
            + " was read as "
            + Problem.quote(new String(meant.getBytes(UTF_8), declared))
            + ".",
        "If that is wrong, write encoding=\"UTF-8\" in the XML declaration.");
  }
}
