package org.mcfleet.benchmarks;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;

/** Signs access tokens as an identity server would. Thread-safe. */
final class IdentityKeys {
  private final RSAKey key = new RSAKeyGenerator(2048).generate();
  private final RSASSASigner signer = new RSASSASigner(key);

  IdentityKeys() throws JOSEException {}

  /** Writes the public key, and gives the options that make a server trust it. */
  List<String> options(Path file) throws IOException {
    Files.writeString(file, new JWKSet(key).toString());
    return List.of("--jwks", file.toString(), "--issuer", "idms", "--audience", "cms");
  }

  String token(String user) {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader(JWSAlgorithm.RS256),
            new JWTClaimsSet.Builder()
                .issuer("idms")
                .audience("cms")
                .expirationTime(Date.from(Instant.now().plus(Duration.ofDays(1))))
                .claim("mcptt_id", user)
                .build());
    try {
      token.sign(signer);
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
    return token.serialize();
  }
}
