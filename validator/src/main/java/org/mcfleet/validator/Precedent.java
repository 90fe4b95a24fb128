package org.mcfleet.validator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.validator.grammar.Text;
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
  private final PlainTags again;
  private final List<Step> steps = new ArrayList<>();

  /**
   * One check, of the bytes from {@code start} to {@code end} or else of none.
   *
   * @param involvesOthers whether it must be made even where its own value is the same
   */
  private record Step(
      int start,
      int end,
      boolean isAttribute,
      Text text,
      boolean involvesOthers,
      Consumer<Text> check) {}

  /** Has no checks yet. They are added as a walk goes through {@link #tags}. */
  Precedent(byte[] document) {
    xml = document.clone();
    walked = new PlainTags(xml);
    again = new PlainTags(xml);
  }

  PlainTags tags() {
    return walked;
  }

  /** Adds the check of the text before the present tag. */
  void addText(boolean involvesOthers, Consumer<Text> check) throws XMLStreamException {
    add(walked.textStart(), false, involvesOthers, check);
  }

  /** Adds the check of one of the present tag's attributes. */
  void addAttribute(int index, boolean involvesOthers, Consumer<Text> check)
      throws XMLStreamException {
    add(walked.valueStart(index), true, involvesOthers, check);
  }

  /** Adds a step that has no value of its own. */
  void add(Runnable rule) {
    steps.add(new Step(NOWHERE, NOWHERE, false, new Text(), true, none -> rule.run()));
  }

  private void add(int start, boolean isAttribute, boolean involvesOthers, Consumer<Text> check)
      throws XMLStreamException {
    Text text = Text.of(start == NOWHERE ? "" : read(again, start, isAttribute).toString());
    int end = start == NOWHERE ? NOWHERE : again.position();
    steps.add(new Step(start, end, isAttribute, text, involvesOthers, check));
  }

  /** Makes the checks on another document, and says whether it differs in their values alone. */
  boolean check(byte[] other) {
    PlainTags tags = new PlainTags(other);
    int shift = 0;
    int differs = mismatch(0, other, shift);
    try {
      for (int i = 0; i < steps.size() && differs >= steps.get(i).start(); i++) {
        Step step = steps.get(i);
        if (differs <= step.end()) {
          step.check().accept(read(tags, step.start() + shift, step.isAttribute()));
          shift = tags.position() - step.end();
          differs = mismatch(step.end(), other, shift);
        } else if (step.involvesOthers()) {
          step.check().accept(step.text());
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

  private static Text read(PlainTags tags, int start, boolean isAttribute)
      throws XMLStreamException {
    return isAttribute ? Text.of(tags.valueFrom(start)) : tags.textFrom(start);
  }
}
