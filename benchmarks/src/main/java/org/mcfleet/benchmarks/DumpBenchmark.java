package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.InputFile;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.testing.SampleXml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "split-dump",
    description = "Cutting a dump into its documents, beside parsing it with Woodstox.")
final class DumpBenchmark implements Callable<Integer> {
  @Option(names = "--documents", description = "How many UE configurations the dump wraps.")
  int documents = 1_000_000;

  @Mixin Pairs pairs = new Pairs();

  @Override
  public Integer call() throws Exception {
    MarkdownTable table =
        new MarkdownTable(
            whole(documents) + " documents, one thread", "time", "MB/s", "times parsing");
    try (Scratch scratch = Scratch.create()) {
      Path dump = write(scratch.path().resolve("dump.xml"));
      Series splitting = new Series("splitting", () -> time(() -> split(dump)));
      Series parsing = new Series("Woodstox, parsing alone", () -> time(() -> parse(dump)));
      pairs.take("a dump", splitting, parsing);
      for (Series side : List.of(splitting, parsing)) {
        table.row(
            side.name(),
            side.medianInWords(),
            whole(Files.size(dump) / 1e6 / side.median()),
            ratio(parsing.over(side).median()));
      }
    }
    table.print();
    return 0;
  }

  private Path write(Path dump) throws IOException {
    try (Writer out = Files.newBufferedWriter(dump)) {
      out.write("<dump>\n");
      for (int i = 0; i < documents; i++) {
        out.write(SampleXml.bare(SampleXml.ueConfig(i % 1_000_000, 4)));
      }
      out.write("</dump>\n");
    }
    return dump;
  }

  private double time(Callable<Integer> counter) throws Exception {
    long start = System.nanoTime();
    int found = counter.call();
    if (found != documents) {
      throw new IllegalStateException("Only " + found + " documents were found");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static int split(Path dump) {
    int found = 0;
    try (SourceDocuments all = new XmlSources(List.of(new InputFile("dump.xml", dump))).open()) {
      while (all.next() != null) {
        found++;
      }
    }
    return found;
  }

  // The class path makes Woodstox the default. Our own reader would refuse a file of this size.
  private static int parse(Path dump) throws IOException, XMLStreamException {
    int found = 0;
    try (InputStream in = Files.newInputStream(dump)) {
      XMLStreamReader reader = XMLInputFactory.newFactory().createXMLStreamReader(in);
      while (reader.hasNext()) {
        boolean isStart = reader.next() == XMLStreamReader.START_ELEMENT;
        found += isStart && reader.getLocalName().equals(DocumentKind.UE_CONFIG.root()) ? 1 : 0;
      }
    }
    return found;
  }
}
