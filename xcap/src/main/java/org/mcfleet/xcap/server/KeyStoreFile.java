package org.mcfleet.xcap.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.xcap.XcapProblem;

/** Reads the server's key and certificate. */
public final class KeyStoreFile {
  private KeyStoreFile() {}

  /** TLS with the key and the certificate in a PKCS #12 or JKS file. */
  public static SSLContext tls(Path keyStore, String password) {
    try (InputStream readable = Files.newInputStream(keyStore)) {
      return tls(keyStore.toString(), readable.readAllBytes(), password.toCharArray());
    } catch (IOException e) {
      throw FileProblem.cannotRead(keyStore.toString(), e);
    }
  }

  private static SSLContext tls(String file, byte[] content, char[] password) {
    try {
      // Java's PKCS #12 reader takes JKS too.
      KeyStore keys = KeyStore.getInstance("PKCS12");
      keys.load(new ByteArrayInputStream(content), password);
      for (String alias : Collections.list(keys.aliases())) {
        if (keys.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
          KeyManagerFactory managers =
              KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
          managers.init(keys, password);
          SSLContext context = SSLContext.getInstance("TLS");
          context.init(managers.getKeyManagers(), null, null);
          return context;
        }
      }
      throw unusable(file, "It holds no private key.");
    } catch (IOException | GeneralSecurityException e) {
      throw unusable(file, "It is no key store, or the password is wrong.");
    }
  }

  private static Failure unusable(String file, String message) {
    return Failure.ofUsage(
        XcapProblem.KEY_STORE_UNUSABLE.error(
            Position.of(file),
            message,
            "Give a PKCS #12 file with a key and its certificate, and its password in MCFLEET_KEY_STORE_PASSWORD."));
  }
}
