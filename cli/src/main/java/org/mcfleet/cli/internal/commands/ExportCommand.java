package org.mcfleet.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.mcfleet.cli.internal.options.DialectOption;
import org.mcfleet.cli.internal.options.FleetFilter;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.blocking.BlockProblem;
import org.mcfleet.planner.internal.blocking.BlockedDevices;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.writers.export.Expansion;
import org.mcfleet.writers.export.Export;
import org.mcfleet.writers.export.FileNames;
import org.mcfleet.writers.export.FolderExport;
import org.mcfleet.writers.export.InventoryExport;
import org.mcfleet.writers.export.ZipExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the published documents out, all of them or none. */
@Command(
    name = "export",
    description =
        "Write the published documents to a folder or a .zip by path, or the inventory to a .csv.",
    footer = {
      "",
      "Examples:",
      "  mcfleet export documents.zip",
      "  mcfleet export old-cms --dialect legacy --expand",
      "  mcfleet export fleet.csv"
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "TARGET", description = "A folder, or a file that ends in .zip or .csv.")
  Path target;

  @Option(
      names = "--expand",
      description = "Write one document a device in place of each range, model and list.")
  boolean expand;

  @Option(
      names = "--replace",
      description =
          "Write into a folder that is not empty, in place of an earlier export's folders.")
  boolean replace;

  @Mixin DialectOption dialect = new DialectOption();
  @Mixin FleetFilter owner = new FleetFilter();
  @Mixin StoreOption store = new StoreOption();

  private long written;

  @Override
  ExitStatus run(Console console, Result result) {
    if (FileNames.endsIn(target, ".csv") && dialect.dialect != Dialect.CURRENT) {
      throw CommandProblem.mistake("A table has no dialect.", "Leave out --dialect.");
    }
    try (Store opened = store.read(console)) {
      Snapshot fleet = opened.published();
      BlockProblem.ifPending(opened).ifPresent(result.problems()::add);
      BlockedDevices blocked = new BlockedDevices(opened.blocks().now());
      try (Export export = open(opened)) {
        opened
            .domain()
            .ifPresent(
                domain ->
                    writeAll(
                        fleet, blocked, domain, document -> add(document, export, result), result));
        if (result.problems().errorCount() > 0) {
          describeFailure(result);
          result.say("Nothing was exported.");
          return ExitStatus.DATA;
        }
        export.commit();
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(target.toString(), e);
    }
    dialect.report(result);
    result.member("exported", written);
    result.say("Exported " + Words.count(written, "document") + " to " + target + ".");
    return ExitStatus.DONE;
  }

  @Override
  void describeFailure(Result result) {
    result.member("exported", 0);
  }

  private Export open(Store opened) throws IOException {
    if (FileNames.endsIn(target, ".csv")) {
      return new InventoryExport(target, opened.domain().orElseThrow(ExportCommand::unpublished));
    }
    if (FileNames.endsIn(target, ".zip")) {
      return new ZipExport(target);
    }
    OutputPlaces.requireFolderName(
        "", target, "Name a folder, a .zip, or a .csv, which Excel opens.");
    return new FolderExport(target, replace);
  }

  private static Failure unpublished() {
    return Failure.ofData(
        CommandProblem.NOT_FOUND.error(
            "The store has published nothing yet.", "Run provision or migrate first."));
  }

  private void writeAll(
      Snapshot fleet,
      BlockedDevices blocked,
      Domain domain,
      Consumer<Document> sink,
      Result result) {
    // Entries have no holes, and a master that is all holes is not shown.
    Snapshot unmasked = fleet.unmasked();
    Expansion expansion =
        new Expansion(
            domain,
            path -> unmasked.document(path).orElseThrow().document(),
            own -> {
              if (!blocked.isNamedAfterOne(own.path())) {
                sink.accept(own);
              }
            },
            dialect.extendsIds());
    for (DocumentKind kind : DocumentKind.values()) {
      if (expand && kind.isForDevices() && takes(kind)) {
        try (Cursor<Entry> entries = fleet.entries(kind)) {
          entries.forEach(entry -> list(entry, expansion));
        }
        expansion.finish();
      }
    }
    Map<DocumentKind, Long> passedOver = new EnumMap<>(DocumentKind.class);
    owner.forEachDocument(
        fleet,
        document -> {
          if (!takes(document.path().kind())) {
            passedOver.merge(document.path().kind(), 1L, Long::sum);
          } else if (!expansion.replaces(document.path())) {
            blocked.exported(document).ifPresent(sink);
          }
        });
    if (!passedOver.isEmpty()) {
      result.problems().add(InventoryExport.otherKinds(passedOver));
    }
  }

  private void list(Entry entry, Expansion expansion) {
    if ((entry.hasDocument() || entry.isWithheld())
        && entry.subject() instanceof Subject.ForDevices subject) {
      // Another fleet's devices are still no part of a range around them.
      expansion.add(
          entry.isWithheld() || !owner.takes(entry)
              ? new Expansion.Listing(subject.devices(), "", false)
              : new Expansion.Listing(subject.devices(), entry.path(), entry.shared()));
    }
  }

  private void add(Document document, Export export, Result result) {
    try {
      export.add(dialect.apply(document)).forEach(result.problems()::add);
      written++;
    } catch (Failure cannotSay) {
      cannotSay.problems().forEach(result.problems()::add);
    } catch (IOException e) {
      throw FileProblem.cannotWrite(target.toString(), e);
    }
  }

  private boolean takes(DocumentKind kind) {
    return kind == DocumentKind.UE_CONFIG || !FileNames.endsIn(target, ".csv");
  }
}
