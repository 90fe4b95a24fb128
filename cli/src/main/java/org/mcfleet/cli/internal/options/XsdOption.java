package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Domain;
import org.mcfleet.validator.Validator;
import picocli.CommandLine.Option;

/** The {@code --xsd} option. */
public final class XsdOption {
  @Option(
      names = "--xsd",
      paramLabel = "FILE",
      description =
          "Also hold the documents of this schema's namespace to it, offline. Repeatable.")
  public List<Path> schemas = new ArrayList<>();

  /** The standard's rules and these schemas. With a domain, it refuses documents of any other. */
  public Validator validator(@Nullable Domain domain) {
    Validator stricter =
        domain == null ? Validator.standard() : Validator.standard().forDomain(domain.name());
    for (Path schema : schemas) {
      stricter = stricter.withSchema(schema);
    }
    return stricter;
  }
}
