package org.mcfleet.validator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.validator.grammar.Text;
import org.mcfleet.validator.grammar.ValueType;
import org.mcfleet.validator.tags.PlainTags;

/**
 * A faultless document, and the checks that were made on each of its values. Another whose bytes
 * differ from it only in those values has the same structure, so the same checks are all it needs.
 */
final class Precedent {
  private static final int NOWHERE = -1;
  private static final int NEVER = Integer.MAX_VALUE;

  private final byte[] xml;
  private final PlainTags walked;
  private final List<Step> steps = new ArrayList<>();

  /**
   * One check, of the bytes from {@code start} to {@code end} or else of none.
   *
   * @param rule what involves other values too, and so is done even where this one is the same
   */
  private record Step(
      int start,
      int end,
      boolean isAttribute,
      Text text,
      @Nullable ValueType type,
      @Nullable Consumer<Text> rule) {}

  /** Has no checks yet. They are added as a walk goes through {@link #tags}. */
  Precedent(byte[] document) {
    xml = document.clone();
    walked = new PlainTags(xml);
  }

  PlainTags tags() {
    return walked;
  }

  /** Adds the check of the text before the present tag. */
  void addText(ValueType type, @Nullable Consumer<Text> rule) throws XMLStreamException {
    add(walked.textStart(), false, type, rule);
  }

  /** Adds the check of one of the present tag's attributes. */
  void addAttribute(int index, ValueType type, @Nullable Consumer<Text> rule)
      throws XMLStreamException {
    add(walked.valueStart(index), true, type, rule);
  }

  /** Adds a step that has no value of its own. */
  void add(Runnable rule) {
    steps.add(new Step(NOWHERE, NOWHERE, false, new Text(), null, none -> rule.run()));
  }

  private void add(int start, boolean isAttribute, ValueType type, @Nullable Consumer<Text> rule)
      throws XMLStreamException {
    Text text = Text.of(start == NOWHERE ? "" : walked.valueAt(xml, start, isAttribute).toString());
    type.accepts(text); // It is known to, and leaves the text as the rule takes it.
    steps.add(
        new Step(
            start, start == NOWHERE ? NOWHERE : walked.valueEnd(), isAttribute, text, type, rule));
  }

  /**
   * Says whether another document differs only in its values, and their types accept them. What the
   * rules find goes where it does in a walk.
   */
  boolean check(byte[] other) {
    int shift = 0;
    int differs = mismatch(0, other, shift);
    try {
      for (int i = 0; i < steps.size() && differs >= steps.get(i).start(); i++) {
        Step step = steps.get(i);
        Text text = step.text();
        if (differs <= step.end()) {
          text = walked.valueAt(other, step.start() + shift, step.isAttribute());
          if (!requireNonNull(step.type()).accepts(text)) {
            return false;
          }
          shift = walked.valueEnd() - step.end();
          differs = mismatch(step.end(), other, shift);
        }
        if (step.rule() != null) {
          step.rule().accept(text);
        }
      }
      return differs == NEVER;
    } catch (XMLStreamException notPlain) {
      return false;
    }
  }

  /** The next place in this document at which the other, that much further on, is different. */
  private int mismatch(int from, byte[] other, int shift) {
    int same = Arrays.mismatch(xml, from, xml.length, other, from + shift, other.length);
    return same < 0 ? NEVER : from + same;
  }
}
