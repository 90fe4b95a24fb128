package org.mcfleet.xcap.server;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.Scopes;

/** Checks users' access tokens: signature, issuer, audience, scope and expiry. Thread-safe. */
public final class IdentityServer {
  private static final String MCPTT_ID = "mcptt_id";

  /** A device starts up with several requests, so a token's signature is trusted for a while. */
  private static final Duration TRUST = Duration.ofMinutes(1);

  private static final int BYTES_A_TOKEN = 300;

  private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
  private final boolean requireScope;
  private final long mostTrusted = Runtime.getRuntime().maxMemory() / 16 / BYTES_A_TOKEN;
  private final Map<Fingerprint, Trusted> trusted = new ConcurrentHashMap<>();

  private record Trusted(Caller.User user, Instant until) {}

  /** The server whose keys are in a file or at a URL. */
  public IdentityServer(String jwks, String issuer, String audience) {
    this(jwks, issuer, audience, false);
  }

  /**
   * The same, and says whether a token opens only what its scope names.
   *
   * @param audience null if any will do, or none
   */
  public IdentityServer(
      String jwks, String issuer, @Nullable String audience, boolean requireScope) {
    this.requireScope = requireScope;
    Set<JWSAlgorithm> asymmetric = new HashSet<>(JWSAlgorithm.Family.RSA);
    asymmetric.addAll(JWSAlgorithm.Family.EC);
    processor.setJWSKeySelector(new JWSVerificationKeySelector<>(asymmetric, SigningKeys.at(jwks)));
    processor.setJWSTypeVerifier(
        new DefaultJOSEObjectTypeVerifier<>(
            JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            audience, new JWTClaimsSet.Builder().issuer(issuer).build(), Set.of()));
  }

  /** The user that a token proves, or null if it proves none. */
  Caller.@Nullable User userOf(String token) {
    Instant now = Instant.now();
    Fingerprint hash = Fingerprint.of(token);
    Trusted known = trusted.get(hash);
    if (known == null || !now.isBefore(known.until())) {
      known = verify(token, now);
      if (known == null) {
        return null;
      }
      if (trusted.size() >= mostTrusted) {
        trusted.clear();
      }
      trusted.put(hash, known);
    }
    return known.user();
  }

  private Set<DocumentKind> kindsOpenedBy(JWTClaimsSet claims) {
    if (!requireScope) {
      return Scopes.EVERY_KIND;
    }
    // Some identity servers give an array.
    Object scope = claims.getClaim("scope");
    return Scopes.kindsOpenedBy(
        scope instanceof List<?> list ? list : List.of(String.valueOf(scope).split(" ", -1)));
  }

  private @Nullable Trusted verify(String token, Instant now) {
    try {
      JWTClaimsSet claims = processor.process(SignedJWT.parse(token), null);
      String user = claims.getStringClaim(MCPTT_ID);
      // Nimbus lets a token have no expiry, and forgives a minute past one.
      Instant expiry =
          claims.getExpirationTime() == null ? now : claims.getExpirationTime().toInstant();
      return user == null || !now.isBefore(expiry)
          ? null
          : new Trusted(
              new Caller.User(user, expiry, kindsOpenedBy(claims)),
              Collections.min(List.of(expiry, now.plus(TRUST))));
    } catch (Failure keysAreMissing) {
      throw keysAreMissing;
    } catch (ParseException | BadJOSEException | JOSEException | RuntimeException e) {
      // Nimbus meets some malformed tokens with unchecked exceptions.
      return null;
    }
  }
}
