package org.mcfleet.xcap.server;

import org.jspecify.annotations.Nullable;
import org.mcfleet.xcap.BearerToken;
import org.mcfleet.xcap.internal.Administrators;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.TokenCheck;

/** Tells callers by their bearer tokens. With neither source of trust, nobody is known. */
public final class Callers implements TokenCheck {
  private static final String SCHEME = "Bearer ";

  private final @Nullable BearerToken administrator;
  private final Administrators named;
  private final @Nullable IdentityServer identityServer;

  public Callers(@Nullable BearerToken administrator, @Nullable IdentityServer identityServer) {
    this(administrator, Administrators.NONE, identityServer);
  }

  /** The same, and with administrators who have names. */
  public Callers(
      @Nullable BearerToken administrator,
      Administrators named,
      @Nullable IdentityServer identityServer) {
    this.administrator = administrator;
    this.named = named;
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
    Caller holder = named.holderOf(token);
    if (holder == null && identityServer != null) {
      holder = identityServer.userOf(token);
    }
    return holder == null ? Caller.Unnamed.WITH_BAD_TOKEN : holder;
  }
}
