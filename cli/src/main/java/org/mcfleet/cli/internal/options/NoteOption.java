package org.mcfleet.cli.internal.options;

import org.mcfleet.model.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What the operator wants the history to say of a run. */
public final class NoteOption {
  private static final int LONGEST = 1000;

  @Option(
      names = "--note",
      paramLabel = "TEXT",
      converter = Text.class,
      description = "Keep this with the run, such as who approved it. mcfleet runs shows it.")
  public String text = "";

  static final class Text implements ITypeConverter<String> {
    @Override
    public String convert(String typed) {
      if (typed.length() > LONGEST) {
        throw new TypeConversionException("it is longer than " + Words.count(LONGEST, "character"));
      } else if (typed.indexOf('\0') >= 0) {
        throw new TypeConversionException("it holds the character U+0000");
      }
      return typed;
    }
  }
}
