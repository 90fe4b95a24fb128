package org.mcfleet.cli.internal.options;

import java.util.Locale;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Problem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code --domain} as the settings read {@code domain}: in lower case. */
public final class DomainName implements ITypeConverter<Domain> {
  @Override
  public Domain convert(String text) {
    if (!Domain.isName(text)) {
      throw new TypeConversionException(
          Problem.quote(text) + " is not a domain name, such as metro.example.org");
    }
    return Domain.named(text.toLowerCase(Locale.ROOT));
  }
}
