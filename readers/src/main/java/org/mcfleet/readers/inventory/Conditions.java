package org.mcfleet.readers.inventory;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Overlay;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Spelling;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableProblem;
import org.mcfleet.readers.table.internal.Placeholders;

/**
 * Turns the conditions of an overlay's {@code where} into tests of one table's rows. One of our
 * columns is compared by what it means, however it is spelt or inherited, and any other as text.
 */
final class Conditions {
  private final InventoryVocabulary vocabulary = new InventoryVocabulary();
  private final Addresses addresses;
  private final GroupNames groupNames;
  private final boolean hasProfileOption;

  /** A row as it has been understood, before any overlay. It may be at fault. */
  record Candidate(
      InventoryRow row,
      RowFindings findings,
      Devices devices,
      @Nullable String user,
      @Nullable String profile,
      Preset values) {}

  /** One condition. Its place is -1 if the table has no column for it. */
  record Test(int place, Predicate<Candidate> holds) {}

  Conditions(Settings settings, GroupNames groupNames, InventoryOptions options) {
    this.addresses = new Addresses(settings.domain());
    this.groupNames = groupNames;
    this.hasProfileOption = options.profile() != null;
  }

  /** Fails if the table lacks the column. */
  Test test(Overlay overlay, Overlay.Condition condition, Header header) {
    String key = identity(condition.column());
    String column = vocabulary.columnOf(key);
    int place = column == null ? -1 : header.placeOf(column);
    if (column == null || place < 0 || !identity(column).equals(key)) {
      int[] named =
          IntStream.range(0, header.names().size())
              .filter(each -> identity(header.names().get(each)).equals(key))
              .toArray();
      if (named.length > 1) {
        throw repeated(overlay, condition, header);
      } else if (named.length == 1) {
        place = named[0];
        column = columnAt(place, header);
      }
    }
    Column ours = column == null ? null : Column.labelled(column);
    if (place < 0 && (ours == null || !isImplied(ours))) {
      throw missing(overlay, condition, header);
    }
    Predicate<Candidate> byMeaning = ours == null ? null : byMeaning(ours, condition.values());
    return new Test(place, byMeaning != null ? byMeaning : byText(place, condition));
  }

  /** What a header is known by. One such as "#" has no key. */
  static String identity(String header) {
    String key = Cells.key(header);
    return key.isEmpty() ? Cells.trim(header) : key;
  }

  /** Whether every row has a value for it, even in a table that lacks it. */
  private boolean isImplied(Column column) {
    return switch (column) {
      case IMEI, INSTANCE_ID, TAC -> true;
      case PROFILE -> hasProfileOption;
      default -> column.isInherited();
    };
  }

  private @Nullable Predicate<Candidate> byMeaning(Column column, List<String> typed) {
    return switch (column) {
      case IMEI, INSTANCE_ID ->
          is(typed, Conditions::instanceId, row -> row.devices().documentName());
      case TAC -> is(typed, Conditions::number, row -> tacOf(row.devices()));
      case USER -> is(typed, this::user, row -> Objects.requireNonNullElse(row.user(), ""));
      case PROFILE -> is(typed, name -> name, row -> Objects.requireNonNullElse(row.profile(), ""));
      case N10 -> is(typed, Conditions::number, row -> filled(row).n10());
      case N4 -> is(typed, Conditions::number, row -> filled(row).n4());
      case N5 -> is(typed, Conditions::number, row -> filled(row).n5());
      case IPV6 -> is(typed, Conditions::flag, row -> filled(row).ipv6());
      case RELAY -> is(typed, Conditions::flag, row -> filled(row).relay());
      case GROUPS -> hasGroup(typed, Preset::groups, DeviceSettings.Group::uri);
      case RELAY_GROUPS -> hasGroup(typed, Preset::relayedGroups, DeviceSettings.RelayedGroup::uri);
      default -> null;
    };
  }

  /** A failed formula rejects the row: taking it for "no match" could lift a block. */
  private static Predicate<Candidate> byText(int place, Overlay.Condition condition) {
    Set<String> wanted = folded(condition.values(), text -> text);
    return candidate -> {
      String cell = candidate.row().cell(place);
      RowFindings findings = candidate.findings();
      Problem failed = Placeholders.failedFormula(cell, findings.position());
      if (failed != null && findings.errors() == 0) {
        findings.add(failed.inField(condition.column()));
      }
      return wanted.contains(Directory.fold(cell));
    };
  }

  private static Predicate<Candidate> is(
      List<String> typed,
      UnaryOperator<String> meaning,
      Function<Candidate, @Nullable Object> value) {
    Set<String> wanted = folded(typed, meaning);
    return row -> wanted.contains(Directory.fold(String.valueOf(value.apply(row))));
  }

  private <G> Predicate<Candidate> hasGroup(
      List<String> typed, Function<Preset, @Nullable List<G>> groups, Function<G, String> uri) {
    Set<String> wanted = folded(typed, this::group);
    return row -> {
      List<G> had = Objects.requireNonNullElse(groups.apply(row.values()), List.of());
      for (G group : had) {
        if (wanted.contains(Directory.fold(uri.apply(group)))) {
          return true;
        }
      }
      return had.isEmpty() && wanted.contains("");
    };
  }

  private static Set<String> folded(List<String> typed, UnaryOperator<String> meaning) {
    Set<String> wanted = new HashSet<>();
    for (String value : typed) {
      String text = Cells.trim(value);
      wanted.add(text.isEmpty() ? "" : Directory.fold(meaning.apply(text)));
    }
    return wanted;
  }

  private static Preset filled(Candidate row) {
    return row.values().over(Preset.BUILT_IN);
  }

  private static String instanceId(String text) {
    Device device = DeviceText.read(text, true, Position.NOWHERE).value();
    return device == null ? text : device.instanceId();
  }

  private static Object tacOf(Devices devices) {
    if (devices instanceof Imei imei) {
      return imei.tac();
    } else if (devices instanceof Devices.Range range) {
      return range.tac();
    }
    return devices instanceof Devices.Model model ? model.tac() : "";
  }

  private String user(String text) {
    return Objects.requireNonNullElse(addresses.uriOf(text), text);
  }

  private String group(String text) {
    return Objects.requireNonNullElse(groupNames.listed(text), user(text));
  }

  private static String number(String text) {
    return Integer.toString(Scalars.whole(text));
  }

  private static String flag(String text) {
    return String.valueOf(Scalars.flag(text, Column.RELAY, new RowFindings(Position.NOWHERE)));
  }

  private static @Nullable String columnAt(int place, Header header) {
    return header.places().keySet().stream()
        .filter(column -> header.placeOf(column) == place)
        .findFirst()
        .orElse(null);
  }

  private static Failure missing(Overlay overlay, Overlay.Condition condition, Header header) {
    return Failure.ofData(
        TableProblem.COLUMN_MISSING.error(
            header.position(),
            "There is no column " + Problem.quote(condition.column()) + which(overlay, condition),
            Spelling.suggestion(condition.column(), header.names())
                .orElse("Add the column, or correct the overlay's where.")));
  }

  private static Failure repeated(Overlay overlay, Overlay.Condition condition, Header header) {
    return Failure.ofData(
        TableProblem.COLUMN_REPEATED.error(
            header.position(),
            "There is more than one column "
                + Problem.quote(condition.column())
                + which(overlay, condition),
            "Remove or rename all but one."));
  }

  private static String which(Overlay overlay, Overlay.Condition condition) {
    return ", by which overlay " + overlay.name() + " (" + condition.position() + ") picks rows.";
  }
}
