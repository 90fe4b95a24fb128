package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.xcap.BearerToken;
import org.mcfleet.xcap.server.Callers;
import org.mcfleet.xcap.server.IdentityServer;
import picocli.CommandLine.Option;

/** Whose tokens {@code serve} trusts. */
public final class AccessOptions {
  @Option(
      names = "--admin-token-file",
      paramLabel = "FILE",
      description =
          "A file with the administrator's bearer token. Default: MCFLEET_ADMIN_TOKEN. With neither, nobody can write.")
  @Nullable Path adminTokenFile;

  @Option(
      names = "--jwks",
      paramLabel = "FILE|URL",
      description =
          "The keys that the identity server signs users' tokens with. Needs --issuer and --audience.")
  @Nullable String jwks;

  @Option(
      names = "--issuer",
      paramLabel = "ISS",
      description = "The issuer that a user's token must have.")
  @Nullable String issuer;

  @Option(
      names = "--audience",
      paramLabel = "AUD",
      description = "The audience that a user's token must have.")
  @Nullable String audience;

  /** Also tells the operator whom these options leave out. */
  public Callers callers(Console console, Consumer<String> notice) {
    BearerToken administrator = Secrets.token(adminTokenFile, "MCFLEET_ADMIN_TOKEN", console);
    if (administrator == null) {
      notice.accept(
          "Nobody can write or read masters: there is no MCFLEET_ADMIN_TOKEN or --admin-token-file.");
    }
    if (jwks != null && issuer != null && audience != null) {
      return new Callers(administrator, new IdentityServer(jwks, issuer, audience));
    } else if (jwks != null || issuer != null || audience != null) {
      throw CommandProblem.mistake(
          "A user's token is checked against --jwks, --issuer and --audience together.",
          "Give all three.");
    }
    notice.accept("No user can log in: there is no --jwks.");
    return new Callers(administrator, null);
  }
}
