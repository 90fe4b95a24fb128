package org.mcfleet.xcap.server;

import org.jspecify.annotations.Nullable;
import org.mcfleet.xcap.BearerToken;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.TokenCheck;

/** Tells callers by their bearer tokens. With neither source of trust, nobody is known. */
public final class Callers implements TokenCheck {
  private static final String SCHEME = "Bearer ";

  private final @Nullable BearerToken administrator;
  private final @Nullable IdentityServer identityServer;

  public Callers(@Nullable BearerToken administrator, @Nullable IdentityServer identityServer) {
    this.administrator = administrator;
    this.identityServer = identityServer;
  }

  /** The sender of this Authorization header. */
  Caller identify(@Nullable String header) {
    if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return Caller.Unnamed.WITHOUT_TOKEN;
    }
    return holderOf(header.substring(SCHEME.length()).strip());
  }

  @Override
  public Caller holderOf(String token) {
    if (administrator != null && administrator.is(token)) {
      return Caller.Administrator.UNNAMED;
    }
    Caller user = identityServer == null ? null : identityServer.userOf(token);
    return user == null ? Caller.Unnamed.WITH_BAD_TOKEN : user;
  }
}
