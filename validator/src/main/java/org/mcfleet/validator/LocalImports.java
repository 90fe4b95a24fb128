package org.mcfleet.validator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.w3c.dom.ls.LSResourceResolver;

/**
 * Finds what a schema imports without a network. An import by URL is looked for beside the schema,
 * under the URL's file name.
 */
final class LocalImports implements LSResourceResolver {
  /** 3GPP's schemas import the XML namespace from w3.org, for {@code xml:lang} alone. */
  private static final String XML_NAMESPACE =
      """
      <schema xmlns="http://www.w3.org/2001/XMLSchema"
              targetNamespace="http://www.w3.org/XML/1998/namespace">
        <attribute name="lang">
          <simpleType>
            <restriction base="token">
              <pattern value="([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*)?"/>
            </restriction>
          </simpleType>
        </attribute>
      </schema>
      """;

  private final Position schema;
  private final UnaryOperator<byte[]> preparation;
  private Fingerprint read = Fingerprint.of("imports");

  LocalImports(Position schema, UnaryOperator<byte[]> preparation) {
    this.schema = schema;
    this.preparation = preparation;
  }

  /** Of the files that have been imported. */
  Fingerprint fingerprint() {
    return read;
  }

  @Override
  public @Nullable LSInput resolveResource(
      String type,
      @Nullable String namespace,
      @Nullable String publicId,
      @Nullable String location,
      String base) {
    if (!XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(type)) {
      return input(new byte[0], base); // A DTD, which is never read.
    }
    Path file = location == null ? null : localFile(location, base);
    if (file != null && Files.isRegularFile(file)) {
      try {
        byte[] bytes = Files.readAllBytes(file);
        read = read.and(bytes);
        return input(preparation.apply(bytes), file.toUri().toString());
      } catch (IOException e) {
        throw FileProblem.cannotRead(file.toString(), e);
      }
    } else if (XMLConstants.XML_NS_URI.equals(namespace)) {
      return input(XML_NAMESPACE.getBytes(UTF_8), XMLConstants.XML_NS_URI);
    } else if (location == null) {
      return null;
    }
    throw OperatorSchema.unusable(
        schema,
        "It needs "
            + Problem.quote(location)
            + ", and nothing is fetched from a network. Put a copy at "
            + file
            + ".");
  }

  private Path localFile(String location, String base) {
    try {
      URI reference = new URI(location.replace(" ", "%20"));
      Path importer = Path.of(new URI(base));
      String path = Objects.toString(reference.getPath(), location);
      boolean remote =
          reference.getAuthority() != null
              || (reference.isAbsolute() && !reference.getScheme().equals("file"));
      if (remote) {
        return importer.resolveSibling(path.substring(path.lastIndexOf('/') + 1));
      }
      return reference.isAbsolute()
          ? Path.of(reference)
          : importer.resolveSibling(path).normalize();
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw OperatorSchema.unusable(schema, Problem.quote(location) + " does not name a file.");
    }
  }

  private static LSInput input(byte[] bytes, String systemId) {
    try {
      var dom =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
      LSInput input = ((DOMImplementationLS) dom).createLSInput();
      input.setByteStream(new ByteArrayInputStream(bytes));
      input.setSystemId(systemId);
      return input;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
