package lcdc.command.option;

import lcdc.diagnostic.BadInputException;
import lcdc.display.settings.Durations;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of an option that takes a time. */
public final class Nanos implements ITypeConverter<Long> {
  @Override
  public Long convert(String text) {
    try {
      return Durations.nanos(text, null);
    } catch (BadInputException e) {
      throw new TypeConversionException("give a time with its unit, such as 10ms or 500us");
    }
  }
}
