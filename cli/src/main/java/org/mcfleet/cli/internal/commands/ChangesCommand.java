package org.mcfleet.cli.internal.commands;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WholeNumber;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.cli.internal.output.RowSummary;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.store.Change;
import org.mcfleet.store.History;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.xcap.XcapDiff;
import org.mcfleet.xcap.client.Destination;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the documents that differ from an earlier run's. */
@Command(
    name = "changes",
    description = "List the documents that were created, updated or deleted since a run, by path.",
    footer = {
      "",
      "Example:",
      "  mcfleet changes --since 41 --prefix org.openmobilealliance.groups/"
    })
final class ChangesCommand extends Subcommand {
  @Mixin StoreOption store = new StoreOption();

  @Option(
      names = "--since",
      paramLabel = "N",
      required = true,
      converter = WholeNumber.class,
      description = "The run to compare with. 0 is the empty store.")
  int since;

  @Option(
      names = "--prefix",
      paramLabel = "PATH",
      description = "List only the paths that start like this.")
  String prefix = "";

  @Option(
      names = "--format",
      paramLabel = "text|xcap-diff",
      description =
          "xcap-diff prints an RFC 5874 document with the old and new ETags. Default: text.")
  Format format = Format.TEXT;

  @Option(
      names = "--xcap-root",
      paramLabel = "URL",
      description = "The XCAP root that an xcap-diff document names. Default: ${DEFAULT-VALUE}")
  String xcapRoot = "http://127.0.0.1:8080/xcap-root/";

  /** How the changes are printed. */
  enum Format {
    TEXT,
    XCAP_DIFF;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Override
  ExitStatus run(Console console, Result result) throws IOException {
    if (json && format == Format.XCAP_DIFF) {
      throw CommandProblem.mistake(
          "--json and --format xcap-diff both say what to print.", "Give one.");
    }
    checkPrefix();
    try (Store opened = store.read(console)) {
      History history = opened.history();
      Snapshot earlier = history.after(since);
      Snapshot now = opened.published();
      try (Cursor<Change> changes = history.changes(earlier, now, prefix)) {
        result.member("since", since);
        result.member("run", now.run());
        if (format == Format.XCAP_DIFF) {
          XcapDiff.write(
              console.out(),
              Destination.parseRoot(xcapRoot).toString(),
              now.run(),
              changes.remaining());
        } else {
          result.list(
              "changes", changes.remaining(), ChangesCommand::asLine, ChangesCommand::asJson);
          if (prefix.isEmpty()) {
            RowSummary.list(earlier, now, result);
          }
        }
      }
    }
    return ExitStatus.DONE;
  }

  /** A prefix that no path can have would look like a night with no change. */
  private void checkPrefix() {
    List<String> trees =
        Stream.of(DocumentKind.values())
            .filter(DocumentKind::isStored)
            .map(kind -> kind.applicationId() + "/")
            .toList();
    if (trees.stream().noneMatch(tree -> tree.startsWith(prefix) || prefix.startsWith(tree))) {
      throw CommandProblem.mistake(
          "--prefix",
          "No path can start with " + Problem.quote(prefix) + ".",
          "Begin with one of " + String.join(", ", trees) + ".");
    }
  }

  static String asLine(Change change) {
    return change.type() + " " + change.path();
  }

  private static Map<String, @Nullable Object> asJson(Change change) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("change", change.type());
    members.put("path", change.path());
    members.put("kind", change.path().kind());
    members.put("old_etag", change.oldEtag());
    members.put("new_etag", change.newEtag());
    return members;
  }
}
