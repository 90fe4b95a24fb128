package org.mcfleet.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.codehaus.stax2.io.Stax2ByteArraySource;
import org.mcfleet.model.Position;
import org.mcfleet.validator.Validation;
import org.mcfleet.validator.Validator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.xml.sax.SAXException;

/** Three ways through one document's bytes, on one thread. {@link ValidatorComparison} runs it. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class ValidatorBenchmark {
  @Param public Sample sample;

  private final XMLInputFactory woodstox = XMLInputFactory.newFactory();
  private byte[] bytes;

  /** The JDK's validator at its best: the schema compiled once, and one validator reused. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public static class Xerces {
    @Param("")
    public String schema;

    private javax.xml.validation.Validator validator;

    @Setup
    public void compile() throws SAXException {
      validator =
          SchemaFactory.newDefaultInstance().newSchema(Path.of(schema).toFile()).newValidator();
    }
  }

  /**
   * Validates every sample first, so that the engine is compiled for all kinds, as in a real run.
   */
  @Setup
  public void load() {
    for (Sample each : Sample.values()) {
      byte[] document = each.bytes();
      for (int i = 0; i < 100; i++) {
        Validation validation = Validator.standard().validate(document, Position.NOWHERE);
        if (!validation.problems().isEmpty()) {
          throw new IllegalStateException(each + " has problems: " + validation.problems());
        }
      }
    }
    bytes = sample.bytes();
  }

  @Benchmark
  public Validation mcfleet() {
    return Validator.standard().validate(bytes, Position.NOWHERE);
  }

  /** Woodstox as it comes, which the class path makes the default, looking at no event. */
  @Benchmark
  public int woodstox() throws XMLStreamException {
    return drain(woodstox.createXMLStreamReader(new Stax2ByteArraySource(bytes, 0, bytes.length)));
  }

  @Benchmark
  public void xerces(Xerces xerces) throws IOException, SAXException {
    xerces.validator.validate(new StreamSource(new ByteArrayInputStream(bytes)));
  }

  private static int drain(XMLStreamReader reader) throws XMLStreamException {
    int events = 0;
    while (reader.hasNext()) {
      events += reader.next();
    }
    reader.close();
    return events;
  }
}
