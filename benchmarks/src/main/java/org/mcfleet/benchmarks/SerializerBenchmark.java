package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamWriter2;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.Xml;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serializer",
    description = "Writing a document's tree with migration's serializer, beside Woodstox.")
final class SerializerBenchmark implements Callable<Integer> {
  private static final List<Sample> SAMPLES =
      List.of(Sample.UE_CONFIG, Sample.UE_CONFIG_LARGE, Sample.UE_INIT_CONFIG, Sample.GROUP);

  @Option(names = "--megabytes", description = "How much XML each writes in a round.")
  int megabytes = 200;

  @Mixin Pairs pairs = new Pairs(9);

  @Override
  public Integer call() throws Exception {
    MarkdownTable table =
        new MarkdownTable("one thread", "`XmlBytes` /s", "Woodstox /s", "times as fast");
    WoodstoxWriter woodstox = new WoodstoxWriter();
    for (Sample sample : SAMPLES) {
      Element root = TreeReader.read(sample.bytes());
      byte[] expected = TreeWriter.laidOut(root).bytes();
      int documents = (int) (megabytes * 1e6 / expected.length);
      Series ours =
          new Series(
              "XmlBytes", () -> time(documents, expected, () -> TreeWriter.laidOut(root).bytes()));
      Series theirs =
          new Series("Woodstox", () -> time(documents, expected, () -> woodstox.document(root)));
      pairs.take(sample.label, ours, theirs);
      table.row(
          sample.label,
          whole(documents / ours.median()),
          whole(documents / theirs.median()),
          ratio(theirs.over(ours).median()));
    }
    table.print();
    return 0;
  }

  private static double time(int documents, byte[] expected, Callable<byte[]> writer)
      throws Exception {
    long start = System.nanoTime();
    for (int i = 0; i < documents; i++) {
      if (!Arrays.equals(writer.call(), expected)) {
        throw new IllegalStateException("The two serializers write different bytes");
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * Woodstox at its best: one writer for all documents. Unlike {@link TreeWriter}, it is spared
   * counting lines, tracking namespaces and looking for comments and mixed content.
   */
  private static final class WoodstoxWriter {
    private static final char[] LINE_START = ("\n" + " ".repeat(80)).toCharArray();

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final XMLStreamWriter2 xml = Xml.writer(bytes);

    WoodstoxWriter() throws XMLStreamException {
      xml.writeStartElement("discarded"); // A writer takes one root, so documents are its children.
      xml.writeRaw("");
      xml.flush();
    }

    byte[] document(Element root) throws XMLStreamException {
      bytes.reset();
      xml.writeRaw(TreeWriter.DECLARATION);
      element(root, 0);
      newLine(0);
      xml.flush();
      return bytes.toByteArray();
    }

    private void element(Element element, int depth) throws XMLStreamException {
      newLine(depth);
      xml.writeStartElement(element.prefix(), element.name(), element.namespace());
      for (XmlAttribute attribute : element.attributes()) {
        xml.writeAttribute(attribute.qualifiedName(), attribute.value());
      }
      List<Element> children = element.children();
      for (int i = 0; i < children.size(); i++) {
        element(children.get(i), depth + 1);
      }
      if (!children.isEmpty()) {
        newLine(depth);
      } else if (!element.text().isEmpty()) {
        xml.writeCharacters(element.text());
      }
      xml.writeEndElement();
    }

    private void newLine(int depth) throws XMLStreamException {
      xml.writeRaw(LINE_START, 0, 1 + 2 * depth);
    }
  }
}
