package org.mcfleet.xcap.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.xcap.XcapProblem;

/** Tells the operator what goes wrong, each sort of thing once in a while. Thread-safe. */
public final class FaultLog {
  /** An outage fails every request alike, so its cause is told once in this time. */
  private static final Duration QUIET = Duration.ofSeconds(10);

  private final Consumer<Problem> log;
  private final Map<String, Long> lastTold = new HashMap<>();

  public FaultLog(Consumer<Problem> log) {
    this.log = log;
  }

  /** The problem of an exception that is a bug, where {@code work} names what was being done. */
  public static Problem ownFault(String work, Throwable thrown) {
    return XcapProblem.REQUEST_FAILED.error(
        work
            + " met a fault of mcfleet's own: "
            + thrown
            + ", at "
            + Stream.of(thrown.getStackTrace()).limit(3).toList()
            + ".",
        "Report this line.");
  }

  public void tell(String work, Throwable thrown) {
    tell(thrown instanceof Failure failure ? failure.problems().get(0) : ownFault(work, thrown));
  }

  public synchronized void tell(Problem problem) {
    long now = System.nanoTime();
    Long last = lastTold.get(problem.code());
    if (last == null || now - last > QUIET.toNanos()) {
      lastTold.put(problem.code(), now);
      log.accept(problem);
    }
  }
}
