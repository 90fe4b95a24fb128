package org.mcfleet.cli.internal.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.AccessOptions;
import org.mcfleet.cli.internal.options.DialectOption;
import org.mcfleet.cli.internal.options.DomainName;
import org.mcfleet.cli.internal.options.ListenOptions;
import org.mcfleet.cli.internal.options.SipOptions;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.ProblemText;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.jobs.JobProblem;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Settings;
import org.mcfleet.planner.edit.Editor;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.sip.internal.SipServer;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.xcap.server.Listener;
import org.mcfleet.xcap.server.XcapServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves the store over XCAP, until the process is ended or this thread is interrupted. */
@Command(
    name = "serve",
    description = {
      "Serve the published documents to devices over XCAP, under /xcap-root.",
      "On PostgreSQL each run is served as soon as it is published. On H2 no run can start while this is serving."
    },
    footer = {
      "",
      "Example:",
      "  mcfleet serve --admin-token-file admin.token --jwks idms-keys.json \\",
      "    --issuer https://idms.metro.example.org --require-scope --user-devices own"
    })
final class ServeCommand extends Subcommand {
  /** Long enough to discard a large run that was stopped. */
  private static final Duration EDIT_TIMEOUT = Duration.ofMinutes(2);

  @Mixin StoreOption store = new StoreOption();
  @Mixin ListenOptions listen = new ListenOptions();
  @Mixin SipOptions sip = new SipOptions();
  @Mixin AccessOptions access = new AccessOptions();
  @Mixin DialectOption dialect = new DialectOption();

  @Option(
      names = "--domain",
      paramLabel = "NAME",
      converter = DomainName.class,
      description = "Create the store for this domain, if it is missing.")
  @Nullable Domain domain;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "The same, with the domain, administrator and release of a settings file.")
  @Nullable Path settings;

  @Override
  ExitStatus run(Console console, Result result) {
    List<String> notices = new ArrayList<>();
    Listener listener = listen.listener(console);
    sip.check(listener, notices::add);
    XcapServer.Policy policy =
        new XcapServer.Policy(
            access.callers(console, notices::add),
            dialect.dialect,
            problem -> console.err().println(ProblemText.of(problem)));
    Settings given = givenSettings();
    Domain intended = given == null ? domain : given.domain();
    StoreLocation location = store.location(console);
    if (location.isEmbedded()) {
      notices.add(
          "This is an H2 store: a run cannot start while it is being served. Use PostgreSQL for that.");
    }
    if (dialect.dialect == Dialect.LEGACY) {
      notices.add(
          "The legacy dialect leaves out what old clients cannot use. What it cannot say gets 406.");
    } else if (dialect.dialect == Dialect.MCOP) {
      notices.add("The mcop dialect leaves out each group's durations, such as its hang timer.");
    }
    try (Shutdown shutdown = new Shutdown(result::finish);
        Store opened = intended == null ? Store.open(location) : Store.create(location);
        Editor editor =
            new Editor(opened.withTimeout(EDIT_TIMEOUT), intended, location.isEmbedded())) {
      checkDomain(intended, editor, location);
      if (given != null) {
        editor.holdTo(given.release());
      }
      try (XcapServer server =
              new XcapServer(opened, editor, listener, policy, access.serverOptions());
          SipServer notifier = sip.start(listener, server, policy)) {
        notices.forEach(console.err()::println);
        result.member("url", server.root());
        String ready = "Serving " + location + " at " + server.root();
        if (notifier != null) {
          result.member("sip", notifier.uri());
          ready += System.lineSeparator() + "Taking subscriptions at " + notifier.uri();
        }
        (json ? console.err() : console.out()).println(ready);
        console.flush();
        shutdown.await();
      }
    }
    return ExitStatus.DONE;
  }

  private @Nullable Settings givenSettings() {
    if (domain != null && settings != null) {
      throw CommandProblem.mistake("--domain and --settings both name the domain.", "Give one.");
    }
    return settings == null ? null : SettingsFile.read(settings, null, () -> true);
  }

  private static void checkDomain(
      @Nullable Domain intended, Editor editor, StoreLocation location) {
    String held = editor.domain().map(Domain::name).orElse("");
    if (intended != null && !intended.name().equalsIgnoreCase(held)) {
      throw Failure.ofUsage(
          JobProblem.OTHER_DOMAIN.error(
              Position.of(location.toString()),
              "The store holds the domain " + held + ", not " + intended.name() + ".",
              "Leave the domain out, or name another store."));
    }
  }
}
