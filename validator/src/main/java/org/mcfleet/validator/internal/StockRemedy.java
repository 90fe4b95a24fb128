package org.mcfleet.validator.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.grammar.ValueType;

/**
 * The validator's remedies that would mislead during a migration, which gives its own for each. A
 * {@link Problem} has room for a remedy's words only, so both sides take them from here.
 */
public enum StockRemedy {
  CORRECT_VALUE(ValueType.CORRECT),
  MIGRATE(ValueType.MIGRATE),
  MOVE_UP_OR_MIGRATE("Move it up. If the document is legacy, 'mcfleet migrate' converts it."),
  ADD_OR_MIGRATE("Add it. If the document is legacy, 'mcfleet migrate' converts it."),
  REMOVE_DASH("Remove the dash, as 'mcfleet migrate' does."),
  REMOVE_DUMMY("That is the legacy dialect's dummy, which 'mcfleet migrate' removes.");

  private final String text;

  StockRemedy(String text) {
    this.text = text;
  }

  /** The one that a problem was made with, if any. */
  public static Optional<StockRemedy> of(Problem problem) {
    return Stream.of(values()).filter(stock -> stock.text.equals(problem.remedy())).findFirst();
  }

  public String text() {
    return text;
  }
}
