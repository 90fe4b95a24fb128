package org.mcfleet.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.DialectOption;
import org.mcfleet.cli.internal.options.FleetFilter;
import org.mcfleet.cli.internal.options.OutputPlaces;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.TableTargets;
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
import org.mcfleet.model.Subject.Table;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.internal.blocking.BlockProblem;
import org.mcfleet.planner.internal.blocking.BlockedDevices;
import org.mcfleet.planner.internal.exporting.TablesExport;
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
        "Write the published documents to a folder or a .zip by path, or the tables to .csv files.",
    footer = {
      "",
      "Examples:",
      "  mcfleet export documents.zip",
      "  mcfleet export old-cms --dialect legacy --expand",
      "  mcfleet export fleet.csv --users people.csv --groups talkgroups.csv"
    })
final class ExportCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "TARGET",
      description = "A folder, or a file that ends in .zip or .csv.")
  @Nullable Path target;

  @Mixin TableTargets tables = new TableTargets();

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
    Map<Table, Path> files = tables.beside(target);
    if (!writesDocuments() && dialect.dialect != Dialect.CURRENT) {
      throw CommandProblem.mistake("A table has no dialect.", "Leave out --dialect.");
    }
    Map<Table, Long> rows;
    try (Store opened = store.read(console);
        Export export = target == null ? null : open(target, opened);
        TablesExport people = new TablesExport(files, result.problems()::add)) {
      Snapshot fleet = opened.published();
      BlockProblem.ifPending(opened).ifPresent(result.problems()::add);
      Domain domain = opened.domain().orElse(null);
      if (export != null && domain != null) {
        BlockedDevices blocked = new BlockedDevices(opened.blocks().now());
        writeAll(fleet, blocked, domain, document -> add(document, export, result), result);
      }
      if (!files.isEmpty()) {
        // A block must not outlive its unblocking in a spreadsheet.
        Domain known = opened.domain().orElseThrow(ExportCommand::unpublished);
        if (!people.write(fleet.unmasked(), known, owner.name)) {
          owner.refuseName();
        }
      }
      if (result.problems().errorCount() > 0) {
        describeFailure(result);
        result.say("Nothing was exported.");
        return ExitStatus.DATA;
      } else if (export != null) {
        export.commit();
      }
      rows = people.commit();
    } catch (IOException e) {
      throw FileProblem.cannotWrite(String.valueOf(target), e);
    }
    dialect.report(result);
    result.member("exported", written);
    if (target != null) {
      result.say("Exported " + Words.count(written, "document") + " to " + target + ".");
    }
    rows.forEach(
        (table, count) -> {
          result.member(table.toString(), count);
          result.say(
              "Exported " + Words.count(count, table.noun()) + " to " + files.get(table) + ".");
        });
    return ExitStatus.DONE;
  }

  private boolean writesDocuments() {
    return target != null && !FileNames.endsIn(target, ".csv");
  }

  @Override
  void describeFailure(Result result) {
    result.member("exported", 0);
  }

  private Export open(Path file, Store opened) throws IOException {
    if (FileNames.endsIn(file, ".csv")) {
      return new InventoryExport(file, opened.domain().orElseThrow(ExportCommand::unpublished));
    }
    if (FileNames.endsIn(file, ".zip")) {
      return new ZipExport(file);
    }
    OutputPlaces.requireFolderName(
        "", file, "Name a folder, a .zip, or a .csv, which Excel opens.");
    return new FolderExport(file, replace);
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
    if (!writesDocuments()) {
      overlaysIn(fleet).forEach(name -> result.problems().add(InventoryExport.holdsOverlay(name)));
    }
    passedOver.keySet().removeIf(tables::covers);
    if (!passedOver.isEmpty()) {
      result.problems().add(InventoryExport.otherKinds(passedOver));
    }
  }

  private Set<String> overlaysIn(Snapshot fleet) {
    Set<String> names = new TreeSet<>();
    try (Cursor<Entry> entries = fleet.entries(DocumentKind.UE_CONFIG)) {
      for (Entry entry : entries.filter(owner::takes).remaining()) {
        ValueSources sources = new ValueSources(entry.cells());
        sources.overlays().stream()
            .filter(name -> !name.equals(sources.blockedBy()))
            .forEach(names::add);
      }
    }
    return names;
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
      throw FileProblem.cannotWrite(String.valueOf(target), e);
    }
  }

  private boolean takes(DocumentKind kind) {
    return kind == DocumentKind.UE_CONFIG || writesDocuments();
  }
}
