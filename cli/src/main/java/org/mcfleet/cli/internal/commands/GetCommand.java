package org.mcfleet.cli.internal.commands;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.DialectOption;
import org.mcfleet.cli.internal.options.StoreOption;
import org.mcfleet.cli.internal.options.WholeNumber;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Device;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.blocking.BlockProblem;
import org.mcfleet.readers.inventory.DeviceText;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.internal.blocks.Block;
import org.mcfleet.store.internal.blocks.Blocked;
import org.mcfleet.writers.derive.Audience;
import org.mcfleet.writers.internal.Derivation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints one document. */
@Command(
    name = "get",
    description = "Print the document that applies to a device, or the one at a path.",
    footer = {"", "Example:", "  mcfleet get 352099001761481 --kind ue-init-config"})
final class GetCommand extends Subcommand {
  /** A word such as {@code unit-1}, which is no attempt at an IMEI, a URN or a UUID. */
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}._ -]*[0-9]{0,6}");

  @Parameters(
      paramLabel = "DEVICE|PATH",
      description = "An IMEI, an instance ID, or a path as list prints it.")
  String wanted = "";

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      completionCandidates = KindsOfDevice.class,
      description = "For a device: one of ${COMPLETION-CANDIDATES}. The default is ue-config.")
  DocumentKind kind = DocumentKind.UE_CONFIG;

  @Option(
      names = "--run",
      paramLabel = "N",
      converter = WholeNumber.class,
      description = "As it was after this run.")
  @Nullable Integer run;

  @Mixin DialectOption dialect = new DialectOption();
  @Mixin StoreOption store = new StoreOption();

  /** The kinds of which one document applies to a device. */
  static final class KindsOfDevice implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(DocumentKind.values())
          .filter(each -> each.isStored() && each.scope() != DocumentKind.Scope.GROUP)
          .map(String::valueOf)
          .iterator();
    }
  }

  @Override
  ExitStatus run(Console console, Result result) {
    Device device = wanted.contains("/") ? null : device();
    try (Store opened = store.read(console)) {
      Snapshot fleet = run == null ? opened.published() : opened.history().after(run);
      Blocked blocked = run == null ? opened.blocks().now() : opened.blocks().after(run);
      Optional.ofNullable(device)
          .or(() -> path().flatMap(Audience::namedBy))
          .flatMap(blocked::of)
          .ifPresent(GetCommand::refuse);
      Document document =
          (device == null ? atPath(fleet) : ofDevice(opened, fleet, device))
              .map(dialect::apply)
              .orElseThrow(() -> notFound(device));
      blocked.hiding(document.path()).ifPresent(GetCommand::refuse);
      dialect.report(result);
      if (json) {
        result.member("path", document.path());
        result.member("kind", document.path().kind());
        result.member("etag", document.etag());
        result.member("body", document.text());
      } else {
        console.out().writeBytes(document.bytes());
      }
    }
    return ExitStatus.DONE;
  }

  private static void refuse(Block block) {
    throw Failure.ofData(BlockProblem.refusal(block));
  }

  private Optional<DocumentPath> path() {
    return DocumentPath.parse(wanted.replaceFirst("^/(xcap-root/)?", ""));
  }

  private Device device() {
    // Devices and network exports give 0 in place of the check digit.
    Outcome<Device> read = DeviceText.read(wanted, true, Position.NOWHERE);
    Device device = read.value();
    if (device == null && (wanted.contains("@") || NAME.matcher(wanted).matches())) {
      throw Failure.ofData(
          CommandProblem.NOT_FOUND.error(
              Problem.quote(wanted) + " is neither a device nor a path.",
              "For a user's or a group's document, give its path, as mcfleet list prints it."));
    } else if (device == null) {
      throw new Failure(Failure.Fault.DATA, read.problems(), null);
    }
    return device;
  }

  private Optional<Document> atPath(Snapshot fleet) {
    return path().flatMap(fleet::documentInAnySpelling).map(StoredDocument::document);
  }

  private Optional<Document> ofDevice(Store opened, Snapshot fleet, Device device) {
    return switch (kind.scope()) {
      case DEVICES ->
          fleet
              .narrowest(kind, device)
              .map(
                  master ->
                      new Derivation(master.document(), dialect.extendsIds())
                          .of(device, opened.domain().orElseThrow()));
      case DOMAIN -> fleet.document(new Subject.Service(kind)).map(StoredDocument::document);
      case USER ->
          fleet
              .entry(new Subject.ForDevices(DocumentKind.UE_CONFIG, device))
              .flatMap(entry -> Optional.ofNullable(entry.user()))
              .flatMap(user -> fleet.document(new Subject.Profile(kind, user, 0)))
              .map(StoredDocument::document);
      case GROUP, NONE ->
          throw CommandProblem.mistake(
              "--kind",
              "No " + kind + " document is one device's.",
              "Give its path, as mcfleet list prints it.");
    };
  }

  private Failure notFound(@Nullable Device device) {
    return Failure.ofData(
        CommandProblem.NOT_FOUND.error(
            device == null
                ? "No document is at " + Problem.quote(wanted) + "."
                : "No " + kind + " document applies to " + device + ".",
            "mcfleet list prints what is published."));
  }
}
