package org.mcfleet.planner;

import java.math.BigDecimal;
import java.util.Optional;
import org.mcfleet.model.internal.CountOrShare;

/** How many records may be rejected while the rest are still published. */
public record RejectLimit(BigDecimal amount, boolean isPercentage) {
  public static final RejectLimit NONE = new RejectLimit(BigDecimal.ZERO, false);

  /** Reads a count such as {@code 10}, or a share of the records such as {@code 0.5%}. */
  public static Optional<RejectLimit> parse(String text) {
    return CountOrShare.parse(text).map(limit -> new RejectLimit(limit.amount(), limit.isShare()));
  }

  public boolean allows(long rejected, long read) {
    return new CountOrShare(amount, isPercentage).allows(rejected, read);
  }

  @Override
  public String toString() {
    return new CountOrShare(amount, isPercentage).toString();
  }
}
