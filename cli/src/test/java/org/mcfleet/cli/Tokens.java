package org.mcfleet.cli;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.time.Instant;
import java.util.Date;
import java.util.stream.Stream;

/** Signs access tokens as an identity server would. */
final class Tokens {
  static final Tokens TRUSTED = new Tokens();

  private static final String ISSUER = "https://id.metro.example.org";
  private static final String AUDIENCE = "cms";

  private final RSAKey key;

  Tokens() {
    try {
      key = new RSAKeyGenerator(2048).keyID("first").generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  static JWTClaimsSet.Builder claims(String user) {
    return new JWTClaimsSet.Builder()
        .issuer(ISSUER)
        .audience(AUDIENCE)
        .expirationTime(in(600))
        .claim("mcptt_id", user);
  }

  static Date in(int seconds) {
    return Date.from(Instant.now().plusSeconds(seconds));
  }

  /** The options that make a server trust the keys in a file or at a URL. */
  static Object[] options(Object jwks) {
    return new Object[] {"--jwks", jwks, "--issuer", ISSUER, "--audience", AUDIENCE};
  }

  /** The options that make a server trust {@link #TRUSTED}, and then some more. */
  static Object[] trustedBy(Site site, Object... more) {
    return Stream.of(options(site.write("keys.json", TRUSTED.jwks())), more)
        .flatMap(Stream::of)
        .toArray();
  }

  String jwks() {
    return new JWKSet(key).toString();
  }

  String of(String user) {
    return sign(claims(user));
  }

  String sign(JWTClaimsSet.Builder claims) {
    try {
      SignedJWT token =
          new SignedJWT(
              new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
              claims.build());
      token.sign(new RSASSASigner(key));
      return token.serialize();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }
}
