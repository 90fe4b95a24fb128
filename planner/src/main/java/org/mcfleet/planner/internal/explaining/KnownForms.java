package org.mcfleet.planner.internal.explaining;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcfleet.model.Document;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.internal.ValueSources;

/**
 * Explains many changes, and compares trees only once for each {@link PairForm}. Thread-safe, and
 * bounded in memory.
 */
public final class KnownForms {
  private static final int MOST_DIFFERENCES = 20_000;

  private final Map<Fingerprint, Differences> known = new ConcurrentHashMap<>();
  private final AtomicInteger held = new AtomicInteger();

  /** Its causes are just those of {@link ChangeWording#between}. */
  public Explanation explain(Document before, Document after, ValueSources was, ValueSources is) {
    return ChangeWording.explain(before, after, differences(before, after), was, is);
  }

  int size() {
    return known.size();
  }

  private Differences differences(Document before, Document after) {
    PairForm form = PairForm.of(before.bytes(), after.bytes());
    if (form == null) {
      return Differences.between(before, after);
    }
    Fingerprint key = form.fingerprint();
    Differences numbered = known.get(key);
    if (numbered == null) {
      numbered = form.differences(after);
      if (held.addAndGet(1 + numbered.all().size()) > MOST_DIFFERENCES) {
        held.set(0);
        known.clear();
      }
      known.put(key, numbered);
    }
    return numbered.withValues(form::value);
  }
}
