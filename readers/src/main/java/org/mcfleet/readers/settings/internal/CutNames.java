package org.mcfleet.readers.settings.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.ProblemCode;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Finds names such as {@code Fire #2}, whose end YAML takes for a comment. */
public final class CutNames {
  /** People put a space after the sign that begins a comment, and none after a number sign. */
  private static final Pattern NUMBER_SIGN = Pattern.compile("[ \\t]+#[^\\s#].*");

  private static final Pattern NAME_KEY = Pattern.compile("(?i).*(?:name|alias|alias-entry)");

  private enum Code implements ProblemCode {
    SETTING_CUT_SHORT
  }

  private CutNames() {}

  /** The warnings about a text that has been read as settings. */
  public static List<Problem> in(String file, String text) {
    List<Problem> warnings = new ArrayList<>();
    if (text.indexOf('#') < 0) {
      return warnings;
    }
    var options =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    // The parser counts code points.
    int[] characters = text.codePoints().toArray();
    String key = "";
    for (Event event : new Parse(options).parseString(text)) {
      if (event instanceof ScalarEvent value
          && value.isPlain()
          && NAME_KEY.matcher(key).matches()) {
        Mark end = value.getEndMark().orElseThrow();
        Matcher rest = NUMBER_SIGN.matcher(restOfLine(characters, end.getIndex()));
        if (rest.lookingAt()) {
          Position position = new Position(file, end.getLine() + 1);
          warnings.add(
              warning(position, value.getValue(), rest.group().stripTrailing()).inField(key));
        }
      }
      key = event instanceof ScalarEvent scalar ? scalar.getValue() : "";
    }
    return warnings;
  }

  private static String restOfLine(int[] characters, int start) {
    int end = start;
    while (end < characters.length && characters[end] != '\n' && characters[end] != '\r') {
      end++;
    }
    return new String(characters, start, end - start);
  }

  private static Problem warning(Position position, String value, String rest) {
    return Code.SETTING_CUT_SHORT.warning(
        position,
        "It is "
            + Problem.quote(value)
            + ", since YAML takes "
            + Problem.quote(rest.strip())
            + " for a comment.",
        "If that is part of the name, write it in quotes: "
            + Problem.quote((value + rest).strip())
            + ". If not, put a space after the #.");
  }
}
