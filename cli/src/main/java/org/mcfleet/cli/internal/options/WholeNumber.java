package org.mcfleet.cli.internal.options;

import org.mcfleet.model.Problem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value that counts or numbers something. */
public final class WholeNumber implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    if (!text.matches("[0-9]{1,9}")) {
      throw new TypeConversionException(
          Problem.quote(text) + " is not a whole number from 0 to 999999999");
    }
    return Integer.valueOf(text);
  }
}
