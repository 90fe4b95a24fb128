package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ProblemText;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.xcap.BearerToken;
import org.mcfleet.xcap.XcapProblem;
import org.mcfleet.xcap.internal.Administrators;
import org.mcfleet.xcap.internal.ServerOptions;
import org.mcfleet.xcap.internal.UserDevices;
import org.mcfleet.xcap.server.Callers;
import org.mcfleet.xcap.server.IdentityServer;
import picocli.CommandLine.Option;

/** Whose tokens {@code serve} trusts, what they open, and where their use is logged. */
public final class AccessOptions {
  @Option(
      names = "--admin-token-file",
      paramLabel = "FILE",
      description =
          "A file with the administrator's bearer token. Default: MCFLEET_ADMIN_TOKEN. With neither, nobody can write.")
  @Nullable Path adminTokenFile;

  @Option(
      names = "--admins",
      paramLabel = "FILE",
      description =
          "A file of named administrators, a line each: NAME TOKEN FLEET,FLEET, with * for every fleet.")
  @Nullable Path adminsFile;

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

  @Option(
      names = "--require-scope",
      description =
          "A user's token must have the configuration scope, or for groups the group scope. --audience is then optional.")
  boolean requireScope;

  @Option(
      names = "--user-devices",
      paramLabel = "any|fleet|own",
      description =
          "Whose devices a user may fetch: any, their fleet's, or their own and their fleet's pooled ones. Default: any.")
  @Nullable UserDevices userDevices;

  @Option(
      names = "--access-log",
      paramLabel = "FILE",
      description = "Append a line to this file for each request. It never holds a token.")
  @Nullable Path accessLog;

  /** Also tells the operator whom these options leave out, and whom they let in. */
  public Callers callers(Console console, Consumer<String> notice) {
    BearerToken administrator = Secrets.token(adminTokenFile, "MCFLEET_ADMIN_TOKEN", console);
    Administrators named =
        adminsFile == null
            ? Administrators.NONE
            : Administrators.parse(
                Secrets.text(adminsFile),
                adminsFile.toString(),
                token -> administrator != null && administrator.is(token));
    if (administrator == null && named.isEmpty()) {
      notice.accept(
          "Nobody can write or read masters: there is no MCFLEET_ADMIN_TOKEN or --admin-token-file.");
    }
    if (jwks != null && issuer != null && (audience != null || requireScope)) {
      wideAccess().map(ProblemText::of).ifPresent(notice);
      return new Callers(
          administrator, named, new IdentityServer(jwks, issuer, audience, requireScope));
    } else if (jwks != null || issuer != null || audience != null) {
      throw CommandProblem.mistake(
          "A user's token is checked against --jwks, --issuer and --audience together.",
          "Give all three. With --require-scope, --audience may be left out.");
    }
    notice.accept("No user can log in: there is no --jwks.");
    return new Callers(administrator, named, null);
  }

  public ServerOptions serverOptions() {
    return new ServerOptions(Objects.requireNonNullElse(userDevices, UserDevices.ANY), accessLog);
  }

  private Optional<Problem> wideAccess() {
    List<String> risks = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    if (!requireScope) {
      risks.add("An ID token opens documents, as an access token does.");
      flags.add("--require-scope");
    }
    if (userDevices == null) {
      risks.add("Any user can read any radio's name and groups by its IMEI.");
      flags.add("--user-devices own or fleet");
    }
    return risks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            XcapProblem.ACCESS_WIDE.warning(
                Position.NOWHERE,
                String.join(" ", risks),
                "Give " + String.join(", and ", flags) + "."));
  }
}
