package org.mcfleet.readers.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.bytes.CountedStream;
import org.mcfleet.readers.bytes.Packing;
import org.mcfleet.readers.table.internal.NamedSheet;
import org.mcfleet.readers.table.internal.QueryCopy;
import org.mcfleet.readers.text.Bytes;

/** The tables in one file: text, gzip, a workbook, a ZIP or a query's copy, told by content. */
final class TableFile implements Closeable {
  private static final Pattern CSV = Pattern.compile("(?is).*\\.[ct]sv(?:\\.gz)?");
  private static final Pattern TEXT = Pattern.compile("(?is).*\\.txt");
  private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(?:xls[xmb]?|ods|zip)");
  private static final Pattern LITTER =
      Pattern.compile("(?s)(?:.*/)?(?:__MACOSX/.*|\\.[^/]*|Thumbs\\.db)");

  /** Opens a table when its turn comes. */
  private interface Pending {
    Table open() throws IOException;
  }

  private final InputFile file;
  private final Headers headers;
  private final TableHints hints;
  private final Consumer<Problem> warnings;
  private final List<Pending> tables = new ArrayList<>();
  private @Nullable Archive archive;
  private @Nullable Workbook workbook;
  private int opened;
  private double shareOfTable;

  TableFile(InputFile file, Headers headers, TableHints hints, Consumer<Problem> warnings) {
    this.file = file;
    this.headers = headers;
    this.hints = hints;
    this.warnings = warnings;
  }

  /** The next table, or null after the last. */
  @Nullable Table next() throws IOException {
    if (opened == 0) {
      list();
    }
    return opened == tables.size() ? null : tables.get(opened++).open();
  }

  /** How much has been read, from 0 to 1. */
  double progress() {
    return opened == 0 ? 0 : (opened - 1 + shareOfTable) / tables.size();
  }

  @Override
  public void close() throws IOException {
    try {
      if (workbook != null) {
        workbook.close();
      }
    } finally {
      if (archive != null) {
        archive.close();
      }
    }
  }

  private void list() throws IOException {
    long size = Files.size(file.path());
    if (!Files.isRegularFile(file.path())) {
      boolean folder = Files.isDirectory(file.path());
      throw Failure.ofUsage(
          TableProblem.NOT_A_TABLE.error(
              Position.of(file.name()),
              folder ? "It is a folder." : "It is a pipe or a device, which cannot be read twice.",
              folder
                  ? "Name the files in it."
                  : "Give it as standard input, with - for its name."));
    }
    Bytes bytes = () -> Files.newInputStream(file.path());
    if (startsWith(bytes, QueryCopy.MARK)) {
      tables.add(() -> QueryRecords.open(file.name(), metered(bytes, size).open()));
      return;
    } else if (!startsWith(bytes, "504b0304") && !startsWith(bytes, "504b0506")) {
      tables.add(() -> text(file.name(), metered(bytes, size)));
      return;
    }
    Archive zip = new Archive(file);
    archive = zip;
    Workbook book = Workbook.in(file.name(), zip);
    if (book != null) {
      workbook = book;
      tables.add(() -> book.open(headers, sheet(), entry -> metered(zip, entry), warnings));
    } else {
      listEntries(zip);
    }
  }

  /** The sheet that the file's name asks for, unless that is all the file's own; else the hint. */
  private @Nullable String sheet() {
    return NamedSheet.in(file.name())
        .filter(named -> !file.path().toString().endsWith("#" + named.sheet()))
        .map(NamedSheet::sheet)
        .orElse(hints.sheet());
  }

  private void listEntries(Archive zip) throws ZipException {
    if (Stream.of("xl/workbook.bin", "content.xml", "Index/Document.iwa")
        .anyMatch(part -> zip.find(part) != null)) {
      throw OtherFiles.notATable(file.name(), "an .ods, .xlsb or Numbers file", OtherFiles.SAVE_AS);
    }
    if (zip.find("[Content_Types].xml") != null) {
      if (zip.entries().stream().anyMatch(entry -> entry.getName().startsWith("xl"))) {
        throw new ZipException("its list of sheets is missing");
      }
      throw OtherFiles.notATable(
          file.name(), "a Word or PowerPoint file", "Copy the table into a spreadsheet.");
    }
    List<ZipEntry> entries =
        zip.entries().stream().filter(entry -> !LITTER.matcher(entry.getName()).matches()).toList();
    // Beside CSV files, a .txt file is a note.
    Pattern wanted =
        entries.stream().anyMatch(entry -> CSV.matcher(entry.getName()).matches()) ? CSV : TEXT;
    List<String> others = new ArrayList<>();
    for (ZipEntry entry : entries) {
      String name = file.name() + "!/" + entry.getName();
      if (WORKBOOK.matcher(entry.getName()).matches()) {
        throw OtherFiles.notATable(
            name, "a workbook or an archive inside a ZIP", "Unpack the ZIP, and give its files.");
      } else if (wanted.matcher(entry.getName()).matches()) {
        tables.add(() -> text(name, metered(zip, entry)));
      } else {
        others.add(entry.getName());
      }
    }
    if (tables.isEmpty()) {
      throw OtherFiles.notATable(
          file.name(),
          "a ZIP with no .csv file in it",
          "If it holds XML documents, use mcfleet migrate.");
    }
    if (!others.isEmpty()) {
      warnings.accept(
          TableProblem.TABLE_PASSED_OVER.warning(
              Position.of(file.name()),
              "These files in it were passed over: " + Headers.list(others) + ".",
              "Give a table a name that ends in .csv."));
    }
  }

  private Table text(String name, Bytes bytes) throws IOException {
    return TextTable.open(
        name,
        startsWith(bytes, "1f8b") ? () -> gunzip(name, bytes) : bytes,
        headers,
        hints,
        warnings);
  }

  private static InputStream gunzip(String name, Bytes bytes) throws IOException {
    CountedStream packed = new CountedStream(bytes.open());
    try {
      return new CountedStream(
          Packing.gunzip(packed),
          (count, ended) -> Limits.checkInflation(name, packed.count(), count));
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  private Bytes metered(Archive zip, ZipEntry entry) {
    return metered(() -> zip.open(entry), entry.getSize());
  }

  private Bytes metered(Bytes bytes, long size) {
    return () ->
        new CountedStream(
            bytes.open(), (count, ended) -> shareOfTable = Math.min(1, count / (size + 1.0)));
  }

  private static boolean startsWith(Bytes bytes, String hex) throws IOException {
    try (InputStream in = bytes.open()) {
      return HexFormat.of().formatHex(in.readNBytes(hex.length() / 2)).equals(hex);
    }
  }
}
