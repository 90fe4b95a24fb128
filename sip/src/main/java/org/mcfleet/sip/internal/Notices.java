package org.mcfleet.sip.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.DiffBody;
import org.mcfleet.xcap.internal.TokenCheck;
import org.mcfleet.xcap.internal.View;

/** Decides what a subscriber is to be told now, by the token and the store as they are now. */
record Notices(TokenCheck tokens, ChangeWatch changes, String xcapRoot) {
  private static final byte[] NO_BODY = {};

  /** The reasons of RFC 6665 (4.1.3). After all but the last, a client may subscribe again. */
  enum Ending {
    DEACTIVATED("terminated;reason=deactivated"),
    TIMEOUT("terminated;reason=timeout"),
    REJECTED("terminated;reason=rejected");

    private final String state;

    Ending(String state) {
      this.state = state;
    }

    Notice with(byte[] body) {
      return new Notice(state, body, null);
    }

    Notice alone() {
      return with(NO_BODY);
    }
  }

  /**
   * The content of a NOTIFY.
   *
   * @param state its Subscription-State
   * @param view what the subscriber knows afterwards, or null if the subscription ends with it
   */
  @SuppressWarnings("ArrayRecordComponent") // Notices are never compared.
  record Notice(String state, byte[] body, @Nullable View view) {}

  /**
   * The next notice, or null if there is no news.
   *
   * @param told what the subscriber knows, or null if it is owed a list of everything
   */
  @Nullable Notice next(Terms terms, @Nullable View told) {
    Duration left = Duration.between(Instant.now(), terms.expiry());
    boolean expired = left.isNegative() || left.isZero();
    if (expired && told != null) {
      return Ending.TIMEOUT.alone();
    }
    Caller caller = tokens.holderOf(terms.token());
    if (!changes.admits(caller)) {
      return (expired ? Ending.TIMEOUT : Ending.REJECTED).alone();
    }
    View view = changes.view(terms.paths(), caller);
    if (view.state() == View.State.TOO_LARGE) {
      return Ending.REJECTED.alone();
    }
    List<View.Difference> news = view.since(told == null ? View.EMPTY : told);
    if (view.state() == View.State.BLOCKED) {
      return Ending.REJECTED.with(DiffBody.of(xcapRoot, news));
    } else if (expired) {
      return Ending.TIMEOUT.with(DiffBody.of(xcapRoot, news));
    } else if (told != null && news.isEmpty()) {
      return null;
    }
    String state = "active;expires=" + Math.max(1, left.toSeconds());
    return new Notice(state, DiffBody.of(xcapRoot, news), view);
  }
}
