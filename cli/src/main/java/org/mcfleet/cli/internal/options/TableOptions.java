package org.mcfleet.cli.internal.options;

import java.nio.charset.Charset;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.model.Overlay;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.inventory.InventoryOptions;
import org.mcfleet.readers.table.TableHints;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how to read an inventory, where that cannot be detected. */
public final class TableOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text files, if it is not UTF-8, UTF-16 or Windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet, by name or number.")
  @Nullable String sheet;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "The profile of rows that name none.")
  @Nullable String profile;

  @Option(
      names = "--column",
      paramLabel = "COLUMN=HEADER",
      description = "Read a column from under another header, as in imei=\"Radio no\". Repeatable.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--ignore-column",
      paramLabel = "HEADER",
      description = "Pass over a column that looks like one of ours. Repeatable.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--at",
      paramLabel = "TIME",
      converter = Time.class,
      description =
          "Judge overlays' from and until as of this time, such as 2027-04-01T06:00+01:00. Default: the run's start.")
  @Nullable Instant at;

  static final class Time implements ITypeConverter<Instant> {
    @Override
    public Instant convert(String text) {
      return Overlay.timeOf(text)
          .map(OffsetDateTime::toInstant)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      Problem.quote(text)
                          + " is not a date and a time with its offset from UTC, such as 2027-04-01T06:00+01:00 or 2027-04-01T05:00Z"));
    }
  }

  public InventoryOptions toOptions(boolean spareDigit) {
    return new InventoryOptions(
        spareDigit, profile, new TableHints(charset(encoding), sheet, columns, ignored), at);
  }

  static @Nullable Charset charset(@Nullable String encoding) {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw CommandProblem.mistake(
          "--encoding",
          "There is no encoding " + Problem.quote(String.valueOf(encoding)) + ".",
          "Use a name such as windows-1250, ISO-8859-2, IBM850 or Shift_JIS.");
    }
  }
}
