package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.validator.Validator;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What documents are held to: the {@code --release} and {@code --xsd} options. */
public final class XsdOption {
  @Option(
      names = "--release",
      paramLabel = "13|19",
      converter = ReleaseNumber.class,
      description = "Hold MCPTT documents to this release's schemas. Default: 13.")
  public @Nullable Release release;

  @Option(
      names = "--xsd",
      paramLabel = "FILE",
      description =
          "Also hold the documents of this schema's namespace to it, offline. Repeatable.")
  public List<Path> schemas = new ArrayList<>();

  /** The standard's rules and these schemas. With a domain, it refuses documents of any other. */
  public Validator validator(@Nullable Domain domain, Release held) {
    Validator stricter =
        domain == null ? Validator.standard() : Validator.standard().forDomain(domain.name());
    for (Path schema : schemas) {
      stricter = stricter.withSchema(schema);
    }
    return stricter.forRelease(held);
  }

  /** The release of a command that has no settings. */
  public Release release() {
    return Objects.requireNonNullElse(release, Release.R13);
  }

  static final class ReleaseNumber implements ITypeConverter<Release> {
    @Override
    public Release convert(String text) {
      return Release.numbered(text)
          .orElseThrow(
              () -> new TypeConversionException(Problem.quote(text) + " is neither 13 nor 19"));
    }
  }
}
