package org.mcfleet.validator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.validator.grammar.Grammar;

/**
 * Checks documents of every {@link DocumentKind} against the current dialect: the schema, and the
 * further rules that the standard gives in prose. It is immutable and safe for any number of
 * threads.
 */
public final class Validator {
  private static final Validator STANDARD = new Validator(null, List.of(), Release.R13, false);
  private static final ThreadLocal<Walk> WALKS = ThreadLocal.withInitial(Walk::new);
  private static final ThreadLocal<Precedents> PRECEDENTS =
      ThreadLocal.withInitial(Precedents::new);

  /** A walk's buffers grow with its document, so one that has seen more than this is not kept. */
  private static final int LARGE = 1 << 20;

  private final @Nullable String domain;
  private final List<OperatorSchema> schemas;
  private final Release release;
  private final boolean remembers;

  private Validator(
      @Nullable String domain, List<OperatorSchema> schemas, Release release, boolean remembers) {
    this.remembers = remembers;
    this.release = release;
    this.domain = domain;
    this.schemas = schemas;
  }

  /** The validator that knows the standard and nothing of any one network. */
  public static Validator standard() {
    return STANDARD;
  }

  /** One that also refuses a document of any other domain, as "unknown domain name". */
  public Validator forDomain(String name) {
    return new Validator(name, schemas, release, remembers);
  }

  /** One that holds documents to this release. The {@link #standard} one has Release 13. */
  public Validator forRelease(Release other) {
    return other == release ? this : new Validator(domain, schemas, other, remembers);
  }

  /**
   * One that gives the same results, and is quicker on a long series of documents that differ in
   * their values alone. Each thread that uses it remembers some dozens of documents.
   */
  public Validator forSeries() {
    return new Validator(domain, schemas, release, true);
  }

  public Release release() {
    return release;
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
    return new Validator(domain, List.copyOf(more), release, remembers);
  }

  /** Of the release, the operator's schemas and all that they import. */
  public Fingerprint fingerprint() {
    Fingerprint ofSchemas =
        Fingerprint.of(
            schemas.stream().map(it -> it.fingerprint.toString()).toArray(String[]::new));
    return release == Release.R13
        ? ofSchemas
        : Fingerprint.of(ofSchemas.toString(), release.toString());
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
    Validation validation = check(walk, xml, start);
    for (int i = 0; i < schemas.size(); i++) {
      validation = schemas.get(i).addTo(validation, xml, start);
    }
    return validation;
  }

  /** Under Release 13, what Release 19 changed passes in either form. */
  private Validation check(Walk walk, byte[] xml, Position start) {
    boolean lenient = release == Release.R13;
    walk.under(release, lenient);
    Validation first =
        remembers
            ? PRECEDENTS.get().check(walk, release, xml, start, domain)
            : walk.check(xml, start, domain);
    DocumentKind kind = first.kind();
    if (!lenient || first.isValid() || kind == null || !Grammar.differsByRelease(kind)) {
      return first;
    }
    Validation second = walk.under(Release.R19, true).check(xml, start, domain);
    return errorsIn(second) < errorsIn(first) ? second : first;
  }

  private static long errorsIn(Validation validation) {
    return validation.problems().stream().filter(Problem::isError).count();
  }
}
