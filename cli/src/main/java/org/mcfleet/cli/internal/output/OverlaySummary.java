package org.mcfleet.cli.internal.output;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcfleet.model.Overlay;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.explaining.OverlayState;

/** What a run's summary says of its overlays, as text and as JSON. */
public final class OverlaySummary {
  private OverlaySummary() {}

  public static void describe(List<OverlayState> states, Instant asOf, Result result) {
    result.member("as_of", asOf);
    result.member("overlays", states.stream().map(OverlaySummary::asJson).toList());
    if (states.stream().map(OverlayState::overlay).anyMatch(it -> it != null && it.isTimed())) {
      result.say("Overlays are judged as of " + asOf.truncatedTo(ChronoUnit.SECONDS) + ".");
    }
    states.forEach(state -> result.say("Overlay " + state.name() + " " + news(state) + "."));
  }

  private static String news(OverlayState state) {
    Optional<Overlay> overlay = Optional.ofNullable(state.overlay());
    String applies =
        (overlay.filter(Overlay::blocks).isPresent() ? "blocks " : "applies to ")
            + Words.count(state.after(), "row")
            + overlay.map(Overlay::until).map(until -> ", until " + until).orElse("");
    long lifted = state.before() - state.after();
    String taken = lifted > 0 ? ", and is taken off " + Words.count(lifted, "row") : "";
    return switch (state.phase()) {
      case WAITING -> "waits for " + overlay.map(Overlay::from).orElseThrow() + taken;
      case BEGUN -> "has begun: it " + applies;
      case ACTIVE ->
          applies + (lifted == 0 ? "" : " (" + Words.number(state.before()) + " before)");
      case ENDED -> "has ended" + taken;
      case OVER ->
          overlay.isPresent()
              ? "is over, and can be taken out of the settings"
              : "is not in this run's settings";
    };
  }

  private static Map<String, Object> asJson(OverlayState state) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("name", state.name());
    members.put("state", state.phase());
    members.put("rows", state.after());
    members.put("rows_before", state.before());
    return members;
  }
}
