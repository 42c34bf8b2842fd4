package lcdc.command.shortcut;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lcdc.command.shortcut.Shortcut.Binding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Writes the table of a command when lcdc is built: its class, and then a line for each option with
 * the name, the converter and the path to the field. The command may require no argument.
 */
public final class OptionTable {
  private final StringBuilder table = new StringBuilder();

  private OptionTable() {}

  /** Takes the folder of the compiled classes, and the names of the commands' classes. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path folder = Path.of(arguments[0], OptionTable.class.getPackageName().split("\\.", -1));
    for (String name : List.of(arguments).subList(1, arguments.length)) {
      Class<?> command = Class.forName(name);
      OptionTable options = new OptionTable();
      options.addFields(command, "");
      options.addFields(command.getSuperclass(), "");
      String file = command.getAnnotation(Command.class).name() + ".options";
      Files.writeString(folder.resolve(file), name + "\n" + options.table);
    }
  }

  private void addFields(Class<?> type, String path) {
    Field[] fields = type.getDeclaredFields();
    Arrays.sort(fields, Comparator.comparing(Field::getName));
    for (Field field : fields) {
      String place = path + " " + field.getName();
      Option option = field.getAnnotation(Option.class);
      if (field.isAnnotationPresent(Mixin.class)) {
        addFields(field.getType(), place);
      } else if (field.isAnnotationPresent(Parameters.class)) {
        add(Shortcut.PARAMETER, Binding.NO_CONVERTER, place);
      } else if (option != null && !option.usageHelp()) {
        Class<?>[] converters = option.converter();
        for (String name : option.names()) {
          add(name, converters.length == 0 ? Binding.NO_CONVERTER : converters[0].getName(), place);
        }
      }
    }
  }

  private void add(String name, String converter, String place) {
    table.append(name).append(' ').append(converter).append(place).append('\n');
  }
}
