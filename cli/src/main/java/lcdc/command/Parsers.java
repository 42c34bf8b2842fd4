package lcdc.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets Picocli up, and puts its complaints into the words of lcdc's other messages. */
final class Parsers {
  private static final int HELP_WIDTH = 100;

  private Parsers() {}

  /** A parser that knows all commands. */
  static CommandLine whole() {
    return configured(new CommandLine(new Lcdc()));
  }

  /** A parser that is enough for these arguments. Each command that it knows slows the start. */
  static CommandLine forArguments(String... arguments) {
    if (arguments.length > 0) {
      for (Class<?> command : Lcdc.class.getAnnotation(Command.class).subcommands()) {
        if (command.getSimpleName().toLowerCase(Locale.ROOT).equals(arguments[0] + "command")) {
          return configured(
              new CommandLine(CommandSpec.create().name("lcdc")).addSubcommand(command));
        }
      }
    }
    return whole();
  }

  private static CommandLine configured(CommandLine parser) {
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setUsageHelpWidth(HELP_WIDTH);
  }

  static String explain(ParameterException error) {
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unknown(unmatched.getUnmatched().get(0), error.getCommandLine().getCommandSpec());
    }
    if (error instanceof OverwrittenOptionException twice) {
      return nameOf(twice.getOverwritten()) + " is given twice; keep one";
    }
    if (error instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec first = missing.getMissing().get(0);
      return first.isOption() && !first.required()
          ? nameOf(first) + " needs a value: " + first.paramLabel()
          : nameOf(first) + " is missing";
    }
    ArgSpec argument = error.getArgSpec();
    if (argument != null && error.getValue() != null) {
      return badValue(argument, error.getValue(), error);
    }
    return uncapitalised(String.valueOf(error.getMessage())).replace('\'', '"');
  }

  private static String unknown(String word, CommandSpec command) {
    if (word.startsWith("-") && word.length() > 1) {
      String name = word.split("=", 2)[0];
      List<String> known = command.options().stream().map(OptionSpec::longestName).toList();
      return "unknown option \"" + name + "\"" + suggestion(name, known);
    }
    return command.subcommands().isEmpty()
        ? "\"" + word + "\" is one argument too many; quote a value that has spaces"
        : "unknown command \"" + word + "\"" + Spelling.hint(word, command.subcommands().keySet());
  }

  private static String suggestion(String option, List<String> known) {
    String typed = option.startsWith("--") ? option : "-" + option;
    return known.stream()
        .filter(name -> typed.length() > 3 && name.startsWith(typed))
        .findFirst()
        .or(() -> Spelling.nearest(typed, known).filter(name -> typed.length() > 3))
        .map(name -> "; did you mean \"" + name + "\"?")
        .orElse("");
  }

  private static String badValue(ArgSpec argument, String value, ParameterException error) {
    String refusal = nameOf(argument) + " cannot be \"" + value + "\"";
    Class<?> type = argument.auxiliaryTypes()[0];
    if (type.isEnum() && argument.converters().length == 0) {
      List<String> known = new ArrayList<>();
      argument.completionCandidates().forEach(name -> known.add(name.toLowerCase(Locale.ROOT)));
      return refusal + Spelling.hint(value, known);
    }
    if (argument.converters().length == 0 && (type == int.class || type == Integer.class)) {
      return refusal + "; give a whole number";
    }
    return error.getCause() instanceof TypeConversionException cause
        ? refusal + "; " + cause.getMessage()
        : uncapitalised(String.valueOf(error.getMessage()));
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static String uncapitalised(String sentence) {
    return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
  }
}
