package org.mcfleet.model.internal;

import java.math.BigDecimal;
import java.util.Optional;

/** A limit, either on a number of things or on their share of some whole, in percent. */
public record CountOrShare(BigDecimal amount, boolean isShare) {
  /** What is wrong with a text that is neither. */
  public static final String NEITHER = " is neither a count, such as 10, nor a share, such as 0.5%";

  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** Reads a count such as {@code 10}, or a share such as {@code 0.5%}. */
  public static Optional<CountOrShare> parse(String text) {
    if (text.matches("[0-9]{1,18}")) {
      return Optional.of(new CountOrShare(new BigDecimal(text), false));
    }
    return Optional.of(text)
        .filter(share -> share.matches("[0-9]{1,3}(\\.[0-9]{1,9})?%"))
        .map(share -> new BigDecimal(share.replace("%", "")))
        .filter(share -> share.compareTo(HUNDRED) <= 0)
        .map(share -> new CountOrShare(share, true));
  }

  public boolean allows(long count, long whole) {
    BigDecimal most =
        isShare ? amount.multiply(BigDecimal.valueOf(whole)).movePointLeft(2) : amount;
    return BigDecimal.valueOf(count).compareTo(most) <= 0;
  }

  @Override
  public String toString() {
    return amount.toPlainString() + (isShare ? "%" : "");
  }
}
