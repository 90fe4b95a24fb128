package org.mcfleet.validator;

import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.codehaus.stax2.XMLStreamReader2;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An operator's own XML schema for one kind of document, which the JDK's validator enforces. */
final class OperatorSchema {
  /** Keeps the JDK's messages in English. */
  static final String LOCALE_PROPERTY = "http://apache.org/xml/properties/locale";

  private static final int HIGHEST_LIMIT = 5000;
  private static final Pattern LIMIT = Pattern.compile("maxOccurs\\s*=\\s*[\"'](\\d+)[\"']");

  /** Of the schema and all that it imports. */
  final Fingerprint fingerprint;

  private final DocumentKind kind;

  @SuppressWarnings("ThreadLocalUsage") // Each schema needs validators of its own.
  private final ThreadLocal<SchemaWalk> walks;

  private OperatorSchema(DocumentKind kind, Schema schema, String name, Fingerprint fingerprint) {
    this.fingerprint = fingerprint;
    this.kind = kind;
    this.walks = ThreadLocal.withInitial(() -> new SchemaWalk(schema, name));
  }

  static OperatorSchema read(Path xsd) {
    Position file = Position.of(xsd.toString());
    if (Files.isDirectory(xsd)) {
      throw unusable(file, "It is a folder.");
    }
    try {
      byte[] bytes = Files.readAllBytes(xsd);
      DocumentKind kind = kindOf(bytes, file);
      try {
        return compile(xsd, kind, bytes, UnaryOperator.identity());
      } catch (SAXParseException e) {
        if (!String.valueOf(e.getMessage())
            .matches("(?s).*(maxOccurs|expansion of a content model).*")) {
          throw e;
        }
        return compile(xsd, kind, bytes, OperatorSchema::withoutHighLimits);
      }
    } catch (IOException e) {
      throw FileProblem.cannotRead(file.file(), e);
    } catch (SAXParseException e) {
      boolean here = e.getSystemId() == null || e.getSystemId().equals(xsd.toUri().toString());
      Position where =
          new Position(here ? file.file() : e.getSystemId(), Math.max(e.getLineNumber(), 0));
      throw unusable(where, String.valueOf(e.getMessage()));
    } catch (SAXException e) {
      throw unusable(file, String.valueOf(e.getMessage()));
    }
  }

  private static OperatorSchema compile(
      Path xsd, DocumentKind kind, byte[] bytes, UnaryOperator<byte[]> preparation)
      throws SAXException {
    StreamSource source =
        new StreamSource(
            new ByteArrayInputStream(preparation.apply(bytes)), xsd.toUri().toString());
    LocalImports imports = new LocalImports(Position.of(xsd.toString()), preparation);
    Schema schema = factory(imports).newSchema(source);
    return new OperatorSchema(
        kind, schema, String.valueOf(xsd.getFileName()), imports.fingerprint().and(bytes));
  }

  /** The JDK spells out every occurrence of a group, and so refuses a limit above its own. */
  private static byte[] withoutHighLimits(byte[] xsd) {
    return LIMIT
        .matcher(new String(xsd, StandardCharsets.ISO_8859_1))
        .replaceAll(
            limit ->
                Double.parseDouble(limit.group(1)) > HIGHEST_LIMIT ? "maxOccurs='unbounded'" : "$0")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Adds this schema's objections, except to what is already reported. */
  Validation addTo(Validation validation, byte[] xml, Position start) {
    if (validation.kind() != kind) {
      return validation;
    }
    List<Problem> all = new ArrayList<>(validation.problems());
    for (Problem objection : walks.get().check(xml, start)) {
      if (validation.problems().stream().noneMatch(known -> covers(known, objection))) {
        all.add(objection);
      }
    }
    all.sort(Comparator.comparingLong(problem -> problem.position().line()));
    return new Validation(kind, all);
  }

  static Failure unusable(Position position, String reason) {
    return Failure.ofUsage(
        DocumentProblem.XSD_UNUSABLE.error(position, "The schema cannot be used. " + reason, ""));
  }

  private static boolean covers(Problem known, Problem objection) {
    return known.isError()
        && known.position().equals(objection.position())
        && (known.field().equals(objection.field())
            || objection.message().contains("'" + known.field() + "'"));
  }

  private static DocumentKind kindOf(byte[] xsd, Position file) {
    try {
      XMLStreamReader2 reader = Xml.reader(xsd);
      while (reader.getEventType() != START_ELEMENT) {
        reader.next();
      }
      String namespace = Objects.toString(reader.getAttributeValue("", "targetNamespace"), "");
      reader.close();
      for (DocumentKind kind : DocumentKind.values()) {
        if (kind.namespace().equals(namespace)) {
          return kind;
        }
      }
      throw unusable(
          file,
          "Its targetNamespace, "
              + Problem.quote(namespace)
              + ", is that of no kind of document, so it would check nothing. Import it from a schema for a kind.");
    } catch (XMLStreamException e) {
      Problem problem = Xml.malformed(e, file);
      throw unusable(problem.position(), problem.message());
    }
  }

  private static SchemaFactory factory(LocalImports imports) throws SAXException {
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    factory.setProperty(LOCALE_PROPERTY, Locale.ROOT);
    factory.setResourceResolver(imports);
    factory.setErrorHandler(
        new DefaultHandler() {
          // An import that cannot be read is a mere warning, and would leave a hole in the checks.
          @Override
          public void warning(SAXParseException e) throws SAXException {
            throw e;
          }

          @Override
          public void error(SAXParseException e) throws SAXException {
            throw e;
          }
        });
    return factory;
  }
}
