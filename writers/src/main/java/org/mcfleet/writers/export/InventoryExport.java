package org.mcfleet.writers.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.writers.csv.SpreadsheetWriter;
import org.mcfleet.writers.derive.Facts;
import org.mcfleet.writers.derive.Findings;
import org.mcfleet.writers.derive.UeConfigs;
import org.mcfleet.writers.export.internal.ExportProblem;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Writes UE configurations as an inventory that provisions the same settings. */
public final class InventoryExport implements Export {
  private static final List<String> HEADER =
      List.of(
          "imei",
          "imei_from",
          "imei_to",
          "tac",
          "instance_id",
          "user",
          "name",
          "groups",
          "n10",
          "n4",
          "n5",
          "ipv6",
          "relay",
          "relay_groups");
  private static final Pattern PLAIN_CODE = Pattern.compile("[^|;,=\\s]+");

  private final StagedFile file;
  private final SpreadsheetWriter table;
  private final Domain domain;

  public InventoryExport(Path target, Domain domain) throws IOException {
    this.domain = domain;
    file = new StagedFile(target);
    table = new SpreadsheetWriter(file.out());
    table.write(HEADER);
  }

  /** Adds a row for each device, range or model that a UE configuration lists. */
  @Override
  public List<Problem> add(Document document) throws IOException {
    Position position = Position.of(document.path().text());
    Element root = TreeReader.read(document);
    Findings findings = new Findings(position);
    DocumentFacts facts = Facts.of(root, DocumentKind.UE_CONFIG, document.path(), domain, findings);
    if (facts == null) {
      return findings.problems();
    }
    DeviceSettings settings = UeConfigs.settingsOf(root);
    String unfit = unfitValue(settings);
    if (unfit != null) {
      return List.of(
          ExportProblem.TABLE_CANNOT_HOLD.error(
              position,
              Problem.quote(unfit) + " would be misread in a cell of groups.",
              "Correct it, or export to a folder or a .zip."));
    }
    List<String> shared = cells(facts.user(), UeConfigs.nameOf(root), settings);
    for (Subject subject : facts.subjects()) {
      Devices devices = ((Subject.ForDevices) subject).devices();
      if (devices instanceof Devices.All) {
        return leftOut(
            position, "the domain's default, so devices that have no row would have no settings");
      }
      table.write(Stream.concat(cells(devices).stream(), shared.stream()).toList());
    }
    List<Problem> warnings = new ArrayList<>();
    SortedSet<String> extras = Extras.of(root);
    if (!extras.isEmpty()) {
      warnings.addAll(leftOut(position, String.join(", ", extras)));
    }
    if (settings.relay() && settings.relayedGroups().isEmpty()) {
      warnings.add(
          ExportProblem.TABLE_LEAVES_OUT.warning(
              position,
              "It relays, but has no relayed groups, and an empty relay_groups cell inherits.",
              "Provision its row with no relay_groups in its profile or the defaults."));
    }
    return warnings;
  }

  /** The warning for the documents, counted by kind, that are no UE configurations. */
  public static Problem otherKinds(Map<DocumentKind, Long> counts) {
    List<String> kinds = new ArrayList<>();
    counts.forEach((kind, count) -> kinds.add(Words.count(count, kind + " document")));
    return leftOut(Position.NOWHERE, "the store's " + String.join(", ", kinds)).get(0);
  }

  /** The warning for an overlay whose values are in some of the rows. */
  public static Problem holdsOverlay(String name) {
    return ExportProblem.TABLE_LEAVES_OUT.warning(
        Position.NOWHERE,
        "Some rows have the values of overlay " + name + ", and would keep them after it ends.",
        "Export again when it has ended, if the table is to be your inventory.");
  }

  private static List<Problem> leftOut(Position position, String what) {
    return List.of(
        ExportProblem.TABLE_LEAVES_OUT.warning(
            position, "A table cannot hold " + what + ".", "Keep an export to a .zip beside it."));
  }

  private static List<String> cells(Devices devices) {
    if (devices instanceof Imei imei) {
      return List.of(cell(imei), "", "", "", "");
    } else if (devices instanceof Devices.Range range) {
      return List.of(
          "",
          cell(new Imei(range.tac(), range.low())),
          cell(new Imei(range.tac(), range.high())),
          "",
          "");
    } else if (devices instanceof Devices.Model model) {
      return List.of("", "", "", Imei.tacText(model.tac()), "");
    }
    return List.of("", "", "", "", ((Device) devices).instanceId());
  }

  // Dashes tell the reader that a round number is not a rounded one.
  private static String cell(Imei imei) {
    String digits = imei.toString();
    return digits.endsWith("00000")
        ? digits.substring(0, 8) + "-" + digits.substring(8, 14) + "-" + digits.substring(14)
        : digits;
  }

  private static List<String> cells(
      @Nullable String user, @Nullable String name, DeviceSettings settings) {
    return List.of(
        user == null ? "" : user,
        name == null ? "" : name,
        list(settings.groups().stream().map(group -> group.uri() + "=" + group.priority())),
        Integer.toString(settings.n10()),
        Integer.toString(settings.n4()),
        Integer.toString(settings.n5()),
        Boolean.toString(settings.ipv6()),
        Boolean.toString(settings.relay()),
        list(settings.relayedGroups().stream().map(group -> group.uri() + "=" + group.code())));
  }

  // Only in a cell that has a bar is a semicolon sure to be read as part of a URI.
  private static String list(Stream<String> items) {
    String cell = items.collect(Collectors.joining("|"));
    return cell.contains(";") && !cell.contains("|") ? cell + "|" : cell;
  }

  private static @Nullable String unfitValue(DeviceSettings settings) {
    Stream<String> uris =
        Stream.concat(
            settings.groups().stream().map(DeviceSettings.Group::uri),
            settings.relayedGroups().stream().map(DeviceSettings.RelayedGroup::uri));
    Stream<String> codes = settings.relayedGroups().stream().map(DeviceSettings.RelayedGroup::code);
    return Stream.concat(
            uris.filter(uri -> uri.contains("|") || uri.contains(",")),
            codes.filter(code -> !PLAIN_CODE.matcher(code).matches()))
        .findFirst()
        .orElse(null);
  }

  @Override
  public void commit() throws IOException {
    table.close();
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
