package org.mcfleet.validator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;

/**
 * Checks documents of every {@link DocumentKind} against the current dialect: the schema, and the
 * further rules that the standard gives in prose. It is immutable and safe for any number of
 * threads.
 */
public final class Validator {
  private static final Validator STANDARD = new Validator(null, List.of());
  private static final ThreadLocal<Walk> WALKS = ThreadLocal.withInitial(Walk::new);

  /** A walk's buffers grow with its document, so one that has seen more than this is not kept. */
  private static final int LARGE = 1 << 20;

  private final @Nullable String domain;
  private final List<OperatorSchema> schemas;

  private Validator(@Nullable String domain, List<OperatorSchema> schemas) {
    this.domain = domain;
    this.schemas = schemas;
  }

  /** The validator that knows the standard and nothing of any one network. */
  public static Validator standard() {
    return STANDARD;
  }

  /** One that also refuses a document of any other domain, as "unknown domain name". */
  public Validator forDomain(String name) {
    return new Validator(name, schemas);
  }

  /**
   * One that also holds the documents of an XML schema's target namespace to that schema. The
   * schema may import local files, and nothing is fetched from a network.
   *
   * @throws Failure if the schema cannot be read or used
   */
  public Validator withSchema(Path xsd) {
    List<OperatorSchema> more = new ArrayList<>(schemas);
    more.add(OperatorSchema.read(xsd));
    return new Validator(domain, List.copyOf(more));
  }

  /** Of the operator's schemas and all that they import. */
  public Fingerprint fingerprint() {
    return Fingerprint.of(
        schemas.stream().map(it -> it.fingerprint.toString()).toArray(String[]::new));
  }

  /**
   * Finds all the problems of one document, in any encoding that it declares.
   *
   * @param start the file and line where the bytes begin, from which problems get their positions
   */
  public Validation validate(byte[] xml, Position start) {
    if (xml.length > Xml.SIZE_LIMIT) {
      return new Validation(null, List.of(Xml.tooLarge(start)));
    }
    Walk walk = xml.length > LARGE ? new Walk() : WALKS.get();
    Validation validation = walk.check(xml, start, domain);
    for (int i = 0; i < schemas.size(); i++) {
      validation = schemas.get(i).addTo(validation, xml, start);
    }
    return validation;
  }
}
