package org.mcfleet.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A key whose certificate names 127.0.0.1 alone. */
public final class SelfSigned {
  public static final String PASSWORD = "secret";

  private SelfSigned() {}

  /** Writes a new key store, and gives a context that holds its key and trusts it. */
  public static SSLContext writeTo(Path file)
      throws IOException, InterruptedException, GeneralSecurityException {
    ProcessBuilder keytool =
        new ProcessBuilder(
            "keytool -genkeypair -keyalg EC -dname CN=cms -ext san=ip:127.0.0.1".split(" ", -1));
    keytool.command().set(0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.command().addAll(List.of("-storepass", PASSWORD, "-keystore", file.toString()));
    if (keytool.start().waitFor() != 0) {
      throw new IOException("keytool failed");
    }
    KeyStore keys = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
    own.init(keys, PASSWORD.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(keys);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(own.getKeyManagers(), trust.getTrustManagers(), null);
    return tls;
  }
}
