package org.mcfleet.validator.grammar;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Spelling;

/** The values that an element or attribute may hold, and what is said of any other. */
public final class ValueType {
  /** The remedy for whatever belongs to the legacy dialect. */
  public static final String MIGRATE = "The document is legacy: 'mcfleet migrate' converts it.";

  /** The remedy for a wrong value, when there is no better one. */
  public static final String CORRECT = "Correct the value.";

  /**
   * A set of texts.
   *
   * @param description completes "It must be ..."; numbers and words describe themselves
   */
  record Values(Form form, long min, long max, List<String> words, String description) {
    static Values of(Form form, String description) {
      return new Values(form, 0, 0, List.of(), description);
    }

    boolean contain(Text text) {
      return form.accepts(text, min, max, words);
    }

    String describe() {
      if (!description.isEmpty()) {
        return description;
      } else if (form == Form.WORD) {
        List<String> quoted = words.stream().map(Problem::quote).toList();
        return (words.size() > 2 ? "one of " : "")
            + String.join(words.size() > 2 ? ", " : " or ", quoted);
      } else if (min == Long.MIN_VALUE) {
        return "a whole number";
      }
      return "a whole number from " + min + (max == Long.MAX_VALUE ? " up" : " to " + max);
    }
  }

  /**
   * Values outside the type that get a verdict of their own.
   *
   * @param observation follows the quoted value
   */
  record NearMiss(
      Values values,
      Problem.Severity severity,
      ValueProblem code,
      String observation,
      String remedy) {}

  private final Values values;
  private final boolean trims;
  private final ValueProblem code;
  private final Phrase phrase;
  private final @Nullable NearMiss nearMiss;
  private final @Nullable String whenEmpty;

  private ValueType(
      Values values,
      boolean trims,
      ValueProblem code,
      Phrase phrase,
      @Nullable NearMiss nearMiss,
      @Nullable String whenEmpty) {
    this.values = values;
    this.trims = trims;
    this.code = code;
    this.phrase = phrase;
    this.nearMiss = nearMiss;
    this.whenEmpty = whenEmpty;
  }

  /** A type for which white space around a value does not count. */
  static ValueType trimmed(Values values) {
    return new ValueType(values, true, ValueProblem.VALUE_INVALID, Phrase.NONE, null, null);
  }

  /** A type derived from {@code xs:string}, for which every character counts. */
  static ValueType exact(Values values) {
    return new ValueType(values, false, ValueProblem.VALUE_INVALID, Phrase.NONE, null, null);
  }

  /** The same values, held to by one of the standard's further rules. */
  ValueType orElse(ValueProblem otherCode, Phrase otherPhrase) {
    return new ValueType(values, trims, otherCode, otherPhrase, nearMiss, whenEmpty);
  }

  ValueType noting(NearMiss other) {
    return new ValueType(values, trims, code, phrase, other, whenEmpty);
  }

  ValueType withDefault(String value) {
    return new ValueType(values, trims, code, phrase, nearMiss, value);
  }

  /** Completes "It must be ...", as in {@code a whole number from 1 to 4}. */
  public String expected() {
    return values.describe();
  }

  /** Whether white space around a value is no part of it. */
  public boolean trimsSpace() {
    return trims;
  }

  /** Whether the values are true and false, however they may be spelt. */
  public boolean isBoolean() {
    return values.words().contains("true");
  }

  public boolean isDuration() {
    return values.form() == Form.DURATION;
  }

  public boolean isDomain() {
    return values.form() == Form.DOMAIN_NAME;
  }

  /** Whether no two values of this type in one document may be the same. */
  public boolean isUnique() {
    return values.form() == Form.RULE_ID;
  }

  public boolean acceptsAnything() {
    return values.form() == Form.ANY_TEXT;
  }

  /** Whether there is nothing to say of this text, which is left trimmed if the type trims. */
  public boolean accepts(Text text) {
    if (text.length() == 0 && whenEmpty != null) {
      return true;
    }
    if (trims) {
      text.trim();
    }
    return values.contain(text);
  }

  /**
   * Checks one value.
   *
   * @param name the element or attribute that holds it, which becomes the problem's field
   * @return an error or a warning, if there is either
   */
  public Optional<Problem> check(String name, String value, Position position) {
    Text text = Text.of(value);
    return accepts(text) ? Optional.empty() : Optional.of(explain(name, text, position));
  }

  /** The problem with a text that {@link #accepts} has just refused. */
  public Problem explain(String name, Text text, Position position) {
    if (nearMiss != null && nearMiss.values().contain(text)) {
      String message = Problem.quote(text) + " " + nearMiss.observation();
      return new Problem(
          nearMiss.severity(),
          nearMiss.code().code(),
          position,
          name,
          message,
          nearMiss.remedy(),
          "");
    }
    String found = text.length() == 0 ? "It is empty" : "It is " + Problem.quote(text);
    return code.error(position, found + ", but must be " + expected() + ".", remedy(text))
        .inField(name)
        .withPhrase(phrase.about(name, text));
  }

  private String remedy(Text text) {
    String typed = text.toString();
    if (!trims && values.contain(Text.of(typed.trim()))) {
      return "Remove the white space around it.";
    }
    return Spelling.nearest(typed, values.words())
        .filter(word -> word.length() > 1)
        .map(word -> "Did you mean " + Problem.quote(word) + "?")
        .orElse(CORRECT);
  }
}
